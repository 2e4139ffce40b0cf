package org.sphereload.reports.internal;

import static org.sphereload.io.text.Numbers.percent;
import static org.sphereload.io.text.Numbers.rounded;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sphereload.data.DataSet;
import org.sphereload.data.DragCorrelation;
import org.sphereload.data.DragTable;
import org.sphereload.data.Quantity;
import org.sphereload.data.Scores;
import org.sphereload.data.SurfaceCase;
import org.sphereload.io.text.TextTable;

/** Tables of scores, in per cent, for pages, notebooks and the terminal. */
public final class ScoreTables {
  private ScoreTables() {}

  private static String[] cells(List<String> first, Stream<String> rest) {
    return Stream.concat(first.stream(), rest).toArray(String[]::new);
  }

  private static Stream<String> both(Function<Quantity, String> cell) {
    return Arrays.stream(Quantity.values()).map(cell);
  }

  /** The mean in each regime, and over all cases, for each labelled set of scores. */
  public static TextTable byRegime(Map<String, Scores> columns) {
    TextTable table =
        new TextTable(
            cells(
                List.of("regime", "cases"),
                columns.keySet().stream()
                    .flatMap(
                        label -> both(quantity -> (quantity.symbol() + " " + label).strip()))));
    Scores first = columns.values().iterator().next();
    first
        .byRegime()
        .forEach(
            (regime, some) ->
                table.add(
                    cells(
                        List.of(regime.toString(), counted(some)),
                        columns.values().stream()
                            .flatMap(
                                scores ->
                                    both(
                                        quantity ->
                                            percent(
                                                scores
                                                    .byRegime()
                                                    .getOrDefault(
                                                        regime, new Scores(List.of(), List.of()))
                                                    .mean(quantity)))))));
    table.add(
        cells(
            List.of("mean", counted(first)),
            columns.values().stream()
                .flatMap(scores -> both(quantity -> percent(scores.mean(quantity))))));
    return table;
  }

  /** What the files themselves warn of, to stand beside their scores. */
  public static List<String> warnings(DataSet data) {
    return data.provenances().stream()
        .filter(file -> !file.get("warning").isEmpty())
        .map(file -> file.get("citation") + ": " + file.get("warning"))
        .distinct()
        .toList();
  }

  private static String counted(Scores scores) {
    return Long.toString(
        scores.cases().stream()
            .filter(score -> !score.data().provenance().isDisplayOnly())
            .count());
  }

  /** A row for each case of the first set of scores. */
  public static TextTable byCase(Map<String, Scores> columns) {
    TextTable table =
        new TextTable(
            cells(
                List.of("case", "regime", "Re", "M"),
                columns.keySet().stream()
                    .flatMap(
                        label -> both(quantity -> (quantity.symbol() + " " + label).strip()))));
    List<Map<SurfaceCase, Scores.OfCase>> found =
        columns.values().stream()
            .map(
                scores ->
                    scores.cases().stream()
                        .collect(
                            Collectors.toMap(Scores.OfCase::data, score -> score, (a, b) -> a)))
            .toList();
    for (Scores.OfCase row : columns.values().iterator().next().cases()) {
      SurfaceCase data = row.data();
      table.add(
          cells(
              List.of(
                  data.name() + (data.provenance().isDisplayOnly() ? " (not in means)" : ""),
                  data.flow().regime().toString(),
                  rounded(data.flow().reynolds(), 4),
                  rounded(data.flow().mach(), 4)),
              found.stream()
                  .flatMap(
                      scores ->
                          both(
                              quantity ->
                                  percent(
                                      Optional.ofNullable(scores.get(data))
                                          .map(score -> score.nrmse(quantity))
                                          .orElse(Double.NaN))))));
    }
    return table;
  }

  /**
   * The MAPE on each drag table, of each labelled set of scores and of the correlations that suit
   * the table.
   */
  public static TextTable drag(Map<String, Scores> columns) {
    TextTable table = new TextTable("drag table", "rows", "predicted by", "MAPE");
    for (Scores.OfDrag first : columns.values().iterator().next().drag()) {
      DragTable data = first.data();
      String rows = Integer.toString(data.rows().size());
      columns.forEach(
          (label, scores) ->
              scores.drag().stream()
                  .filter(score -> score.data().provenance().equals(data.provenance()))
                  .forEach(score -> table.add(data.name(), rows, label, percent(score.mape()))));
      DragCorrelation.suitedTo(data)
          .forEach(
              rival ->
                  table.add(data.name(), rows, rival.toString(), percent(data.mape(rival::cd))));
    }
    return table;
  }
}
