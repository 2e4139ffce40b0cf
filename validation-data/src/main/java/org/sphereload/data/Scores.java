package org.sphereload.data;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sphereload.io.text.Numbers;
import org.sphereload.model.Model;
import org.sphereload.model.Regime;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The errors of a model on some data, as fractions. NaN stands for a curve that the data lacks. */
public record Scores(List<OfCase> cases, List<OfDrag> drag) {
  /** The NRMSE of each curve of a case. */
  public record OfCase(SurfaceCase data, double cf, double cp) {
    public static OfCase of(Model model, SurfaceCase data) {
      return new OfCase(data, data.nrmse(model, Quantity.CF), data.nrmse(model, Quantity.CP));
    }

    public double nrmse(Quantity quantity) {
      return quantity == Quantity.CF ? cf : cp;
    }

    /** The NRMSE that is left when the curve's own error bars are taken out in quadrature. */
    public double beyondNoise(Quantity quantity) {
      double noise = data.curve(quantity).map(Curve::noise).orElse(0.0);
      return Math.sqrt(Math.max(0, nrmse(quantity) * nrmse(quantity) - noise * noise));
    }
  }

  /** The mean absolute relative error on a drag table. */
  public record OfDrag(DragTable data, double mape) {}

  public Scores {
    cases = List.copyOf(cases);
    drag = List.copyOf(drag);
  }

  public static Scores of(Model model, DataSet data) {
    return new Scores(
        data.cases().stream().map(each -> OfCase.of(model, each)).toList(),
        data.drag().stream().map(table -> new OfDrag(table, table.mape(model))).toList());
  }

  private Stream<OfCase> counted(Quantity quantity) {
    return cases.stream()
        .filter(
            score ->
                !score.data.provenance().isDisplayOnly()
                    && score.data.curves().containsKey(quantity));
  }

  /** The plain mean over the cases that have this curve and are not display-only. */
  public double mean(Quantity quantity) {
    return counted(quantity)
        .mapToDouble(score -> score.nrmse(quantity))
        .average()
        .orElse(Double.NaN);
  }

  /** The case with the greatest error beyond its noise. */
  public Optional<OfCase> worst(Quantity quantity) {
    return counted(quantity).max(Comparator.comparingDouble(score -> score.beyondNoise(quantity)));
  }

  /** The MAPE over all rows of the drag tables that are not display-only. */
  public double dragMape() {
    List<OfDrag> counted =
        drag.stream().filter(score -> !score.data.provenance().isDisplayOnly()).toList();
    return counted.stream().mapToDouble(score -> score.mape * score.data.rows().size()).sum()
        / counted.stream().mapToInt(score -> score.data.rows().size()).sum();
  }

  /** The scores of the cases in each regime that has any. */
  public Map<Regime, Scores> byRegime() {
    return cases.stream()
        .collect(
            Collectors.groupingBy(
                score -> score.data.flow().regime(),
                () -> new EnumMap<>(Regime.class),
                Collectors.collectingAndThen(
                    Collectors.toList(), some -> new Scores(some, List.of()))));
  }

  /** A row for each case, to sort and filter. */
  public Table table() {
    return Table.create(
        "NRMSE",
        StringColumn.create("name", cases.stream().map(score -> score.data.name())),
        StringColumn.create(
            "regime", cases.stream().map(score -> score.data.flow().regime().toString())),
        column("re", score -> score.data.flow().reynolds()),
        column("mach", score -> score.data.flow().mach()),
        column("cf_nrmse", OfCase::cf),
        column("cp_nrmse", OfCase::cp));
  }

  private DoubleColumn column(String name, ToDoubleFunction<OfCase> value) {
    return DoubleColumn.create(name, cases.stream().mapToDouble(value).toArray());
  }

  @Override
  public String toString() {
    return "Cf "
        + Numbers.percent(mean(Quantity.CF))
        + " %, Cp "
        + Numbers.percent(mean(Quantity.CP))
        + " %, drag "
        + Numbers.percent(dragMape())
        + " %";
  }
}
