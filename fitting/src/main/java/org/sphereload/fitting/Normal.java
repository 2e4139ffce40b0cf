package org.sphereload.fitting;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;

/** The normal equations of some residuals r with Jacobian J. */
final class Normal {
  /** JᵀJ; only the lower triangle is kept. */
  private final double[][] curvature;

  /** Jᵀr. */
  final double[] gradient;

  Normal(int size) {
    curvature = new double[size][];
    Arrays.setAll(curvature, row -> new double[row + 1]);
    gradient = new double[size];
  }

  double curvature(int i, int j) {
    return i >= j ? curvature[i][j] : curvature[j][i];
  }

  /** Adds residuals with their derivatives by the parameters at the given, ascending places. */
  void add(double[] residuals, int[] places, double[][] derivatives, int count) {
    for (int a = 0; a < count; a++) {
      double[] row = curvature[places[a]];
      double[] x = derivatives[a];
      gradient[places[a]] += dot(x, residuals);
      int b = 0;
      // Four sums at a time, since one alone waits on its own last addition.
      for (; b + 3 <= a; b += 4) {
        addFour(x, derivatives, b, row, places);
      }
      for (; b <= a; b++) {
        row[places[b]] += dot(x, derivatives[b]);
      }
    }
  }

  private static void addFour(
      double[] x, double[][] derivatives, int first, double[] row, int[] places) {
    double[] y0 = derivatives[first];
    double[] y1 = derivatives[first + 1];
    double[] y2 = derivatives[first + 2];
    double[] y3 = derivatives[first + 3];
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    for (int i = 0; i < x.length; i++) {
      sum0 += x[i] * y0[i];
      sum1 += x[i] * y1[i];
      sum2 += x[i] * y2[i];
      sum3 += x[i] * y3[i];
    }
    row[places[first]] += sum0;
    row[places[first + 1]] += sum1;
    row[places[first + 2]] += sum2;
    row[places[first + 3]] += sum3;
  }

  static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  Normal plus(Normal other) {
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] += other.gradient[i];
      for (int j = 0; j <= i; j++) {
        curvature[i][j] += other.curvature[i][j];
      }
    }
    return this;
  }

  /** The curvature among some parameters, with a ridge on its diagonal. */
  RealMatrix matrix(int[] places, double ridge) {
    double[][] matrix = new double[places.length][places.length];
    for (int i = 0; i < places.length; i++) {
      for (int j = 0; j < places.length; j++) {
        matrix[i][j] = curvature(places[i], places[j]);
      }
      // The small extra keeps the matrix positive in rounding when parameters are redundant.
      matrix[i][i] += ridge + 1e-12 * matrix[i][i] + 1e-100;
    }
    return new Array2DRowRealMatrix(matrix, false);
  }
}
