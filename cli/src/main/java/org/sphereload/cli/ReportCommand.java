package org.sphereload.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphereload.data.DataSet;
import org.sphereload.data.published.PublishedData;
import org.sphereload.fitting.FittedModel;
import org.sphereload.io.files.Output;
import org.sphereload.model.Model;
import org.sphereload.reports.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Writes every comparison, figure and fit as a static site.",
    footer = "  sphereload report -o my-report")
final class ReportCommand extends Task {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Default: target/report.")
  Path folder = Path.of("target", "report");

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A coefficient file to compare beside the built-in models.")
  @Nullable String model;

  @Override
  void run(Console console) {
    List<FittedModel> further =
        model == null || Model.names().contains(model)
            ? List.of()
            : List.of(FittedModel.load(model));
    Output.checkWritable(folder.resolve("index.html"));
    DataSet published = PublishedData.standard().load();
    console.note("scoring " + DataSet.bundled());
    String command =
        "sphereload report"
            + (further.isEmpty()
                ? ""
                : " --model " + Shell.quoted(new File(requireNonNull(model)).getName()));
    console.print(new Report(further, published).write(folder, command, console::note) + "\n");
  }
}
