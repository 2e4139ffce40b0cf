package org.sphereload.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphereload.data.DataSet;
import org.sphereload.data.Quantity;
import org.sphereload.data.Scores;
import org.sphereload.fitting.FittedModel;
import org.sphereload.io.text.Numbers;
import org.sphereload.model.Coefficient;
import org.sphereload.model.Model;

/** Runs the commands of the docs' worked examples, as they are written there. */
class DocsTest {
  private static final Path ROOT = Path.of(System.getProperty("project.root"));

  @TempDir Path folder;

  /** The commands in a page's first block, with their files sent to the scratch folder. */
  private List<Run> runExample(String page) throws IOException {
    String block =
        Files.readString(ROOT.resolve("docs").resolve(page))
            .split("```", -1)[1]
            .replace("\\\n", "");
    return block
        .lines()
        .filter(line -> line.startsWith("./sphereload "))
        .map(
            line ->
                line.substring("./sphereload ".length())
                    .replaceAll(
                        "(?<= )(docs/\\S+)", Matcher.quoteReplacement("\"" + ROOT + "/") + "$1\"")
                    .replaceAll("(?<= )target/", "@"))
        .map(line -> Run.of(folder, line).succeeded())
        .toList();
  }

  @Test
  void fromAFigureToARefittedModel() throws IOException {
    List<Run> runs = runExample("importing.md");
    assertEquals(5, runs.size());
    assertFalse(runs.get(1).err().contains("warning"), runs.get(1).err());
    DataSet imported = DataSet.read(folder.resolve("mine/m2.csv"));
    assertTrue(
        Scores.of(FittedModel.read(folder.resolve("mine.json")).model(), imported).mean(Quantity.CF)
            < Scores.of(Model.paper(), imported).mean(Quantity.CF));
  }

  @Test
  void theWorkedFit() throws IOException {
    assertTrue(runExample("fitting.md").get(1).out().contains("converged after"));
    assertTrue(Files.exists(folder.resolve("fit/coefficients.tex")));
  }

  /** The page must hold every value, or the model could not be implemented from it. */
  @Test
  void theRefinedModelsPageHasTheShippedValues() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/refined-model.md"));
    for (Coefficient row : Model.refined().coefficients()) {
      String[] name = row.name().split("\\.", 2);
      String line =
          page.lines()
              .filter(each -> each.startsWith("| `" + name[0] + "` |"))
              .reduce("", String::concat);
      assertTrue(
          line.contains(
              " " + name[1] + " " + Numbers.rounded(Model.refined().value(row.name()), 5)),
          row.name());
    }
  }
}
