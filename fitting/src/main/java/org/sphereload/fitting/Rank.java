package org.sphereload.fitting;

import java.util.BitSet;

/** Finds the parameters about which the data says nothing of their own. */
final class Rank {
  /** Forward differences leave about this share of a redundant parameter's curvature. */
  private static final double REDUNDANT = 1e-10;

  private static final double ROUNDING = 1e-14;

  private Rank() {}

  /**
   * Eliminates the parameters in order. What remains of each one's curvature is the rise in the sum
   * of squares for a unit step that the earlier ones cannot undo; it must pass a threshold.
   */
  static BitSet undetermined(Normal normal, int[] free, double threshold) {
    double[][] remaining = normal.matrix(free, 0).getData();
    BitSet found = new BitSet();
    for (int k = 0; k < free.length; k++) {
      double pivot = remaining[k][k];
      if (pivot <= threshold + ROUNDING + REDUNDANT * normal.curvature(free[k], free[k])) {
        found.set(free[k]);
        continue;
      }
      for (int i = k + 1; i < free.length; i++) {
        double share = remaining[i][k] / pivot;
        for (int j = k + 1; j <= i; j++) {
          remaining[i][j] -= share * remaining[j][k];
        }
      }
    }
    return found;
  }
}
