import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Steady axisymmetric laminar flow of a perfect gas over a no-slip, isothermal sphere.
 *
 * <p>Cell-centred finite volumes, MUSCL with the HLLC flux (HLL inside shocks), implicit line
 * relaxation. Each case is solved on three grids; the change between the last two is the error
 * reported for every point. Units: radius, free-stream density and free-stream speed are 1.
 *
 * <p>Usage: {@code java CompressibleSphere.java OUT re=300 mach=2 [tw_t0=1 gamma=1.4 omega=0.75
 * pr=0.72]}
 */
public final class CompressibleSphere {
  private static final int RHO = 0, U = 1, V = 2, P = 3;

  record Flow(double re, double mach, double twT0, double gamma, double omega, double pr) {
    double pressure() {
      return 1 / (gamma * mach * mach);
    }

    double totalOverStatic() {
      return 1 + (gamma - 1) / 2 * mach * mach;
    }

    double wallTemperature() {
      return twT0 * totalOverStatic() * pressure();
    }

    double viscosity(double temperature) {
      return 2 / re * Math.pow(temperature / pressure(), omega);
    }
  }

  /** The face from vertex a to vertex b, between two cells; the weights give a gradient on it. */
  record Face(
      int left,
      int right,
      int a,
      int b,
      double nx,
      double ny,
      double y,
      double area,
      double acrossX,
      double acrossY,
      double alongX,
      double alongY) {}

  private final Flow flow;
  private final int ni, nj, stride;
  private final double gamma, wallT;
  private final double[] vx, vy, cx, cy, planar, mu, shock;
  private final double[][] w, corner, residual, delta, slopeI, slopeJ;
  private final double[][] diagonal, inner, outer, before, after;
  private final Face[] iFaces, jFaces;
  private final double[] f = new double[4],
      g = new double[4],
      wl = new double[4],
      wr = new double[4];
  private final double[] stress = new double[2];

  private int at(int i, int j) {
    return (i + 1) * stride + j + 1;
  }

  CompressibleSphere(Flow flow, int ni, int nj) {
    this.flow = flow;
    this.ni = ni;
    this.nj = nj;
    stride = nj + 2;
    gamma = flow.gamma();
    wallT = flow.wallTemperature();
    int n = (ni + 2) * stride;
    vx = new double[n];
    vy = new double[n];
    cx = new double[n];
    cy = new double[n];
    planar = new double[n];
    mu = new double[n];
    shock = new double[n];
    w = new double[n][4];
    corner = new double[n][3];
    residual = new double[n][4];
    delta = new double[n][4];
    slopeI = new double[n][4];
    slopeJ = new double[n][4];
    diagonal = new double[n][16];
    inner = new double[n][16];
    outer = new double[n][16];
    before = new double[n][16];
    after = new double[n][16];
    iFaces = new Face[n];
    jFaces = new Face[n];
    buildGrid();
    for (int i = -1; i <= ni; i++) {
      for (int j = -1; j <= nj; j++) w[at(i, j)] = new double[] {1, 1, 0, flow.pressure()};
    }
  }

