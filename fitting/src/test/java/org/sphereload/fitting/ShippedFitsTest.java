package org.sphereload.fitting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphereload.data.Curve;
import org.sphereload.data.DataSet;
import org.sphereload.data.Quantity;
import org.sphereload.data.Scores;
import org.sphereload.data.SurfaceCase;
import org.sphereload.io.files.Resources;
import org.sphereload.model.InvalidInputException;
import org.sphereload.model.Model;

/** The fitted models in the jar, and the coefficient file. */
class ShippedFitsTest {
  private static final String SAMPLE =
      Resources.text(ShippedFitsTest.class, "/formats/coefficients-1.json");

  @TempDir Path folder;

  private static FitRecord record(String name) {
    return FittedModel.load(name).fit().orElseThrow();
  }

  /** The commands of docs/fitting.md, less the further fits that only score. */
  @ParameterizedTest
  @ValueSource(strings = {"refit", "refined"})
  void theDocumentedFitGivesTheShippedModel(String name) {
    DataSet data = DataSet.bundled().from(record(name)::used);
    assertEquals(
        record(name).data().size(), data.provenances().size(), "a file has changed since the fit");
    Fit fit =
        name.equals("refit")
            ? new Fit(Model.paper(), data)
                .bounds("reference.b2", 0, 2)
                .bounds("thetaBase.k0", 91, 180)
                .pull(5e-4)
            : new Fit(Model.refined(), data).fromDefaults().staged();
    FitResult again = fit.folds(0).run();
    assertEquals(
        record(name).sumOfSquares(),
        again.record().sumOfSquares(),
        0.005 * record(name).sumOfSquares());
    // Another platform's rounding may move weakly determined values, but not the curves.
    for (SurfaceCase each : data.cases()) {
      each.curves()
          .forEach(
              (quantity, curve) ->
                  assertEquals(
                      0,
                      Curve.of(curve.thetaDeg(), each.predict(Model.named(name), quantity))
                          .nrmse(each.predict(again.model(), quantity)),
                      0.01,
                      each.name()));
    }
    assertArrayEquals(Model.named(name).values(), FittedModel.load(name).model().values());
  }

  @Test
  void refinedMeetsItsCrossValidatedTargets() {
    Scores unseen = record("refined").crossValidated(DataSet.bundled());
    assertTrue(
        unseen.mean(Quantity.CF) <= 0.02
            && unseen.mean(Quantity.CP) <= 0.011
            && unseen.dragMape() <= 0.03,
        unseen::toString);
    Arrays.stream(Quantity.values())
        .forEach(
            quantity ->
                assertTrue(unseen.worst(quantity).orElseThrow().beyondNoise(quantity) <= 0.06));
  }

  @Test
  void refinedHasReverseFlowWhereTheDataHasItAndNowhereElse() {
    for (SurfaceCase data : DataSet.bundled().from(record("refined")::used).cases()) {
      Curve shear = data.curves().get(Quantity.CF);
      double measured =
          data.flow().continuum()
              ? Arrays.stream(shear.values()).min().orElseThrow() / shear.range()
              : 0; // DSMC dips below 0 by noise
      boolean reversed =
          Arrays.stream(data.predict(Model.refined(), Quantity.CF)).anyMatch(cf -> cf < 0);
      assertTrue(reversed ? measured < 0 : measured > -0.015, data.name());
    }
  }

  private FittedModel read(String text) throws IOException {
    return FittedModel.read(Files.writeString(folder.resolve("c.json"), text));
  }

  @Test
  void formatVersion1OpensWhole() throws IOException {
    FittedModel sample = read(SAMPLE);
    assertEquals(SAMPLE, CoefficientFile.text(sample));
    assertEquals(List.of("PM.m2", "PM.m4"), sample.fit().orElseThrow().covariance().names());
    assertNotEquals(Model.paper().value("PM.m2"), sample.model().value("PM.m2"));
    assertArrayEquals(
        sample.model().values(), read("\ufeff" + SAMPLE.replace("\n", "\r\n")).model().values());
    String refined = Resources.text(getClass(), "/formats/coefficients-1-refined.json");
    assertEquals(refined, CoefficientFile.text(read(refined)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          coefficients 1     | coefficients 3     | is newer than this program
          "FM.m2": 0.143     | "FM.m2": "high"    | 'values.FM.m2' is 'high'
          "FM.m2": 0.143     | "FM.m2": NaN       | damaged JSON
          "FM.m2": 0.143     | "FM.m2": 50        | FM.m2 is 50; allowed
          "FM.m2": 0.143,    | ``                 | FM.m2 is missing
          "FM.m2": 0.143     | "FM.mm2": 0.1      | did you mean 'FM.m2'
          "FM.m2": 0.143     | "FM.m4": 0.1       | Duplicate
          "form": "paper"    | "form": "other"    | model form is 'other'
          "lower_triangle"   | "upper"            | is missing
          """)
  void aDamagedFileIsNamed(String good, String bad, String expected) {
    String message =
        assertThrows(InvalidInputException.class, () -> read(SAMPLE.replace(good, bad)))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void aFileCutShortIsRefusedWhereverItEnds() {
    for (int length = 0; length < SAMPLE.length() - 1; length += 13) {
      String text = SAMPLE.substring(0, length);
      assertThrows(InvalidInputException.class, () -> read(text));
    }
  }
}
