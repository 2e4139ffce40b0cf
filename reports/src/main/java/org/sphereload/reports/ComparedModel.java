package org.sphereload.reports;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sphereload.data.DataSet;
import org.sphereload.data.DragCorrelation;
import org.sphereload.data.Scores;
import org.sphereload.fitting.FittedModel;
import org.sphereload.model.Flow;
import org.sphereload.model.Model;

/**
 * A model in the report, with its scores on all the data.
 *
 * @param plain the errors of the model as it is
 * @param fair the same, but cross-validated wherever the model was fitted and its record allows
 * @param fittedCases how many of the cases it was fitted to
 * @param flattered whether even the fair scores are partly in sample
 */
record ComparedModel(
    FittedModel fitted, Scores plain, Scores fair, long fittedCases, boolean flattered) {
  static ComparedModel of(FittedModel fitted, DataSet data) {
    data.flows()
        .forEach(
            flow -> fitted.model().requireFinite(fitted.model().at(flow).drag().total(), flow));
    return new ComparedModel(
        fitted,
        Scores.of(fitted.model(), data),
        fitted.fairScores(data),
        data.cases().stream()
            .filter(each -> fitted.fit().filter(fit -> fit.used(each.provenance())).isPresent())
            .count(),
        fitted.isInSampleOn(data));
  }

  Model model() {
    return fitted.model();
  }

  String name() {
    return model().name();
  }

  boolean isFitted() {
    return fittedCases > 0;
  }

  private boolean isFittedToAll() {
    return fittedCases == plain.cases().size();
  }

  /**
   * How the fair scores were obtained, such as ", cross-validated"; empty if it saw none of the
   * data.
   */
  String standing() {
    if (flattered) {
      return isFittedToAll() && fair.equals(plain) ? ", in sample" : ", partly in sample";
    }
    return !isFitted() ? "" : isFittedToAll() ? ", cross-validated" : ", unseen or cross-validated";
  }

  String fairLabel() {
    return name() + standing();
  }

  /** Its scores under the labels that tell in-sample from cross-validated ones. */
  Map<String, Scores> columns() {
    Map<String, Scores> columns = new LinkedHashMap<>();
    if (!fair.equals(plain)) {
      columns.put(name() + (isFittedToAll() ? ", in sample" : ", as fitted"), plain);
    }
    columns.put(fairLabel(), fair);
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
