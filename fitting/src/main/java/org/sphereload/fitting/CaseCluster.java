package org.sphereload.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sphereload.data.Curve;
import org.sphereload.data.DataSet;
import org.sphereload.data.Quantity;
import org.sphereload.data.SurfaceCase;
import org.sphereload.io.text.Faults;
import org.sphereload.model.Landmark;
import org.sphereload.model.Loads;
import org.sphereload.model.Model;
import org.sphereload.model.PreparedFlow;
import org.sphereload.model.Stage;

/** The residuals of one case. */
final class CaseCluster implements Cluster {
  private record Part(Quantity quantity, PreparedFlow points, Objective.Terms terms) {
    double[] residuals(Loads loads) {
      return terms.residuals(quantity == Quantity.CF ? points.cf(loads) : points.cp(loads));
    }

    boolean isSameIn(Loads first, Loads second) {
      return quantity == Quantity.CF ? first.hasCfOf(second) : first.hasCpOf(second);
    }
  }

  private final SurfaceCase data;
  private final Objective objective;
  private final List<Part> parts = new ArrayList<>();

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
  }

  @Override
  public DataSet data() {
    return DataSet.of(data);
  }

  @Override
  public int points() {
    return data.curves().values().stream().mapToInt(Curve::size).sum();
  }

  private Loads solve(Model model) {
    return parts.get(0).points.solve(model);
  }

  @Override
  public double[][] residuals(Model model) {
    Loads loads = solve(model);
    double[][] residuals = new double[parts.size()][];
    Arrays.setAll(residuals, i -> parts.get(i).residuals(loads));
    return residuals;
  }

  @Override
  public Residuals<Model> changesFrom(Model centre) {
    Loads before = solve(centre);
    return model -> {
      Loads loads = solve(model);
      double[][] changed = new double[parts.size()][];
      for (int i = 0; i < changed.length; i++) {
        changed[i] = parts.get(i).isSameIn(loads, before) ? null : parts.get(i).residuals(loads);
      }
      return changed;
    };
  }

  @Override
  public Optional<Residuals<Model>> in(Stage stage) {
    if (!stage.regimes().contains(data.flow().regime())) {
      return Optional.empty();
    }
    if (stage.landmark().isEmpty()) {
      return Optional.of(this);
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
        model -> new double[][] {terms.residuals(new double[] {solve(model).landmark(landmark)})});
  }
}
