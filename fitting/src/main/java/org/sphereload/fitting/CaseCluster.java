package org.sphereload.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.sphereload.data.Curve;
import org.sphereload.data.DataSet;
import org.sphereload.data.Quantity;
import org.sphereload.data.SurfaceCase;
import org.sphereload.data.internal.Faults;
import org.sphereload.model.Landmark;
import org.sphereload.model.Model;
import org.sphereload.model.PreparedFlow;
import org.sphereload.model.Stage;

/** The residuals of one case. */
final class CaseCluster implements Cluster {
  private record Part(Quantity quantity, PreparedFlow points, Objective.Terms terms) {}

  private final SurfaceCase data;
  private final Objective objective;
  private final List<Part> parts = new ArrayList<>();

  /** The number of angles if Cf and Cp have the same ones, so that one pass gives both; else 0. */
  private final int sharedAngles;

  CaseCluster(SurfaceCase data, Objective objective) {
    this.data = data;
    this.objective = objective;
    data.curves()
        .forEach(
            (quantity, curve) ->
                parts.add(
                    new Part(
                        quantity,
                        new PreparedFlow(data.flow(), curve.thetaDeg()),
                        Faults.at(
                            data.provenance().place() + ": " + quantity.key(),
                            () -> objective.of(curve)))));
    List<double[]> angles = data.curves().values().stream().map(Curve::thetaDeg).toList();
    sharedAngles =
        angles.size() == 2 && Arrays.equals(angles.get(0), angles.get(1))
            ? angles.get(0).length
            : 0;
  }

  @Override
  public DataSet data() {
    return DataSet.of(data);
  }

  @Override
  public int points() {
    return data.curves().values().stream().mapToInt(Curve::size).sum();
  }

  @Override
  public double[][] residuals(Model model) {
    double[][] predicted = new double[parts.size()][];
    if (sharedAngles > 0) {
      predicted[0] = new double[sharedAngles];
      predicted[1] = new double[sharedAngles];
      parts.get(0).points.fill(model, predicted[0], predicted[1]);
    }
    for (int i = 0; i < predicted.length; i++) {
      Part part = parts.get(i);
      predicted[i] =
          part.terms.residuals(
              sharedAngles > 0 ? predicted[i] : part.quantity.of(model, part.points));
    }
    return predicted;
  }

  @Override
  public Optional<Function<Model, double[][]>> in(Stage stage) {
    if (!stage.regimes().contains(data.flow().regime())) {
      return Optional.empty();
    }
    if (stage.landmark().isEmpty()) {
      return Optional.of(this::residuals);
    }
    Landmark landmark = stage.landmark().get();
    OptionalDouble found = data.locate(landmark);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Objective.Terms terms =
        objective.ofLandmark(
            found.getAsDouble(),
            landmark.key().endsWith("_deg")
                ? 180
                : data.curve(Quantity.of(landmark)).orElseThrow().range());
    return Optional.of(
        model ->
            new double[][] {
              terms.residuals(new double[] {parts.get(0).points.solve(model).landmark(landmark)})
            });
  }
}
