package org.sphereload.reports.site;

import static org.sphereload.reports.figures.Captions.percent;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sphereload.data.DataSet;
import org.sphereload.data.DragCorrelation;
import org.sphereload.data.DragTable;
import org.sphereload.data.Quantity;
import org.sphereload.data.Scores;
import org.sphereload.io.text.Numbers;
import org.sphereload.io.text.TextTable;
import org.sphereload.model.Regime;
import org.sphereload.reports.figures.ComparedModel;

/** The report's opening, in sentences computed from the scores. */
final class Verdict {
  private Verdict() {}

  /** The first is the paper's model. */
  static List<String> of(List<ComparedModel> compared, DataSet data) {
    Scores paper = compared.get(0).plain();
    List<Map.Entry<Regime, Scores>> regimes =
        paper.byRegime().entrySet().stream()
            .sorted(Comparator.comparingDouble(entry -> both(entry.getValue())))
            .toList();
    Quantity worst =
        paper.quantities().stream()
            .max(
                Comparator.comparingDouble(
                    quantity -> paper.worst(quantity).orElseThrow().nrmse(quantity)))
            .orElseThrow();
    Scores.OfCase worstCase = paper.worst(worst).orElseThrow();
    DragTable measured = data.drag().get(0);
    DragCorrelation rival =
        DragCorrelation.suitedTo(measured).stream()
            .min(Comparator.comparingDouble(each -> measured.mape(each::cd)))
            .orElse(DragCorrelation.CLIFT_GAUVIN);
    String first =
        "On "
            + paper.cases().size()
            + " simulated cases, the paper's model has a mean error of "
            + pair(paper)
            + ". It does best in "
            + regime(regimes.get(0))
            + " and worst in "
            + regime(regimes.get(regimes.size() - 1))
            + ". Its worst curve is "
            + worst.symbol()
            + " of "
            + worstCase.data().name()
            + ", at "
            + percent(worstCase.nrmse(worst))
            + ". Its drag misses "
            + measured.rows().size()
            + " measurements by "
            + percent(paper.drag().get(0).mape())
            + ", against "
            + percent(measured.mape(rival::cd))
            + " for "
            + rival
            + "'s, the best of the drag correlations.";
    String others =
        compared.stream()
            .skip(1)
            .map(
                each ->
                    "'"
                        + each.name()
                        + "' has "
                        + pair(each.fair())
                        + ", and "
                        + percent(each.fair().dragMape())
                        + " in drag"
                        + each.standing()
                        + ".")
            .collect(Collectors.joining(" "));
    ComparedModel best =
        compared.stream()
            .filter(each -> !each.flattered())
            .min(Comparator.comparingDouble(each -> both(each.fair())))
            .orElseThrow();
    return List.of(
        first,
        others
            + " On these same "
            + paper.cases().size()
            + " cases, the most accurate is '"
            + best.name()
            + "'."
            + (compared.stream().anyMatch(ComparedModel::flattered)
                ? " Models that are scored in sample are not ranked."
                : ""));
  }

  static TextTable drag(List<ComparedModel> compared) {
    TextTable table =
        new TextTable(
            "model", "largest miss from Clift and Gauvin", "largest miss from Millikan's drops");
    compared.forEach(
        each ->
            table.add(
                each.name(),
                Numbers.percent(each.missFromCliftGauvin()),
                Numbers.percent(each.missFromMillikan())));
    return table;
  }

  private static double both(Scores scores) {
    return scores.mean(Quantity.CF) + scores.mean(Quantity.CP);
  }

  private static String pair(Scores scores) {
    return percent(scores.mean(Quantity.CF))
        + " in Cf and "
        + percent(scores.mean(Quantity.CP))
        + " in Cp";
  }

  private static String regime(Map.Entry<Regime, Scores> entry) {
    return entry.getKey()
        + " flow ("
        + percent(entry.getValue().mean(Quantity.CF))
        + " and "
        + percent(entry.getValue().mean(Quantity.CP))
        + ")";
  }
}
