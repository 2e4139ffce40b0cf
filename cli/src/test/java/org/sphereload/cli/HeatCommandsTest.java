package org.sphereload.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sphereload.io.json.Json;

/** Heat in eval, batch and validate. */
class HeatCommandsTest extends CommandsInAFolder {
  @Test
  void theWattsOfASphereAreTheSumOfItsFlux() {
    Json json =
        run("eval --model refined2 --diameter 1e-5 --speed 700 --temperature 300 --pressure 1e4"
                + " --wall-temperature 250 --angles 0.25:179.75:0.5 --format json")
            .json();
    double sum =
        json.get("points").items().stream()
            .mapToDouble(
                point ->
                    point.get("q_w_m2").number()
                        * Math.sin(Math.toRadians(point.get("theta_deg").number())))
            .sum();
    assertEquals(1, sum * Math.PI / 360 * 2 * Math.PI * 25e-12 / json.get("heat_w").number(), 1e-4);
    assertEquals(250, json.get("wall_k").number(), 1e-9);
  }

  @Test
  void atMach0ThereIsANusseltNumberButNoCh() throws IOException {
    assertEquals(
        2,
        run("eval --model refined2 --re 1e-9 --format json").json().get("nusselt").number(),
        1e-6);
    write("flows.csv", "re,mach,theta_deg\n10,0,30\n10,1,30\n");
    List<String> lines =
        run("batch @flows.csv --model refined2").succeeded().out().lines().toList();
    assertEquals("re,mach,theta_deg,cf,cp,ch", lines.get(0));
    assertTrue(lines.get(1).endsWith(",") && !lines.get(2).endsWith(","));
  }

  @Test
  void aModelWithoutHeatKeepsItsColumnsAndSaysSoWhenAsked() throws IOException {
    write("flows.csv", "re,mach\n10,1\n");
    assertTrue(run("batch @flows.csv --model refined").out().startsWith("re,mach,cd\n"));
    assertTrue(
        run("batch @flows.csv --model refined2").out().startsWith("re,mach,cd,nusselt,recovery\n"));
    run("eval --re 10 --mach 1 --heat").assertRefused("has no heat flux");
  }

  @Test
  void theNearestCasesComeWithTheirErrors() {
    Json nearest =
        run("eval --model refined2 --re 300 --mach 2 --continuum --nearest --format json")
            .json()
            .get("nearest")
            .items()
            .get(0);
    assertEquals("air-re300-m2-tw1", nearest.get("name").text());
    assertTrue(nearest.get("cf_nrmse").number() > 0);
  }
}
