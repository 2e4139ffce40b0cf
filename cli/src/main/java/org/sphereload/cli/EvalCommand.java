package org.sphereload.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphereload.fitting.FittedModel;
import org.sphereload.model.Flow;
import org.sphereload.model.Model;
import org.sphereload.reports.Plots;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Evaluates Cf, Cp and Cd for one flow.",
    footer = "  sphereload eval --re 300 --mach 2 --model refined --angles 0:180:15")
final class EvalCommand extends Task {
  @Mixin FlowOptions flowOptions = new FlowOptions();
  @Mixin ModelOption modelOption = new ModelOption();

  @Option(
      names = "--angles",
      paramLabel = "DEG",
      description = "FROM:TO:STEP or a list, in degrees from the nose; default 0:180:5.")
  String angles = "0:180:5";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), csv or json.")
  String format = "table";

  @Option(
      names = "--band",
      description = "Adds the half width of a fitted model's 95 per cent confidence band.")
  boolean band;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Also draws the curves, as .png, .svg or .pdf.")
  @Nullable Path plot;

  @Override
  void run(Console console) {
    String chosen = Arguments.choice("--format", format, "table", "csv", "json");
    Flow flow = flowOptions.conditions().flow();
    double[] thetaDeg = AngleList.parse(angles);
    // The paper's model has no record of a fit, and so needs none of the classes that read one.
    boolean plain = modelOption.name.equals("paper") && !band;
    FittedModel fitted = plain ? null : FittedModel.load(modelOption.name);
    Model model = fitted == null ? Model.paper() : fitted.model();
    Evaluation evaluation =
        new Evaluation(
            model,
            flow,
            thetaDeg,
            flowOptions.physical(),
            fitted == null ? model.warnings(flow) : fitted.warnings(flow));
    if (band) {
      evaluation.addBands(requireNonNull(fitted));
    }
    if (plot != null) {
      (band ? Plots.band(flow, requireNonNull(fitted)) : Plots.loads(flow, List.of(model)))
          .write(plot);
    }
    for (String warning : evaluation.warnings) {
      console.warn(warning);
    }
    console.print(
        chosen.equals("csv")
            ? evaluation.csv()
            : chosen.equals("json") ? evaluation.json() : evaluation.table());
  }
}
