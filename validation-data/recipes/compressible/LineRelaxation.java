import java.util.Arrays;

/**
 * One implicit step in pseudo-time: each wall-normal line is solved exactly, in a sweep to the rear
 * and back.
 */
final class LineRelaxation {
  private final Field field;
  private final Grid grid;
  private final Fluxes fluxes;

  /** The blocks of the Jacobian that tie a cell to itself and to its four neighbours. */
  private final double[][] diagonal, inner, outer, before, after;

  private final double[][] delta;
  private final double[] f = new double[4], g = new double[4];

  LineRelaxation(Field field) {
    this.field = field;
    grid = field.grid;
    fluxes = new Fluxes(field);
    diagonal = new double[grid.size][16];
    inner = new double[grid.size][16];
    outer = new double[grid.size][16];
    before = new double[grid.size][16];
    after = new double[grid.size][16];
    delta = new double[grid.size][4];
  }

  private void flux(Face s, int wallFace, double[] out) {
    if (wallFace >= 0) fluxes.throughWall(wallFace, field.w[s.right()][Field.P], out);
    else fluxes.firstOrder(s, out);
  }

  private void addJacobian(Face s, int wallFace, double[][] toRight, double[][] toLeft) {
    int l = s.left(), r = s.right();
    flux(s, wallFace, f);
    for (int side = wallFace >= 0 ? 1 : 0; side < 2; side++) {
      double[] q = field.w[side == 0 ? l : r];
      for (int k = 0; k < 4; k++) {
        double kept = q[k], step = 1e-7 * (k == Field.RHO || k == Field.P ? kept : 1);
        q[k] += step;
        flux(s, wallFace, g);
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
  void factor(double courant) {
    for (double[] d : diagonal) Arrays.fill(d, 0);
    for (int i = 0; i < grid.ni; i++) {
      for (int j = 0; j <= grid.nj; j++) {
        addJacobian(grid.jFaces[grid.at(i, j)], j == 0 ? i : -1, outer, inner);
        if (i > 0 && j < grid.nj) addJacobian(grid.iFaces[grid.at(i, j)], -1, after, before);
      }
    }
    double[] product = new double[16];
    for (int i = 0; i < grid.ni; i++) {
      for (int j = 0; j < grid.nj; j++) {
        int c = grid.at(i, j);
        double[] q = field.w[c], d = diagonal[c];
        double kinetic = (q[Field.U] * q[Field.U] + q[Field.V] * q[Field.V]) / 2,
            width = Math.hypot(grid.cx[c], grid.cy[c]) * Math.PI / grid.ni;
        double rate =
            grid.planar[c]
                * grid.cy[c]
                * (Math.sqrt(2 * kinetic)
                    + Math.sqrt(field.flow.gamma() * q[Field.P] / q[Field.RHO]))
                / (courant * width);
        addTimeTerm(d, q, kinetic, rate);
        d[4 * Field.V + Field.P] -= grid.planar[c];
        d[4 * Field.V + Field.V] += 2 * field.mu[c] * grid.planar[c] / grid.cy[c];
        if (j > 0) {
          Blocks.multiply(inner[c], outer[c - 1], product);
          for (int k = 0; k < 16; k++) d[k] -= product[k];
        }
        Blocks.invert(d);
        Blocks.multiply(d, outer[c], product);
        System.arraycopy(product, 0, outer[c], 0, 16);
      }
    }
  }

  /** The derivative of the conserved variables by the primitive ones, times a rate. */
  private void addTimeTerm(double[] d, double[] q, double kinetic, double rate) {
    d[0] += rate;
    for (int k = Field.U; k <= Field.V; k++) {
      d[4 * k] += rate * q[k];
      d[4 * k + k] += rate * q[Field.RHO];
      d[12 + k] += rate * q[Field.RHO] * q[k];
    }
    d[12] += rate * kinetic;
    d[15] += rate / (field.flow.gamma() - 1);
  }

  /** Moves the field, by grid.at most a fifth of any value. */
  void step(double[][] residual) {
    for (double[] d : delta) Arrays.fill(d, 0);
    for (int i = 0; i < grid.ni; i++) relaxLine(i, residual);
    for (int i = grid.ni - 2; i >= 0; i--) relaxLine(i, residual);
    for (int i = 0; i < grid.ni; i++) {
      for (int j = 0; j < grid.nj; j++) {
        double[] q = field.w[grid.at(i, j)], d = delta[grid.at(i, j)];
        double largest =
            Math.max(
                Math.max(Math.abs(d[Field.RHO]) / q[Field.RHO], Math.abs(d[Field.P]) / q[Field.P]),
                Math.abs(d[Field.U]) + Math.abs(d[Field.V]));
        for (int k = 0; k < 4; k++) q[k] += d[k] * Math.min(0.7, 0.2 / largest);
      }
    }
  }

  private void relaxLine(int i, double[][] residual) {
    for (int j = 0; j < grid.nj; j++) {
      int c = grid.at(i, j);
      System.arraycopy(residual[c], 0, f, 0, 4);
      if (i > 0) Blocks.accumulate(before[c], delta[c - grid.stride], 1, f);
      if (i < grid.ni - 1) Blocks.accumulate(after[c], delta[c + grid.stride], 1, f);
      if (j > 0) Blocks.accumulate(inner[c], delta[c - 1], 1, f);
      Arrays.fill(delta[c], 0);
      Blocks.accumulate(diagonal[c], f, -1, delta[c]);
    }
    for (int c = grid.at(i, grid.nj - 2); c >= grid.at(i, 0); c--)
      Blocks.accumulate(outer[c], delta[c + 1], -1, delta[c]);
  }
}
