package org.sphereload.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sphereload.data.DragTable;
import org.sphereload.data.Quantity;
import org.sphereload.data.SurfaceCase;
import org.sphereload.fitting.FittedModel;
import org.sphereload.model.Flow;
import org.sphereload.model.InvalidInputException;
import org.sphereload.model.Model;
import org.sphereload.model.PreparedFlow;

/** The everyday figures of a model. */
public final class Plots {
  static final double[] DEGREES = IntStream.rangeClosed(0, 180).asDoubleStream().toArray();

  private Plots() {}

  /** So many values from one end to the other, in equal ratios. */
  public static double[] logSpaced(double first, double last, int count) {
    if (!(first > 0 && last > 0 && count >= 2)) {
      throw new InvalidInputException(
          "a logarithmic range needs two positive ends and at least 2 values");
    }
    return IntStream.range(0, count)
        .mapToDouble(i -> i == count - 1 ? last : first * Math.pow(last / first, i / (count - 1.0)))
        .toArray();
  }

  static double[] curve(Model model, Flow flow, Quantity quantity) {
    return quantity.of(model, new PreparedFlow(flow, DEGREES));
  }

  private static List<Plot> panels(BiConsumer<Plot, Quantity> fill) {
    return Arrays.stream(Quantity.values())
        .map(
            quantity -> {
              Plot plot =
                  Plot.overAngle(
                      quantity == Quantity.CF ? "Skin friction" : "Pressure", quantity.symbol());
              fill.accept(plot, quantity);
              return plot;
            })
        .toList();
  }

  /** Cf and Cp of several models in one flow. */
  public static Figure loads(Flow flow, List<Model> models) {
    return new Figure(
        Words.flow(flow),
        "",
        panels(
            (plot, quantity) ->
                models.forEach(
                    model -> plot.line(model.name(), DEGREES, curve(model, flow, quantity)))));
  }

  /** Cf and Cp of one model in several flows, each under its label. */
  public static Figure loads(String title, Model model, Map<String, Flow> flows) {
    return new Figure(
        title,
        Words.model(model),
        panels(
            (plot, quantity) ->
                flows.forEach(
                    (label, flow) -> plot.line(label, DEGREES, curve(model, flow, quantity)))));
  }

  /** Cf and Cp of a fitted model within their 95 % confidence bands. */
  public static Figure band(Flow flow, FittedModel fitted) {
    PreparedFlow points = new PreparedFlow(flow, DEGREES);
    return new Figure(
        Words.flow(flow),
        "Bands: 95 % confidence from the coefficients alone; the error of the model's form comes on"
            + " top. "
            + String.join(". ", fitted.warnings(flow)),
        panels(
            (plot, quantity) ->
                plot.band(
                    fitted.model().name(),
                    DEGREES,
                    quantity.of(fitted.model(), points),
                    fitted.band(model -> quantity.of(model, points)))));
  }

  /** The relative error of some models, and of the drag correlations, on each row of a table. */
  public static Figure compare(DragTable table, List<Model> models) {
    return SurveyFigures.dragErrors(models, table);
  }

  /** A case's curves under those of some models, with the residuals below. */
  public static Figure compare(SurfaceCase data, List<Model> models) {
    List<Plot> curves = new ArrayList<>();
    List<Plot> residuals = new ArrayList<>();
    data.curves()
        .forEach(
            (quantity, curve) -> {
              Plot top = Plot.overAngle(quantity.symbol(), quantity.symbol()).points("data", curve);
              Plot bottom = Plot.overAngle("Residual of " + quantity.symbol(), "model − data");
              double[] values = curve.values();
              bottom.band(
                  Arrays.stream(curve.errors()).anyMatch(Double::isFinite)
                      ? "error bars of the data"
                      : "",
                  curve.thetaDeg(),
                  new double[values.length],
                  curve.errors());
              for (Model model : models) {
                double[] predicted = data.predict(model, quantity);
                top.line(model.name(), DEGREES, curve(model, data.flow(), quantity));
                bottom.line(
                    model.name(),
                    curve.thetaDeg(),
                    IntStream.range(0, values.length)
                        .mapToDouble(i -> predicted[i] - values[i])
                        .toArray());
              }
              curves.add(top);
              residuals.add(bottom);
            });
    return new Figure(
        data.name() + ": " + Words.flow(data.flow()),
        (Words.source(List.of(data.provenance())) + " " + data.provenance().get("warning")).strip(),
        Stream.concat(curves.stream(), residuals.stream()).toList());
  }
}
