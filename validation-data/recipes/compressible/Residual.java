import java.util.Arrays;

/** What leaves each cell, less its sources; zero in a steady flow. */
final class Residual {
  final double[][] residual;
  private final Field field;
  private final Grid grid;
  private final Fluxes fluxes;
  private final double[] f = new double[4];

  Residual(Field field) {
    this.field = field;
    grid = field.grid;
    fluxes = new Fluxes(field);
    residual = new double[grid.size][4];
  }

  private void addFlux(Face s, double[][] slopes) {
    fluxes.secondOrder(s, slopes, f);
    for (int k = 0; k < 4; k++) {
      residual[s.left()][k] += f[k] * s.area();
      residual[s.right()][k] -= f[k] * s.area();
    }
  }

  /** Returns a norm, which is NaN once the run has diverged. */
  double compute() {
    for (double[] r : residual) Arrays.fill(r, 0);
    for (int i = 0; i < grid.ni; i++) {
      Face wall = grid.jFaces[grid.at(i, 0)];
      fluxes.throughWall(i, field.wallPressure(i), f);
      for (int k = 0; k < 4; k++) residual[grid.at(i, 0)][k] -= f[k] * wall.area();
      for (int j = 0; j < grid.nj; j++) {
        int c = grid.at(i, j);
        addFlux(grid.jFaces[c + 1], field.slopeJ);
        if (i > 0) addFlux(grid.iFaces[c], field.slopeI);
        int[] v = {c, c + grid.stride, c + grid.stride + 1, c + 1};
        double divergence = 0, spread = field.w[c][Field.V] / grid.cy[c];
        for (int k = 0; k < 4; k++) {
          int p = v[k], q = v[(k + 1) % 4];
          divergence +=
              ((field.corner[p][0] + field.corner[q][0]) * (grid.vy[q] - grid.vy[p])
                      - (field.corner[p][1] + field.corner[q][1]) * (grid.vx[q] - grid.vx[p]))
                  / 2;
        }
        residual[c][Field.V] -=
            (field.w[c][Field.P]
                    - field.mu[c] * (2 * spread - 2 * (divergence / grid.planar[c] + spread) / 3))
                * grid.planar[c];
      }
    }
    double sum = 0;
    for (int i = 0; i < grid.ni; i++) {
      for (int j = 0; j < grid.nj; j++)
        sum +=
            Math.pow(
                residual[grid.at(i, j)][Field.U]
                    / (grid.planar[grid.at(i, j)] * grid.cy[grid.at(i, j)]),
                2);
    }
    return Math.sqrt(sum / (grid.ni * grid.nj));
  }
}
