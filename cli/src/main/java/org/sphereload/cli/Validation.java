package org.sphereload.cli;

import static org.sphereload.io.json.JsonText.object;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sphereload.data.DragCorrelation;
import org.sphereload.data.Quantity;
import org.sphereload.data.Scores;
import org.sphereload.io.json.JsonText;
import org.sphereload.io.text.CsvText;
import org.sphereload.io.text.Faults;
import org.sphereload.reports.internal.ScoreTables;

/**
 * Scores in each of the formats of {@code validate}. Those of the fetched sets have means of their
 * own.
 */
record Validation(String model, Scores scores, Scores published) {
  private Stream<Scores.OfCase> cases() {
    return Stream.concat(scores.cases().stream(), published.cases().stream());
  }

  private Stream<Scores.OfDrag> drag() {
    return Stream.concat(scores.drag().stream(), published.drag().stream());
  }

  private static Map<String, Object> mean(Scores some) {
    return object("cf_nrmse", some.mean(Quantity.CF), "cp_nrmse", some.mean(Quantity.CP));
  }

  String json() {
    Map<String, Object> regimes = new LinkedHashMap<>();
    scores.byRegime().forEach((regime, some) -> regimes.put(regime.toString(), mean(some)));
    return JsonText.of(
        object(
            "model",
            model,
            "cases",
            cases()
                .map(
                    score ->
                        object(
                            "name",
                            score.data().name(),
                            "cf_nrmse",
                            score.cf(),
                            "cp_nrmse",
                            score.cp(),
                            "regime",
                            score.data().flow().regime(),
                            "independent",
                            score.data().provenance().isIndependent(),
                            "display_only",
                            score.data().provenance().isDisplayOnly()))
                .toList(),
            "mean",
            mean(scores),
            "regimes",
            regimes,
            "independent_mean",
            mean(published),
            "drag",
            drag()
                .map(
                    score ->
                        object(
                            "name",
                            score.data().name(),
                            "mape",
                            score.mape(),
                            "rows",
                            score.data().rows().size(),
                            "independent",
                            score.data().provenance().isIndependent(),
                            "correlations",
                            DragCorrelation.suitedTo(score.data()).stream()
                                .collect(
                                    Collectors.toMap(
                                        DragCorrelation::toString,
                                        rival -> score.data().mape(rival::cd),
                                        (a, b) -> a,
                                        LinkedHashMap::new))))
                .toList()));
  }

  String csv() {
    StringBuilder text =
        new StringBuilder(
            CsvText.row(
                "name",
                "cf_nrmse",
                "cp_nrmse",
                "mape",
                "kind",
                "regime",
                "independent",
                "display_only"));
    cases()
        .forEach(
            score ->
                text.append(
                    CsvText.row(
                        score.data().name(),
                        score.cf(),
                        score.cp(),
                        "",
                        "case",
                        score.data().flow().regime(),
                        score.data().provenance().isIndependent(),
                        score.data().provenance().isDisplayOnly())));
    drag()
        .forEach(
            score ->
                text.append(
                    CsvText.row(
                        score.data().name(),
                        "",
                        "",
                        score.mape(),
                        "drag",
                        "",
                        score.data().provenance().isIndependent(),
                        score.data().provenance().isDisplayOnly())));
    return text.toString();
  }

  String table() {
    String text =
        "Error of "
            + Faults.quoted(model)
            + " in %: NRMSE of each curve, MAPE of drag\n"
            + tables(scores);
    return published.cases().isEmpty() && published.drag().isEmpty()
        ? text
        : text + "\nIndependent, published data\n" + tables(published);
  }

  private String tables(Scores some) {
    return (some.cases().isEmpty()
            ? ""
            : "\n"
                + ScoreTables.byCase(Map.of("", some))
                + "\n"
                + ScoreTables.byRegime(Map.of("", some)))
        + (some.drag().isEmpty() ? "" : "\n" + ScoreTables.drag(Map.of(model, some)));
  }
}
