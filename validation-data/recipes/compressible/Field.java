/**
 * The state of every cell, and what is derived from it: ghost cells, vertex values, slopes and
 * viscosity.
 */
final class Field {
  static final int RHO = 0, U = 1, V = 2, P = 3;

  final FreeStream flow;
  final Grid grid;
  final Wall wall;
  final double[][] w, slopeI, slopeJ;

  /** Both velocities and the temperature at each vertex. */
  final double[][] corner;

  /** The viscosity, and how far a cell lies within a shock, from 0 to 1. */
  final double[] mu, shock;

  Field(FreeStream flow, int ni, int nj) {
    this.flow = flow;
    grid = new Grid(flow, ni, nj);
    wall = new Wall(flow, grid);
    w = new double[grid.size][];
    java.util.Arrays.setAll(w, cell -> new double[] {1, 1, 0, flow.pressure()});
    slopeI = new double[grid.size][4];
    slopeJ = new double[grid.size][4];
    corner = new double[grid.size][3];
    mu = new double[grid.size];
    shock = new double[grid.size];
  }

  private int at(int i, int j) {
    return grid.at(i, j);
  }

  /** The same flow on a grid of twice the cells each way. */
  Field refined() {
    var fine = new Field(flow, 2 * grid.ni, 2 * grid.nj);
    for (int i = 0; i < 2 * grid.ni; i++) {
      fine.wall.temperature[i] = wall.temperature[i / 2];
      for (int j = 0; j < 2 * grid.nj; j++) fine.w[fine.at(i, j)] = w[at(i / 2, j / 2)].clone();
    }
    return fine;
  }

  double wallPressure(int i) {
    double p0 = w[at(i, 0)][P];
    return Math.max(0.5 * p0, 1.5 * p0 - 0.5 * w[at(i, 1)][P]);
  }

  void fillGhostsAndSlopes() {
    wall.update(this);
    for (int i = 0; i < grid.ni; i++) {
      double[] c = w[at(i, 0)], ghost = w[at(i, -1)];
      Face face = grid.jFaces[at(i, 0)];
      ghost[U] = 2 * wall.speed[i] * face.ny() - c[U];
      ghost[V] = -2 * wall.speed[i] * face.nx() - c[V];
      ghost[P] = c[P] * c[P] / w[at(i, 1)][P];
      ghost[RHO] = ghost[P] * c[P] / c[RHO] / (wall.temperature[i] * wall.temperature[i]);
    }
    for (int j = -1; j <= grid.nj; j++) {
      for (int[] pair : new int[][] {{-1, 0}, {grid.ni, grid.ni - 1}}) {
        System.arraycopy(w[at(pair[1], j)], 0, w[at(pair[0], j)], 0, 4);
        w[at(pair[0], j)][V] *= -1;
      }
    }
    for (int i = 0; i <= grid.ni; i++) {
      int before = Math.max(i - 1, 0), after = Math.min(i, grid.ni - 1);
      double slip = before == after ? 0 : (wall.speed[before] + wall.speed[after]) / 2;
      corner[at(i, 0)][0] = slip * Math.sin(Math.PI * i / grid.ni);
      corner[at(i, 0)][1] = slip * Math.cos(Math.PI * i / grid.ni);
      corner[at(i, 0)][2] = (wall.temperature[before] + wall.temperature[after]) / 2;
      for (int j = 1; j <= grid.nj; j++) {
        int c = at(i, j);
        double[] a = w[c], b = w[c - 1], d = w[c - grid.stride], e = w[c - grid.stride - 1];
        corner[c][0] = (a[U] + b[U] + d[U] + e[U]) / 4;
        corner[c][1] = (a[V] + b[V] + d[V] + e[V]) / 4;
        corner[c][2] = (a[P] / a[RHO] + b[P] / b[RHO] + d[P] / d[RHO] + e[P] / e[RHO]) / 4;
      }
    }
    for (int i = 0; i < grid.ni; i++) {
      for (int j = 0; j < grid.nj; j++) {
        int c = at(i, j);
        slope(w[c - grid.stride], w[c], w[c + grid.stride], slopeI[c]);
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

  void updateViscosityAndShockSensor() {

    for (int i = 0; i < grid.ni; i++) {
      mu[at(i, -1)] = flow.viscosity(wall.temperature[i]);
      for (int j = 0; j <= grid.nj; j++) {
        int c = at(i, j);
        mu[c] = flow.viscosity(w[c][P] / w[c][RHO]);
        if (j == 0 || j == grid.nj || flow.mach() < 1) continue;
        double jump = Math.abs(w[c + 1][P] - w[c - 1][P]) / (w[c + 1][P] + w[c - 1][P]);
        shock[c] = Math.max(0, Math.min(1, 5 * (jump - 0.1)));
      }
    }
  }
}
