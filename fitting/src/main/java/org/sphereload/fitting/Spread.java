package org.sphereload.fitting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The uncertainty of the coordinates of a solution. Parameters that were held or are on a bound
 * have none.
 */
final class Spread {
  final double[][] covariance;

  /** The ends of the 95 % intervals; NaN where the data cannot give one. */
  final double[] low;

  final double[] high;

  /** How many clusters each parameter has an effect on. */
  final int[] support;

  Spread(int size) {
    covariance = new double[size][size];
    low = new double[size];
    high = new double[size];
    support = new int[size];
    Arrays.fill(low, Double.NaN);
    Arrays.fill(high, Double.NaN);
  }

  /**
   * The cluster jackknife (CR3): how far one Gauss-Newton step moves the solution as each cluster
   * is left out.
   */
  void addJackknife(Problem<?> problem, double[] coordinates, int[] places, double ridge) {
    if (places.length == 0) {
      return;
    }
    Problem<?>.Linear linear = problem.linearise(coordinates, places);
    Normal total = linear.total();
    RealMatrix whole = total.matrix(places, ridge);
    record Influence(RealVector shift, BitSet affected) {}
    List<Influence> influences =
        linear.ofEachCluster(
            own -> {
              RealMatrix rest = whole.subtract(own.matrix(places, 0).scalarMultiply(1 - 1e-9));
              RealVector gradient =
                  new ArrayRealVector(
                      Arrays.stream(places).mapToDouble(place -> own.gradient[place]).toArray(),
                      false);
              BitSet affected = new BitSet();
              Arrays.stream(places)
                  .filter(
                      place -> own.curvature(place, place) > 1e-6 * total.curvature(place, place))
                  .forEach(affected::set);
              return new Influence(
                  new CholeskyDecomposition(rest, 0, 0).getSolver().solve(gradient), affected);
            });
    double share = (influences.size() - 1.0) / influences.size();
    influences.forEach(each -> accumulate(each.shift.toArray(), places, share));
    for (int place : places) {
      support[place] = (int) influences.stream().filter(each -> each.affected.get(place)).count();

      double reach =
          support[place] < 2
              ? Double.NaN
              : tQuantile(support[place] - 1) * Math.sqrt(covariance[place][place]);
      low[place] = coordinates[place] - reach;
      high[place] = coordinates[place] + reach;
    }
  }

  /** Replaces the covariance and the intervals with those of refits to resampled clusters. */
  void replaceByBootstrap(List<double[]> replicates) {
    int[] places = IntStream.range(0, low.length).filter(i -> !Double.isNaN(low[i])).toArray();
    double[] means =
        Arrays.stream(places)
            .mapToDouble(
                i -> replicates.stream().mapToDouble(point -> point[i]).average().orElseThrow())
            .toArray();
    Arrays.stream(covariance).forEach(row -> Arrays.fill(row, 0));
    replicates.forEach(
        point ->
            accumulate(
                IntStream.range(0, places.length)
                    .mapToDouble(k -> point[places[k]] - means[k])
                    .toArray(),
                places,
                1.0 / (replicates.size() - 1)));
    for (int place : places) {
      double[] sorted = replicates.stream().mapToDouble(point -> point[place]).sorted().toArray();
      int tail = Math.max(0, (int) (0.025 * (sorted.length + 1)) - 1);
      low[place] = sorted[tail];
      high[place] = sorted[sorted.length - 1 - tail];
    }
  }

  private void accumulate(double[] shift, int[] places, double weight) {
    for (int i = 0; i < places.length; i++) {
      for (int j = 0; j < places.length; j++) {
        covariance[places[i]][places[j]] += weight * (shift[i] * shift[j]);
      }
    }
  }

  /** The 97.5 % point of Student's t. */
  static double tQuantile(double degreesOfFreedom) {
    return new TDistribution(degreesOfFreedom).inverseCumulativeProbability(0.975);
  }
}
