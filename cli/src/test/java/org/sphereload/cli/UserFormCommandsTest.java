package org.sphereload.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserFormCommandsTest {
  @TempDir Path folder;

  private Run run(String line) {
    return Run.of(folder, line);
  }

  @Test
  void aPrintedFormIsAModelInAnyEncoding() throws IOException {
    Files.writeString(
        folder.resolve("my.eq"),
        run("form refit").succeeded().out().replace("\n", "\r\n"),
        StandardCharsets.UTF_16);
    assertEquals(
        run("eval --re 30 --mach 2 --model refit --format csv").out(),
        run("eval --re 30 --mach 2 --model @my.eq --format csv").succeeded().out());
  }

  @Test
  void aFitOfAFormCanBeSentAlone() throws IOException {
    Files.writeString(
        folder.resolve("my.eq"), "form mine extends paper\ncoefficient level = 1\nf_m = level\n");
    run("fit --model @my.eq -o @my.eq").assertRefused("is also an input");
    run("fit --model @my.eq --free level --folds 0 --staged -o @my.json").succeeded();
    Files.delete(folder.resolve("my.eq"));
    double level =
        run("eval --re 30 --mach 2 --model @my.json --format json")
            .json()
            .get("intermediates")
            .get("f_m")
            .number();
    assertTrue(
        level > 0.5 && level < 0.9 && run("form @my.json").out().contains("level = " + level));
  }

  @Test
  void aMistakeIsShownOnItsOwnLines() throws IOException {
    Files.writeString(folder.resolve("my.eq"), "form mine extends paper\nf_m = mahc\n");
    Run run = run("validate --model @my.eq");
    assertEquals(
        List.of(2, "  f_m = mahc", "        ^"),
        List.of(run.exit(), run.err().lines().toList().get(1), run.err().lines().toList().get(2)));
  }

  @Test
  void aNaNInABatchNamesItsLineAndItsEquation() throws IOException {
    Files.writeString(folder.resolve("my.eq"), "form mine extends paper\nf_m = sqrt(1 - mach)\n");
    Files.writeString(folder.resolve("in.csv"), "re,mach\n10,0.5\n10,2\n");
    Run run = run("batch @in.csv --model @my.eq");
    run.assertRefused("line 3: the model 'my' is not finite at re 10, mach 2");
    run.assertRefused("first, f_m, at ");
  }

  @Test
  void aStrictCheckFailsOnAFault() {
    assertEquals(
        List.of(0, 1), List.of(run("check --format json").exit(), run("check --strict").exit()));
  }
}
