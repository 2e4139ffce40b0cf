package org.sphereload.reports;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.sphereload.data.DataSet;
import org.sphereload.data.DragCorrelation;
import org.sphereload.data.Scores;
import org.sphereload.fitting.FittedModel;
import org.sphereload.model.Flow;
import org.sphereload.model.Model;

/** A model in the report, with its scores on the bundled data. */
record Contender(FittedModel fitted, Scores inSample, Optional<Scores> crossValidated) {
  static Contender of(FittedModel fitted, DataSet data) {
    return new Contender(
        fitted,
        Scores.of(fitted.model(), data),
        fitted
            .fit()
            .map(fit -> fit.crossValidated(data))
            .filter(scores -> !scores.cases().isEmpty()));
  }

  Model model() {
    return fitted.model();
  }

  String name() {
    return model().name();
  }

  /** The scores by which to judge it: cross-validated where it was fitted to these cases. */
  Scores fair() {
    return crossValidated.orElse(inSample);
  }

  String fairLabel() {
    return name()
        + (crossValidated.isPresent() ? ", cross-validated" : isFitted() ? ", in sample" : "");
  }

  boolean isFitted() {
    return fitted
        .fit()
        .filter(
            fit -> inSample.cases().stream().anyMatch(score -> fit.used(score.data().provenance())))
        .isPresent();
  }

  /** Its scores under the labels that tell in-sample from cross-validated ones. */
  Map<String, Scores> columns() {
    Map<String, Scores> columns = new LinkedHashMap<>();
    columns.put(name() + (isFitted() ? ", in sample" : ""), inSample);
    crossValidated.ifPresent(scores -> columns.put(fairLabel(), scores));
    return columns;
  }

  /** The largest relative miss from the incompressible drag curve, for Re from 1 to 1e5. */
  double missFromCliftGauvin() {
    return Arrays.stream(Plots.logSpaced(1, 1e5, 251))
        .mapToObj(re -> Flow.of(re, 0))
        .mapToDouble(
            flow ->
                Math.abs(
                    model().at(flow).drag().total() / DragCorrelation.CLIFT_GAUVIN.cd(flow) - 1))
        .max()
        .orElseThrow();
  }
}
