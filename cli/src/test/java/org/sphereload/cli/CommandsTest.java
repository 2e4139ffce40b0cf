package org.sphereload.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphereload.io.json.Json;

/** Expected loads are rows of the reference values, from a separate implementation. */
class CommandsTest {
  @TempDir Path folder;

  private Run run(String line) {
    return Run.of(folder, line);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void evalGivesTheReferenceValuesInEachFormat() {
    String command = "eval --re 1000 --mach 2 --continuum --angles 30,75";
    assertTrue(
        run(command + " --format csv").out().startsWith("theta_deg,cf,cp\n30,0.080890663118"));
    Json json = run(command + " --format json").json();
    assertEquals(0.22090248453, json.get("points").items().get(1).get("cp").number(), 1e-10);
    assertEquals(1.2382243, json.get("cd").number(), 1e-6);
    assertEquals("supersonic", json.get("regime").text());
    assertEquals(4, json.get("angles").names().size());
    assertTrue(run(command).out().contains("1.23822"));
    assertEquals(180, run("eval --re 1 --angles 0:180:0.1 --format csv").cell(1801, 0));
  }

  /** Stokes' law, 3πμUd, with the viscosity of the standard atmosphere. */
  @Test
  void evalInSiUnitsGivesNewtons() {
    Json json =
        run("eval --diameter 1e-4 --speed 1e-4 --temperature 288.15 --pressure 101325 --continuum"
                + " --model refined --format json")
            .json();
    assertEquals(1, json.get("drag_n").number() / (3 * Math.PI * 1.789e-5 * 1e-8), 0.002);
  }

  @Test
  void evalWarnsOutsideTheRangeAndDrawsBands() {
    assertTrue(run("eval --re 1e6").succeeded().err().contains("above 3e5"));
    Run fitted =
        run(
            "eval --re 1e5 --mach 2 --model refit --band --angles 45 --format csv --plot"
                + " @band.svg");
    assertTrue(
        fitted.err().contains("was fitted on")
            && fitted.cell(1, 3) > 0
            && Files.exists(folder.resolve("band.svg")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          eval --re 0                        | (re) is 0
          eval --re NaN                      | --re: the value is 'NaN'
          eval --re 1f                       | '1f'
          eval --re 1 --gamma 1              | (gamma) is 1
          eval --re 1 --sigma-t 1.5          | (sigma_t) is 1.5
          eval --re 1 --mach 1 --kn 1        | all given
          eval --mach 2                      | re is missing
          eval --re 1 --tw-t0 1 --tw-tinf 1  | both given
          eval --re 1 --speed 3              | both as numbers
          eval --re 1 --angles 0:180:0       | step
          eval --re 1 --angles 0:180:1e-9    | step
          eval --re 1 --angles 10,200        | is 200
          eval --re 1 --model best           | allowed: paper, refit, refined
          eval --re 1 --plot @a.jpg          | .png
          eval --re 1 --band --plot @a.png   | no confidence band
          eval --re 1 --colour               | Unknown option
          batch @absent.csv -o @out.csv      | no such file
          validate @absent.csv               | no such file
          figures 1 13 -o @figures           | 1 to 12
          fit --free FX -o @out.json         | did you mean 'FM'
          fit --start FM.m2=9 -o @out.json   | outside its bounds
          fit --range mach -o @out.json      | KEY=LOW:HIGH
          data fetch --from @nowhere         | The cache is unchanged
          evaluate                           | no command is called
          """)
  void badInputGetsOneMessageAndWritesNothing(String line, String expected) {
    run(line).assertRefused(expected);
    assertEquals(0, folder.toFile().list().length);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report",
        "eval",
        "batch",
        "validate",
        "figures",
        "fit",
        "form",
        "check",
        "import",
        "data",
        "notebook"
      })
  void everyCommandHasAnExample(String command) {
    assertTrue(
        run(command + " --help")
            .succeeded()
            .out()
            .contains("Example:" + System.lineSeparator() + "  sphereload " + command));
    assertTrue(run("--help").out().contains("  " + command));
  }

  @Test
  void batchKeepsEveryColumnAndTextStaysText() throws IOException {
    write(
        "in.csv",
        "Grains\r\n"
            + "id;RE;Mach;continuum;cd\r\n"
            + "=1+1;1000,0;2;TRUE;7\r\n\r\n"
            + "\"two\n"
            + "lines\";1e2;0;;0,5\r\n"
            + "#3;100;0;false;\r\n");
    Run run = run("batch @in.csv").succeeded();
    assertEquals(
        "id,RE,Mach,continuum,cd_input,cd\n"
            + "'=1+1,1000.0,2,TRUE,7,1.238224\n"
            + "\"two\n"
            + "lines\",1e2,0,,0.5,1.101258\n"
            + "\"#3\",100,0,false,,1.101258\n",
        run.out().replaceAll("(\\.\\d{6})\\d+", "$1"));
  }

  @Test
  void batchKeepsTheOrderAndALateFaultLeavesTheOldOutput() throws IOException {
    String rows =
        IntStream.rangeClosed(1, 30_000)
            .mapToObj(i -> i + ",0,30\n")
            .collect(Collectors.joining("", "re,mach,theta_deg\n", ""));
    write("in.csv", rows);
    run("batch @in.csv -o @out.csv").succeeded();
    String good = Files.readString(folder.resolve("out.csv"));
    assertEquals(rows, good.replaceAll("(?m),[^,]*,[^,\n]*$", ""));
    assertTrue(good.contains("\n100,0,30,0.29239217121"));
    write("in.csv", rows + "5,fast,30\n");
    run("batch @in.csv -o @out.csv").assertRefused("in.csv: line 30002: mach is 'fast'");
    run("batch @in.csv").assertRefused("line 30002");
    run("batch @in.csv -o @in.csv").assertRefused("is also an input");
    assertEquals(good, Files.readString(folder.resolve("out.csv")));
    assertEquals(2, folder.toFile().list().length);
  }

  @Test
  void batchTakesConditionsFromAboveTheTableAndSaysSo() throws IOException {
    write(
        "in.csv", "# run: 7\n# Tw/T0: 0.5\n\"# gas = he\",\n# mach: varies\nre,mach,id\n100,2,a\n");
    Run run = run("batch @in.csv");
    assertEquals(
        run("eval --re 100 --mach 2 --tw-t0 0.5 --gas he --format json").json().get("cd").number(),
        run.cell(1, 3));
    assertEquals(
        "columns: 're' as re, 'mach' as mach; passed through: 'id'. Conditions: re from its column,"
            + " mach from its column, gas he, tw_t0 0.5, wall diffuse (default)",
        run.err().strip());
  }

  @Test
  void batchNeedsNamesForItsColumns() throws IOException {
    write("in.csv", "100,0\n");
    run("batch @in.csv").assertRefused("--columns");
    assertEquals(1.1012583, run("batch @in.csv --columns re,mach").cell(1, 2), 1e-6);
  }

  @Test
  void validateKeepsItsContract() throws IOException {
    Json json = run("validate --format json").json();
    assertEquals(
        json.get("mean").get("cf_nrmse").number(),
        json.get("cases").items().stream()
            .mapToDouble(each -> each.get("cf_nrmse").number())
            .average()
            .orElseThrow(),
        1e-12);
    assertEquals(0.113, json.get("drag").items().get(0).get("mape").number(), 5e-4);
    write(
        "=a.csv",
        "# format: sphereload-case 1\n"
            + "# re: 100\n"
            + "theta_deg,cp\n"
            + "0,1.21273957159\n"
            + "180,-0.074747478283\n");
    Run csv = run("validate @ --format csv");
    assertEquals(0.1 / 1.287487049873, csv.cell(1, 2), 1e-9);
    assertTrue(csv.out().contains("\n'=a,,"));
  }

  @Test
  void figuresComeWithTheirNumbers() {
    run("figures 3 --format pdf --model refined -o @out").succeeded();
    assertEquals(
        Set.of("figure-03.pdf", "figure-03.csv"), Set.of(folder.resolve("out").toFile().list()));
  }

  @Test
  void importWritesACaseForEachSeriesAndJoinsTwoFiles() throws IOException {
    write("two.csv", "x,../a,b\n10,1,0.1\n90,-0.5,0.2\n");
    run("import @two.csv --re 100 --quantity cp -o @case.csv").assertRefused("'../a', 'b'");
    run("import @two.csv --re 100 --quantity cp --series all -o @case.csv").succeeded();
    assertEquals(Set.of("two.csv", "case-a.csv", "case-b.csv"), Set.of(folder.toFile().list()));
    run("import @two.csv --quantity cf --series b --join @case-a.csv -o @joined.csv").succeeded();
    run("import @two.csv @two.csv --re 100 --quantity cf,cp --series b --series ../a -o @both.csv")
        .succeeded();
    for (String name : List.of("joined.csv", "both.csv")) {
      assertTrue(
          Files.readString(folder.resolve(name))
              .endsWith("theta_deg,cf,cp\n10,0.1,1\n90,0.2,-0.5\n"));
    }
    write("drag.txt", "100 1.09\n1000 0.47\n");
    run("import @drag.txt --quantity cd --columns re,cd -o @drag.csv --plot @drag.png").succeeded();
    assertEquals(
        2,
        run("validate @drag.csv --format json")
            .json()
            .get("drag")
            .items()
            .get(0)
            .get("rows")
            .number());
  }
}
