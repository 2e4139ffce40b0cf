package org.sphereload.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Residuals as a function of parameters. They come in clusters that err independently of each
 * other, and within a cluster in parts, such as a case's two curves.
 *
 * @param build makes a model of type M from the values of the parameters
 */
record Problem<M>(
    List<Parameter> parameters, Function<double[], M> build, List<Residuals<M>> clusters) {
  private static final double STEP = 1e-7;

  /** Sums run over this many shares of the clusters on any machine, so cores change no digit. */
  private static final int SHARES = 8;

  double[] values(double[] coordinates) {
    return IntStream.range(0, coordinates.length)
        .mapToDouble(i -> parameters.get(i).value(coordinates[i]))
        .toArray();
  }

  double sumOfSquares(double[] coordinates) {
    M model = build.apply(values(coordinates));
    double sum = 0;
    for (Residuals<M> cluster : clusters) {
      for (double[] part : cluster.residuals(model)) {
        sum += Normal.dot(part, part);
      }
    }
    return sum;
  }

  /** The problem near a point, in the parameters at these ascending places. */
  Linear linearise(double[] coordinates, int[] places) {
    return new Linear(coordinates, places);
  }

  /** Forward differences about one point. */
  final class Linear {
    private final int[] places;
    private final M centre;
    private final List<M> moved = new ArrayList<>();
    private final double[] inverseSteps;

    private Linear(double[] coordinates, int[] places) {
      this.places = places;
      double[] values = values(coordinates);
      centre = build.apply(values);
      inverseSteps = new double[places.length];
      for (int k = 0; k < places.length; k++) {
        Parameter parameter = parameters.get(places[k]);
        double step = parameter.isAtUpper(coordinates[places[k]] + STEP) ? -STEP : STEP;
        double[] changed = values.clone();
        changed[places[k]] = parameter.value(coordinates[places[k]] + step);
        moved.add(build.apply(changed));
        inverseSteps[k] = 1 / step;
      }
    }

    Normal total() {
      return shares(
              share -> {
                Normal sum = new Normal(parameters.size());
                share.forEach(cluster -> add(cluster, sum));
                return sum;
              })
          .stream()
          .reduce(Normal::plus)
          .orElseThrow();
    }

    /** Applies a function to the normal equations of each cluster alone. */
    <T> List<T> ofEachCluster(Function<Normal, T> use) {
      return shares(
              share ->
                  share
                      .map(
                          cluster -> {
                            Normal own = new Normal(parameters.size());
                            add(cluster, own);
                            return use.apply(own);
                          })
                      .toList())
          .stream()
          .flatMap(List::stream)
          .toList();
    }

    private <T> List<T> shares(Function<Stream<Residuals<M>>, T> work) {
      return IntStream.range(0, SHARES)
          .parallel()
          .mapToObj(
              share ->
                  work.apply(
                      IntStream.iterate(share, i -> i < clusters.size(), i -> i + SHARES)
                          .mapToObj(clusters::get)))
          .toList();
    }

    private void add(Residuals<M> cluster, Normal sum) {
      double[][] residuals = cluster.residuals(centre);
      double[][][] derivatives = new double[residuals.length][places.length][];
      int[][] effective = new int[residuals.length][places.length];
      int[] counts = new int[residuals.length];
      Residuals<M> changes = cluster.changesFrom(centre);
      for (int k = 0; k < places.length; k++) {
        double[][] changed = changes.residuals(moved.get(k));
        for (int part = 0; part < residuals.length; part++) {
          // Most coefficients leave most curves as they are.
          if (changed[part] != null
              && !Arrays.equals(changed[part], residuals[part])
              && toDerivative(changed[part], residuals[part], inverseSteps[k])) {
            derivatives[part][counts[part]] = changed[part];
            effective[part][counts[part]++] = places[k];
          }
        }
      }
      for (int part = 0; part < residuals.length; part++) {
        sum.add(residuals[part], effective[part], derivatives[part], counts[part]);
      }
    }
  }

  /** In place; false if the step left the region where the model is finite. */
  private static boolean toDerivative(double[] changed, double[] residuals, double inverseStep) {
    for (int i = 0; i < changed.length; i++) {
      changed[i] = (changed[i] - residuals[i]) * inverseStep;
    }
    for (double derivative : changed) {
      if (!Double.isFinite(derivative)) {
        return false;
      }
    }
    return true;
  }
}
