package org.sphereload.fitting;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sphereload.model.Flow;

/** The cases of a fit by their places, to find those near a flow. */
final class CaseMap {
  private final List<FitRecord.Source> sources;
  private final double[][] places;

  CaseMap(List<FitRecord.Source> data) {
    sources = data.stream().filter(source -> source.flow().isPresent()).toList();
    places =
        sources.stream()
            .map(source -> NearbyCase.placeOf(source.flow().orElseThrow()))
            .toArray(double[][]::new);
  }

  /** False if the record knows no flows. */
  boolean isFar(Flow flow) {
    double[] place = NearbyCase.placeOf(flow);
    for (double[] other : places) {
      if (distance(place, other) <= NearbyCase.FAR) {
        return false;
      }
    }
    return places.length > 0;
  }

  List<NearbyCase> nearest(Flow flow, int count) {
    double[] place = NearbyCase.placeOf(flow);
    return IntStream.range(0, places.length)
        .mapToObj(i -> new NearbyCase(sources.get(i), distance(place, places[i])))
        .sorted(Comparator.comparingDouble(NearbyCase::distance))
        .limit(count)
        .toList();
  }

  private static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(sum);
  }
}