  /** Rays from the centre to an ellipse that holds the bow shock, stretched away from the wall. */
  private void buildGrid() {
    double m = flow.mach();
    double hotRe = flow.re() / Math.pow(flow.totalOverStatic(), flow.omega());
    double front =
        m <= 1.01
            ? 120
            : Math.max(
                1.2 / (m - 1),
                1 + gamma * gamma * 0.143 * Math.exp(3.24 / (m * m)) + 4 / Math.sqrt(hotRe));
    double rear = Math.max(12, Math.min(5 * front, 120));
    double wallSlope = 2 * Math.min(1, flow.twT0() + 0.1) / Math.sqrt(hotRe + 20);
    for (int i = 0; i <= ni; i++) {
      double theta = Math.PI * i / ni, cos = Math.cos(theta);
      double depth = 2 / ((1 + cos) / front + (1 - cos) / rear) - 1, low = 1e-6, high = 30;
      for (int k = 0; k < 60; k++) {
        double mid = (low + high) / 2;
        if (depth * mid / Math.expm1(mid) > wallSlope) low = mid;
        else high = mid;
      }
      for (int j = 0; j <= nj; j++) {
        double r = 1 + depth * Math.expm1(low * j / nj) / Math.expm1(low);
        vx[at(i, j)] = -r * cos;
        vy[at(i, j)] = i == ni ? 0 : r * Math.sin(theta);
      }
    }
    for (int i = 0; i < ni; i++) {
      for (int j = 0; j < nj; j++) {
        int[] v = {at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)};
        int c = v[0];
        for (int k = 0; k < 4; k++) {
          int p = v[k], q = v[(k + 1) % 4];
          double cross = vx[p] * vy[q] - vx[q] * vy[p];
          planar[c] += cross / 2;
          cx[c] += (vx[p] + vx[q]) * cross / 6;
          cy[c] += (vy[p] + vy[q]) * cross / 6;
        }
        cx[c] /= planar[c];
        cy[c] /= planar[c];
      }
      for (int[] ghost : new int[][] {{-1, 0}, {nj, nj}}) { // boundary values sit on the boundary
        cx[at(i, ghost[0])] = (vx[at(i, ghost[1])] + vx[at(i + 1, ghost[1])]) / 2;
        cy[at(i, ghost[0])] = (vy[at(i, ghost[1])] + vy[at(i + 1, ghost[1])]) / 2;
      }
      for (int j = 0; j <= nj; j++)
        jFaces[at(i, j)] = face(at(i, j - 1), at(i, j), at(i + 1, j), at(i, j));
    }
    for (int i = 1; i < ni; i++) {
      for (int j = 0; j < nj; j++)
        iFaces[at(i, j)] = face(at(i - 1, j), at(i, j), at(i, j), at(i, j + 1));
    }
  }

  private Face face(int left, int right, int a, int b) {
    double tx = vx[b] - vx[a],
        ty = vy[b] - vy[a],
        length = Math.hypot(tx, ty),
        y = (vy[a] + vy[b]) / 2;
    double dx = cx[right] - cx[left], dy = cy[right] - cy[left], det = dx * ty - dy * tx;
    return new Face(
        left,
        right,
        a,
        b,
        ty / length,
        -tx / length,
        y,
        y * length,
        ty / det,
        -tx / det,
        -dy / det,
        dx / det);
  }

  private void inviscid(double[] l, double[] r, Face s, double hll, double[] out) {
    double nx = s.nx(), ny = s.ny(), ul = l[U] * nx + l[V] * ny, ur = r[U] * nx + r[V] * ny;
    double cl = Math.sqrt(gamma * l[P] / l[RHO]), cr = Math.sqrt(gamma * r[P] / r[RHO]);
    double sl = Math.min(0, Math.min(ul - cl, ur - cr)),
        sr = Math.max(0, Math.max(ul + cl, ur + cr));
    double el = energy(l), er = energy(r), ml = l[RHO] * (sl - ul), mr = r[RHO] * (sr - ur);
    double contact = (r[P] - l[P] + ml * ul - mr * ur) / (ml - mr);
    boolean fromLeft = sl == 0 || (sr != 0 && contact >= 0);
    double[] k = fromLeft ? l : r;
    double un = fromLeft ? ul : ur, wave = fromLeft ? sl : sr, e = fromLeft ? el : er;
    double star = wave == 0 ? 0 : k[RHO] * (wave - un) / (wave - contact), jump = contact - un;
    double starEnergy =
        wave == 0 ? 0 : star * (e / k[RHO] + jump * (contact + k[P] / (k[RHO] * (wave - un))));
    out[0] = k[RHO] * un + wave * (star - k[RHO]);
    out[1] = k[RHO] * un * k[U] + k[P] * nx + wave * (star * (k[U] + jump * nx) - k[RHO] * k[U]);
    out[2] = k[RHO] * un * k[V] + k[P] * ny + wave * (star * (k[V] + jump * ny) - k[RHO] * k[V]);
    out[3] = (e + k[P]) * un + wave * (starEnergy - e);
    if (hll > 0) {
      double a = sr / (sr - sl), b = 1 - a, d = sl * sr / (sr - sl);
      double fl = a * l[RHO] * ul - d * l[RHO],
          fr = b * r[RHO] * ur + d * r[RHO],
          p = a * l[P] + b * r[P];
      out[0] += hll * (fl + fr - out[0]);
      out[1] += hll * (fl * l[U] + fr * r[U] + p * nx - out[1]);
      out[2] += hll * (fl * l[V] + fr * r[V] + p * ny - out[2]);
      out[3] += hll * (a * (el + l[P]) * ul + b * (er + r[P]) * ur + d * (er - el) - out[3]);
    }
  }

  private double energy(double[] q) {
    return q[P] / (gamma - 1) + q[RHO] * (q[U] * q[U] + q[V] * q[V]) / 2;
  }

  /** Subtracts the viscous flux from {@code out}, and leaves the traction in {@link #stress}. */
  private void viscous(double[] l, double[] r, Face s, boolean wall, double[] out) {
    double[] a = corner[s.a()], b = corner[s.b()];
    double du = r[U] - (wall ? 0 : l[U]), dv = r[V] - (wall ? 0 : l[V]);
    double dt = r[P] / r[RHO] - (wall ? wallT : l[P] / l[RHO]);
    double ux = du * s.acrossX() + (b[0] - a[0]) * s.alongX(),
        uy = du * s.acrossY() + (b[0] - a[0]) * s.alongY();
    double wx = dv * s.acrossX() + (b[1] - a[1]) * s.alongX(),
        wy = dv * s.acrossY() + (b[1] - a[1]) * s.alongY();
    double tx = dt * s.acrossX() + (b[2] - a[2]) * s.alongX(),
        ty = dt * s.acrossY() + (b[2] - a[2]) * s.alongY();
    double u = wall ? 0 : (l[U] + r[U]) / 2, v = wall ? 0 : (l[V] + r[V]) / 2;
    double m = (mu[s.left()] + mu[s.right()]) / 2, dilatation = 2 * (ux + wy + v / s.y()) / 3;
    stress[0] = m * ((2 * ux - dilatation) * s.nx() + (uy + wx) * s.ny());
    stress[1] = m * ((uy + wx) * s.nx() + (2 * wy - dilatation) * s.ny());
    out[1] -= stress[0];
    out[2] -= stress[1];
    out[3] -=
        u * stress[0]
            + v * stress[1]
            + m * gamma / ((gamma - 1) * flow.pr()) * (tx * s.nx() + ty * s.ny());
  }

  private void wallFlux(double[] cell, double pressure, Face s, double[] out) {
    out[0] = 0;
    out[1] = pressure * s.nx();
    out[2] = pressure * s.ny();
    out[3] = 0;
    viscous(cell, cell, s, true, out);
  }

  private double wallPressure(int i) {
    double p0 = w[at(i, 0)][P];
    return Math.max(0.5 * p0, 1.5 * p0 - 0.5 * w[at(i, 1)][P]);
  }

  private void fillGhostsAndSlopes() {
    for (int i = 0; i < ni; i++) {
      double[] c = w[at(i, 0)], ghost = w[at(i, -1)];
      ghost[U] = -c[U];
      ghost[V] = -c[V];
      ghost[P] = c[P] * c[P] / w[at(i, 1)][P];
      ghost[RHO] = ghost[P] * c[P] / c[RHO] / (wallT * wallT);
    }
    for (int j = -1; j <= nj; j++) {
      for (int[] pair : new int[][] {{-1, 0}, {ni, ni - 1}}) {
        System.arraycopy(w[at(pair[1], j)], 0, w[at(pair[0], j)], 0, 4);
        w[at(pair[0], j)][V] *= -1;
      }
    }
    for (int i = 0; i <= ni; i++) {
      corner[at(i, 0)][2] = wallT;
      for (int j = 1; j <= nj; j++) {
        int c = at(i, j);
        double[] a = w[c], b = w[c - 1], d = w[c - stride], e = w[c - stride - 1];
        corner[c][0] = (a[U] + b[U] + d[U] + e[U]) / 4;
        corner[c][1] = (a[V] + b[V] + d[V] + e[V]) / 4;
        corner[c][2] = (a[P] / a[RHO] + b[P] / b[RHO] + d[P] / d[RHO] + e[P] / e[RHO]) / 4;
      }
    }
    for (int i = 0; i < ni; i++) {
      for (int j = 0; j < nj; j++) {
        int c = at(i, j);
        slope(w[c - stride], w[c], w[c + stride], slopeI[c]);
        slope(w[c - 1], w[c], w[c + 1], slopeJ[c]);
      }
    }
  }

  /** Van Albada's limiter, switched off for differences below a thousandth of the value. */
  private static void slope(double[] a, double[] b, double[] c, double[] out) {
    for (int k = 0; k < 4; k++) {
      double p = b[k] - a[k], q = c[k] - b[k], e = 1e-6 * (k == RHO || k == P ? b[k] * b[k] : 1);
      out[k] = ((p * p + e) * q + (q * q + e) * p) / (p * p + q * q + 2 * e);
      if (k == RHO || k == P) out[k] = Math.max(-b[k], Math.min(b[k], out[k]));
    }
  }

  private void updateViscosityAndShockSensor() {
    double wallViscosity = flow.viscosity(wallT);
    for (int i = 0; i < ni; i++) {
      mu[at(i, -1)] = wallViscosity;
      for (int j = 0; j <= nj; j++) {
        int c = at(i, j);
        mu[c] = flow.viscosity(w[c][P] / w[c][RHO]);
        if (j == 0 || j == nj || flow.mach() < 1) continue;
        double jump = Math.abs(w[c + 1][P] - w[c - 1][P]) / (w[c + 1][P] + w[c - 1][P]);
        shock[c] = Math.max(0, Math.min(1, 5 * (jump - 0.1)));
      }
    }
  }

  private void addFlux(Face s, double[][] slopes) {
    int l = s.left(), r = s.right();
    for (int k = 0; k < 4; k++) {
      wl[k] = w[l][k] + slopes[l][k] / 2;
      wr[k] = w[r][k] - slopes[r][k] / 2;
    }
    if (flow.mach() < 1.3) softenVelocityJump();
    inviscid(wl, wr, s, Math.max(shock[l], shock[r]), f);
    viscous(w[l], w[r], s, false, f);
    for (int k = 0; k < 4; k++) {
      residual[l][k] += f[k] * s.area();
      residual[r][k] -= f[k] * s.area();
    }
  }

  /** Scales the velocity jump by the local Mach number, so that slow flow is not over-damped. */
  private void softenVelocityJump() {
    double mach = Math.sqrt(wl[RHO] * (wl[U] * wl[U] + wl[V] * wl[V]) / (gamma * wl[P]));
    double share = (1 - Math.min(1, mach + 0.1 * flow.mach())) / 2;
    for (int k = U; k <= V; k++) {
      double shift = share * (wr[k] - wl[k]);
      wl[k] += shift;
      wr[k] -= shift;
    }
  }

  private double computeResidual() {
    for (double[] r : residual) Arrays.fill(r, 0);
    for (int i = 0; i < ni; i++) {
      Face wall = jFaces[at(i, 0)];
      wallFlux(w[at(i, 0)], wallPressure(i), wall, f);
      for (int k = 0; k < 4; k++) residual[at(i, 0)][k] -= f[k] * wall.area();
      for (int j = 0; j < nj; j++) {
        int c = at(i, j);
        addFlux(jFaces[c + 1], slopeJ);
        if (i > 0) addFlux(iFaces[c], slopeI);
        int[] v = {c, c + stride, c + stride + 1, c + 1};
        double divergence = 0, spread = w[c][V] / cy[c];
        for (int k = 0; k < 4; k++) {
          int p = v[k], q = v[(k + 1) % 4];
          divergence +=
              ((corner[p][0] + corner[q][0]) * (vy[q] - vy[p])
                      - (corner[p][1] + corner[q][1]) * (vx[q] - vx[p]))
                  / 2;
        }
        residual[c][V] -=
            (w[c][P] - mu[c] * (2 * spread - 2 * (divergence / planar[c] + spread) / 3))
                * planar[c];
      }
    }
    double sum = 0;
    for (int i = 0; i < ni; i++) {
      for (int j = 0; j < nj; j++)
        sum += Math.pow(residual[at(i, j)][U] / (planar[at(i, j)] * cy[at(i, j)]), 2);
    }
    return Math.sqrt(sum / (ni * nj));
  }

  private void firstOrderFlux(double[] l, double[] r, Face s, boolean wall, double[] out) {
    if (wall) {
      wallFlux(r, r[P], s, out);
      return;
    }
    inviscid(l, r, s, Math.max(shock[s.left()], shock[s.right()]), out);
    viscous(l, r, s, false, out);
  }

  private void addJacobian(Face s, boolean wall, double[][] toRight, double[][] toLeft) {
    int l = s.left(), r = s.right();
    firstOrderFlux(w[l], w[r], s, wall, f);
    for (int side = wall ? 1 : 0; side < 2; side++) {
      double[] q = w[side == 0 ? l : r];
      for (int k = 0; k < 4; k++) {
        double kept = q[k], step = 1e-7 * (k == RHO || k == P ? kept : 1);
        q[k] += step;
        firstOrderFlux(w[l], w[r], s, wall, g);
        q[k] = kept;
        for (int e = 0; e < 4; e++) {
          double d = (g[e] - f[e]) / step * s.area();
          if (side == 0) {
            diagonal[l][4 * e + k] += d;
            toLeft[r][4 * e + k] = -d;
          } else {
            diagonal[r][4 * e + k] -= d;
            toRight[l][4 * e + k] = d;
          }
        }
      }
    }
  }

  /** Builds the first-order Jacobian and factors each wall-normal line in place. */
  private void factor(double courant) {
    for (double[] d : diagonal) Arrays.fill(d, 0);
    for (int i = 0; i < ni; i++) {
      for (int j = 0; j <= nj; j++) {
        addJacobian(jFaces[at(i, j)], j == 0, outer, inner);
        if (i > 0 && j < nj) addJacobian(iFaces[at(i, j)], false, after, before);
      }
    }
    double[] product = new double[16];
    for (int i = 0; i < ni; i++) {
      for (int j = 0; j < nj; j++) {
        int c = at(i, j);
        double[] q = w[c], d = diagonal[c];
        double kinetic = (q[U] * q[U] + q[V] * q[V]) / 2,
            width = Math.hypot(cx[c], cy[c]) * Math.PI / ni;
        double rate =
            planar[c]
                * cy[c]
                * (Math.sqrt(2 * kinetic) + Math.sqrt(gamma * q[P] / q[RHO]))
                / (courant * width);
        double[] conserved = {
          1,
          0,
          0,
          0,
          q[U],
          q[RHO],
          0,
          0,
          q[V],
          0,
          q[RHO],
          0,
          kinetic,
          q[RHO] * q[U],
          q[RHO] * q[V],
          1 / (gamma - 1)
        };
        for (int k = 0; k < 16; k++) d[k] += rate * conserved[k];
        d[4 * V + P] -= planar[c];
        d[4 * V + V] += 2 * mu[c] * planar[c] / cy[c];
        if (j > 0) {
          multiply(inner[c], outer[c - 1], product);
          for (int k = 0; k < 16; k++) d[k] -= product[k];
        }
        invert(d);
        multiply(d, outer[c], product);
        System.arraycopy(product, 0, outer[c], 0, 16);
      }
    }
  }

  private void relaxLine(int i) {
    for (int j = 0; j < nj; j++) {
      int c = at(i, j);
      System.arraycopy(residual[c], 0, f, 0, 4);
      if (i > 0) accumulate(before[c], delta[c - stride], 1, f);
      if (i < ni - 1) accumulate(after[c], delta[c + stride], 1, f);
      if (j > 0) accumulate(inner[c], delta[c - 1], 1, f);
      Arrays.fill(delta[c], 0);
      accumulate(diagonal[c], f, -1, delta[c]);
    }
    for (int c = at(i, nj - 2); c >= at(i, 0); c--)
      accumulate(outer[c], delta[c + 1], -1, delta[c]);
  }

  private static void accumulate(double[] m, double[] x, double sign, double[] out) {
    for (int e = 0; e < 4; e++)
      out[e] +=
          sign
              * (m[4 * e] * x[0] + m[4 * e + 1] * x[1] + m[4 * e + 2] * x[2] + m[4 * e + 3] * x[3]);
  }

  private static void multiply(double[] a, double[] b, double[] out) {
    for (int k = 0; k < 16; k++) {
      int row = k & 12, column = k & 3;
      out[k] =
          a[row] * b[column]
              + a[row + 1] * b[4 + column]
              + a[row + 2] * b[8 + column]
              + a[row + 3] * b[12 + column];
    }
  }

  /** Gauss-Jordan with row pivoting. */
  private static void invert(double[] m) {
    double[][] a = new double[4][8];
    for (int k = 0; k < 16; k++) a[k / 4][k % 4] = m[k];
    for (int k = 0; k < 4; k++) a[k][4 + k] = 1;
    for (int k = 0; k < 4; k++) {
      for (int r = k + 1; r < 4; r++) {
        if (Math.abs(a[r][k]) > Math.abs(a[k][k])) {
          double[] t = a[r];
          a[r] = a[k];
          a[k] = t;
        }
      }
      double pivot = 1 / a[k][k];
      for (int c = k; c < 8; c++) a[k][c] *= pivot;
      for (int r = 0; r < 4; r++) {
        double factor = a[r][k];
        if (r != k) for (int c = k; c < 8; c++) a[r][c] -= factor * a[k][c];
      }
    }
    for (int k = 0; k < 16; k++) m[k] = a[k / 4][4 + k % 4];
  }

  /** Rows of angle, cf and cp. */
  double[][] wallValues() {
    double[][] rows = new double[ni][];
    for (int i = 0; i < ni; i++) {
      Face s = jFaces[at(i, 0)];
      wallFlux(w[at(i, 0)], 0, s, f);
      rows[i] =
          new double[] {
            (i + 0.5) * 180 / ni,
            2 * (stress[0] * s.ny() - stress[1] * s.nx()),
            2 * (wallPressure(i) - flow.pressure())
          };
    }
    return rows;
  }

  static double drag(double[][] rows) {
    double sum = 0;
    for (double[] r : rows) {
      double t = Math.toRadians(r[0]);
      sum += (r[2] * Math.cos(t) + r[1] * Math.sin(t)) * Math.sin(t);
    }
    return 2 * Math.PI * sum / rows.length;
  }

  /** The largest change of cf or cp, as a fraction of its range. */
  static double change(double[][] a, double[][] b) {
    double worst = 0;
    for (int k = 1; k <= 2; k++) {
      double low = Double.MAX_VALUE, high = -low, most = 0;
      for (int i = 0; i < a.length; i++) {
        low = Math.min(low, a[i][k]);
        high = Math.max(high, a[i][k]);
        most = Math.max(most, Math.abs(a[i][k] - b[i][k]));
      }
      worst = Math.max(worst, most / (high - low));
    }
    return worst;
  }

  /**
   * Iterates until the wall values stand still, and returns their change over the last 100 steps.
   */
  double solve(double courant, double mostCourant, int mostSteps) {
    double[][] last = null;
    double drift = Double.NaN;
    for (int step = 0; step <= mostSteps; step++) {
      fillGhostsAndSlopes();
      boolean refresh = courant < mostCourant || step % 5 == 0;
      if (refresh) updateViscosityAndShockSensor();
      if (Double.isNaN(computeResidual()))
        throw new IllegalStateException("diverged at step " + step);
      if (step % 100 == 0) {
        double[][] now = wallValues();
        if (last != null && (drift = change(now, last)) < 1e-4) break;
        last = now;
      }
      if (refresh) factor(courant);
      for (double[] d : delta) Arrays.fill(d, 0);
      for (int i = 0; i < ni; i++) relaxLine(i);
      for (int i = ni - 2; i >= 0; i--) relaxLine(i);
      for (int i = 0; i < ni; i++) {
        for (int j = 0; j < nj; j++) {
          double[] q = w[at(i, j)], d = delta[at(i, j)];
          double largest =
              Math.max(
                  Math.max(Math.abs(d[RHO]) / q[RHO], Math.abs(d[P]) / q[P]),
                  Math.abs(d[U]) + Math.abs(d[V]));
          for (int k = 0; k < 4; k++) q[k] += d[k] * Math.min(0.7, 0.2 / largest);
        }
      }
      courant = Math.min(mostCourant, courant * 1.03);
    }
    return drift;
  }

  CompressibleSphere refined() {
    var fine = new CompressibleSphere(flow, 2 * ni, 2 * nj);
    for (int i = 0; i < 2 * ni; i++) {
      for (int j = 0; j < 2 * nj; j++) fine.w[fine.at(i, j)] = w[at(i / 2, j / 2)].clone();
    }
    return fine;
  }

  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    Map<String, Double> o =
        new HashMap<>(
            Map.of(
                "tw_t0", 1.0, "gamma", 1.4, "omega", 0.75, "pr", 0.72, "ni", 36.0, "steps",
                2000.0));
    for (int k = 1; k < args.length; k++)
      o.put(args[k].split("=")[0], Double.valueOf(args[k].split("=")[1]));
    var flow =
        new Flow(
            o.get("re"),
            o.get("mach"),
            o.get("tw_t0"),
            o.get("gamma"),
            o.get("omega"),
            o.get("pr"));
    double courant = o.getOrDefault("courant", flow.mach() < 0.55 ? 100.0 : 15.0);
    int steps = o.get("steps").intValue();
    var solver =
        new CompressibleSphere(
            flow,
            o.get("ni").intValue(),
            o.getOrDefault("nj", flow.mach() < 1.3 ? 38.0 : 28.0).intValue());
    solver.solve(0.02, courant, steps);
    solver = solver.refined();
    solver.solve(0.5, courant, steps);
    double[][] coarse = solver.wallValues();
    solver = solver.refined();
    double drift = solver.solve(2, courant, steps);
    double[][] fine = solver.wallValues();

    var csv = new StringBuilder("theta_deg,cf,cf_grid_change,cp,cp_grid_change\n");
    double[][] rows = new double[coarse.length][3];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < 3; k++) rows[i][k] = (fine[2 * i][k] + fine[2 * i + 1][k]) / 2;
      csv.append(
          "%.6g,%.6g,%.2g,%.6g,%.2g%n"
              .formatted(
                  rows[i][0],
                  rows[i][1],
                  Math.abs(rows[i][1] - coarse[i][1]),
                  rows[i][2],
                  Math.abs(rows[i][2] - coarse[i][2])));
    }
    Files.writeString(Path.of(args[0] + ".csv"), csv);
    Files.writeString(
        Path.of(args[0] + ".json"),
        """
        {
         "solver": "CompressibleSphere.java",
         "method": "steady axisymmetric laminar Navier-Stokes",
         "re": %s,
         "mach": %s,
         "gamma": %s,
         "omega": %s,
         "pr": %s,
         "tw_t0": %s,
         "wall": "no-slip",
         "cd": %.5f,
         "cd_half_grid": %.5f,
         "cells": [%d, %d],
         "drift_over_last_100_steps": %.6f
        }
        """
            .formatted(
                flow.re(),
                flow.mach(),
                flow.gamma(),
                flow.omega(),
                flow.pr(),
                flow.twT0(),
                drag(fine),
                drag(coarse),
                solver.ni,
                solver.nj,
                drift));
    System.out.printf(
        "%s: Cd %.4f (half grid %.4f)  grid change %.2f%%  drift %.3f%%%n",
        Path.of(args[0]).getFileName(),
        drag(fine),
        drag(coarse),
        100 * change(rows, coarse),
        100 * drift);
  }
}
