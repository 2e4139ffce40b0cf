package org.sphereload.model.kernel;

import java.util.Arrays;

/** One integral of a kernel, taken by Gauss's rule between its kinks. */
public final class Quadrature {
  private final Kernel kernel;
  private final int which;
  private final double start;
  private final double end;
  private final int kinks;
  private final int evenPieces;
  private final int group;

  /** Where the kernel puts this integral's closed part among the limits of its group. */
  private final int offset;

  public Quadrature(Kernel kernel, KernelTable table, int which) {
    String[] row = table.rows("integral").get(which);
    boolean overCosine = Boolean.parseBoolean(row[1]);
    this.kernel = kernel;
    this.which = which;
    start = overCosine ? -1 : 0;
    end = overCosine ? 1 : 180;
    kinks = Integer.parseInt(row[2]);
    evenPieces = Integer.parseInt(row[3]);
    group = Integer.parseInt(row[4]);
    offset = Integer.parseInt(row[5]);
  }

  /** The length of an array that holds the limits of its group, up to its own. */
  public int limitsSize() {
    return offset + kinks + 1;
  }

  /** Fills the array with the limits of this integral, and of the others of its group. */
  public void findLimits(double[] k, double[] w, double[] limits) {
    kernel.limits(group, k, w, limits);
  }

  /** The first kink or even cut behind a place. A kink that is NaN is passed over. */
  private double nextEnd(double from, double[] limits) {
    double to = end;
    for (int i = evenPieces - 1; i > 0 && start + (end - start) * i / evenPieces > from; i--) {
      to = start + (end - start) * i / evenPieces;
    }
    for (int i = offset + 1; i <= offset + kinks; i++) {
      to = limits[i] > from && limits[i] < to ? limits[i] : to;
    }
    return to;
  }

  public double integral(double[] k, double[] w, double[] limits) {
    double sum = limits[offset];
    for (double from = start, to; from < end; from = to) {
      to = nextEnd(from, limits);
      sum += kernel.piece(which, k, w, from, to);
    }
    return sum;
  }

  /** The nodes at which {@link #integral} takes the integrand, and their weights. */
  public double[][] rule(double[] limits) {
    double[][] rule = new double[2][Kernel.ORDER * (kinks + evenPieces)];
    int count = 0;
    for (double from = start, to; from < end; from = to) {
      to = nextEnd(from, limits);
      for (int i = 0; i < Kernel.ORDER; i++, count++) {
        rule[0][count] = from + (to - from) * Kernel.NODES[i];
        rule[1][count] = (to - from) * Kernel.WEIGHTS[i];
      }
    }
    return new double[][] {Arrays.copyOf(rule[0], count), Arrays.copyOf(rule[1], count)};
  }
}
