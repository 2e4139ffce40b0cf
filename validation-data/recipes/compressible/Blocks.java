/** Matrices of 4 by 4, row after row. */
final class Blocks {
  private Blocks() {}

  static void accumulate(double[] m, double[] x, double sign, double[] out) {
    for (int e = 0; e < 4; e++)
      out[e] +=
          sign
              * (m[4 * e] * x[0] + m[4 * e + 1] * x[1] + m[4 * e + 2] * x[2] + m[4 * e + 3] * x[3]);
  }

  static void multiply(double[] a, double[] b, double[] out) {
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
  static void invert(double[] m) {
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
}
