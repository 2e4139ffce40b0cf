package org.sphereload.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sphereload.data.Samples.*;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sphereload.data.importing.AngleUnit;
import org.sphereload.data.importing.Imported;
import org.sphereload.data.importing.Importer;
import org.sphereload.data.importing.Origin;
import org.sphereload.data.importing.Position;
import org.sphereload.data.importing.Scale;
import org.sphereload.model.Flow;

/** Each format carries Stokes flow at Re 0.6: Cf = 10 sin θ and Cp = 10 cos θ. */
class ImportFormatsTest {
  private static final Flow FLOW = Flow.of(0.6, 0);
  private static final double[] DEGREES = {30, 60, 90, 120, 150};

  @TempDir Path folder;

  /**
   * A line for each angle. A and R are degrees and radians, F and P the coefficients, X and Y on a
   * sphere of radius 2, U and V the shear vector.
   */
  private static String rows(String pattern) {
    return Arrays.stream(DEGREES)
        .mapToObj(
            degrees -> {
              double sin = Math.sin(Math.toRadians(degrees));
              double cos = Math.cos(Math.toRadians(degrees));
              Map<String, Double> values =
                  Map.of(
                      "A",
                      degrees,
                      "R",
                      Math.toRadians(degrees),
                      "F",
                      10 * sin,
                      "P",
                      10 * cos,
                      "X",
                      -2 * cos,
                      "Y",
                      2 * sin,
                      "U",
                      10 * sin * sin,
                      "V",
                      10 * sin * cos);
              return Pattern.compile("\\{([A-Z])(?:\\*(\\S+?))?(?:\\+(\\S+?))?}")
                  .matcher(pattern)
                  .replaceAll(
                      m ->
                          Double.toString(
                              values.get(m.group(1))
                                      * (m.group(2) == null ? 1 : Double.parseDouble(m.group(2)))
                                  + (m.group(3) == null ? 0 : Double.parseDouble(m.group(3)))));
            })
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private Imported read(Importer importer, String text) {
    return importer.read(write(folder.resolve("in.dat"), text), FLOW);
  }

  private static void assertStokes(Imported imported, Quantity... quantities) {
    assertEquals(Set.of(quantities), imported.onlyCase().curves().keySet());
    imported
        .onlyCase()
        .curves()
        .forEach(
            (quantity, curve) -> {
              assertArrayEquals(DEGREES, curve.thetaDeg(), 1e-9);
              assertArrayEquals(
                  Arrays.stream(DEGREES)
                      .map(Math::toRadians)
                      .map(t -> 10 * (quantity == Quantity.CF ? Math.sin(t) : Math.cos(t)))
                      .toArray(),
                  curve.values(),
                  1e-9);
            });
  }

  private void assertBoth(Importer importer, String text) {
    assertStokes(read(importer, text), Quantity.CF, Quantity.CP);
  }

  private void assertPressure(Importer importer, String text) {
    assertStokes(read(importer.quantity(Quantity.CP), text), Quantity.CP);
  }

  @Test
  void digitizers() {
    assertPressure(new Importer(), rows("{A}; {P}").replace('.', ','));
    assertPressure(
        new Importer().series("Re 1, cold"),
        "a,,Re 1, cold,\nX,Y,X,Y\n" + rows("{A},{F},{A},{P}") + "170,1,,\n");
    assertBoth(new Importer(), "Cf,,Cp,\nX,Y,X,Y\n" + rows("{A},{F},{A},{P}"));
    assertPressure(new Importer().series("Curve2"), "x,Curve1,Curve2\n" + rows("{A},{F},{P}"));
    assertPressure(
        new Importer().series("b"), "x,a\n" + rows("{A},{F}") + "\nx,b\n" + rows("{A},{P}"));
    assertPressure(
        new Importer().series("b"), "# x a\n" + rows("{A} {F}") + "\n\n# x b\n" + rows("{A} {P}"));
    assertPressure(new Importer().series("block 2"), rows("{A} {F}") + "\n" + rows("{A} {P}"));
    assertPressure(
        new Importer(), "1,30,8.660254037844\n2,60,5\n3,90,0\n4,120,-5\n5,150,-8.660254037844\n");
  }

  @Test
  void aProjectWithoutValuesIsReadThroughItsCalibration() {
    String calibration =
        "[{'px':0,'py':0,'dx':'0'},{'px':360,'py':0,'dx':180},{'px':0,'py':100,'dy':0},{'px':0,'py':0,'dy':'10'}]";
    String points = "[" + rows("{'x':{A*2},'y':{P*-10+100}}").strip().replace('\n', ',') + "]";
    assertPressure(
        new Importer(),
        ("{'axesColl':[{'name':'xy','type':'XYAxes','calibrationPoints':"
                + calibration
                + "}],'datasetColl':[{'name':'a','axesName':'xy','data':"
                + points
                + "}]}")
            .replace('\'', '"'));
    assertPressure(
        new Importer(),
        ("{'wpd':{'axesType':'XYAxes','calibration':"
                + calibration
                + ",'dataSeries':[{'name':'a','data':"
                + points
                + "}]}}")
            .replace('\'', '"'));
  }

  @Test
  void solvers() {
    assertBoth(
        new Importer(),
        "TITLE = \"t\"\nVARIABLES = \"theta\"\n\"Cf\", \"Cp\"\nZONE T=\"wall\"\n I=5, F=POINT\n"
            + rows("{A} {F}\n{P}"));
    assertPressure(
        new Importer().series("b"),
        "variables=theta,cp\nzone t=\"a\" i=5 datapacking=block\n"
            + rows("{A}")
            + "5*0.0D0\nzone t=\"b\" i=5 datapacking=block varsharelist=([1]=1)\n"
            + rows("{P}"));
    assertPressure(
        new Importer(),
        "variables=x,y,cp\nzone n=5 e=2 f=fepoint et=lineseg\n"
            + rows("{X} {Y} {P}")
            + "1 2\n2 3\n");
    assertPressure(
        new Importer().position(Position.X).radius(2),
        "(title \"Cp\")\n"
            + "(labels \"Position\" \"Pressure Coefficient\")\n\n"
            + "((xy/key/label \"wall\")\n"
            + rows("{X}\t{P}")
            + ")\n");
    assertBoth(
        new Importer(),
        "\"PointID\",\"x\",\"y\",\"Pressure_Coefficient\",\"Skin_Friction_Coefficient_x\",\"Skin_Friction_Coefficient_y\"\n"
            + rows("7, {X}, {Y}, {P}, {U}, {V}"));
    assertBoth(
        new Importer().pInf(100).qInf(4).centre(0, 0, 5).flowDirection(0, 0, -1),
        "\"p\",\"wallShearStress:0\",\"wallShearStress:1\",\"wallShearStress:2\",\"vtkValidPointMask\",\"Points:0\",\"Points:1\",\"Points:2\"\n"
            + rows("{P*4+100},{V*-4},0,{U*4},1,{Y},0,{X*-1+5}")
            + "0,0,0,0,0,9,9,9\n");
  }

  @Test
  void twoOpenFoamFilesJoinInOneCase() {
    String pressure = "# p  FACE_DATA 5\n#  x  y  z  p\n" + rows("{X} {Y} 0 {P*0.5}");
    Importer importer = new Importer().pInf(0).qInf(0.5);
    Imported joined =
        read(importer, pressure)
            .join(
                read(
                    importer,
                    "# wallShearStress  FACE_DATA 5\n"
                        + "#  x  y  z  wallShearStress_x  wallShearStress_y  wallShearStress_z\n"
                        + rows("{X} {Y} 0 {U*-0.5} {V*-0.5} 0")));
    assertStokes(joined, Quantity.CF, Quantity.CP);
    assertTrue(
        joined.onlyCase().provenance().get("conversions").contains("sign of the shear turned"));
    assertRefused("divided by density", () -> read(new Importer(), pressure));
    assertRefused("declares 6 rows", () -> read(importer, pressure.replace("DATA 5", "DATA 6")));
    assertRefused(
        "no column holds the shear", () -> read(importer.quantity(Quantity.CF), pressure));
  }

  @Test
  void positionsAndScalings() {
    assertPressure(new Importer().angleUnit(AngleUnit.RAD), rows("{R} {P}"));
    assertPressure(new Importer(), "angle cp\n[rad] [-]\n" + rows("{R} {P}"));
    assertPressure(new Importer().origin(Origin.REAR), rows("{A*-1+180} {P}"));
    assertPressure(new Importer(), "x/D,Cp\n" + rows("{X*0.25+0.5},{P}"));
    assertPressure(new Importer().radius(3), "arc_length,Cp\n" + rows("{R*3},{P}"));
    assertPressure(new Importer().pInf(1000).qInf(100), "theta,p (kPa)\n" + rows("{A},{P*0.1+1}"));
    assertBoth(
        new Importer(), "theta,cf,cp\n" + rows("{A},{F},{P}") + rows("{A*-1+360},{F*-1},{P}"));
    assertBoth(
        new Importer(),
        "x,y,z,cf,cp\n" + rows("{X},{Y},0,{F*1.1},{P}") + rows("{X},0,{Y},{F*0.9},{P}"));
    assertStokes(
        read(new Importer(), "θ (°);Cf·√Re\n" + rows("{A};{F*" + Math.sqrt(0.6) + "}")),
        Quantity.CF);
  }

  /** NACA 1135 at M 2: p02/p1 is 5.640 and p01/p1 is 7.824, and q/p1 is 2.8. */
  @Test
  void aSupersonicPressureRatioMustNameItsReference() {
    Path file = write(folder.resolve("p.csv"), "theta_deg,p/p0\n0,1\n90,0.1\n");
    assertRefused("--scale pitot", () -> new Importer().read(file, Flow.of(100, 2)));
    assertEquals(
        4.640 / 2.8,
        new Importer()
            .scale(Scale.PITOT)
            .read(file, Flow.of(100, 2))
            .onlyCase()
            .curves()
            .get(Quantity.CP)
            .values()[0],
        1e-3);
    assertEquals(
        6.824 / 2.8,
        new Importer()
            .scale(Scale.P0)
            .read(file, Flow.of(100, 2))
            .onlyCase()
            .curves()
            .get(Quantity.CP)
            .values()[0],
        1e-3);
  }

  @Test
  void aWorkbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("notes").value(0, 0, "nothing here");
      var sheet = book.newWorksheet("data");
      sheet.value(0, 0, "Run 7");
      sheet.value(2, 1, "theta");
      sheet.value(2, 2, "Cp");
      for (int i = 0; i < DEGREES.length; i++) {
        sheet.value(3 + i, 1, DEGREES[i]);
        sheet.value(3 + i, 2, 10 * Math.cos(Math.toRadians(DEGREES[i])));
      }
    }
    assertStokes(
        new Importer().read(write(folder.resolve("book.xlsx"), bytes.toByteArray()), FLOW),
        Quantity.CP);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              12,5,0,83\\n20,5,0,61                 | --decimal comma
              #REF!,1\\n20,0.5\\n30,0.2             | line 1: a value is '#REF!'
          ,1\\n20,0.5\\n30,0.2                  | has a value but no position
          10\\n20,0.5\\n30,0.2                  | line 1: has 1 field where
          0.1,1\\n3.1,0.2                       | --angle-unit
              10,1\\n20,0.5,7\\n30,0.2              | line 2: has 3 fields
              10,1\\n20\\n30,0.2                    | line 2: has 1 field where
              10,1\\n20,abc\\n30,0.2                | line 2: a value is 'abc'
              10,1\\nabc,0.5\\n30,0.2               | line 2:
              1o,1.5\\n20,0.5\\n30,0.2              | line 1: could be a header
              theta,cp\\n10,NaN\\n20,0.5            | line 2: 'cp' is 'NaN'
              x,a,b\\n10,1,2\\n20,1,3               | 'a', 'b'
              theta,cf\\n10,1\\n20,2                | no column holds the pressure
              x/D,cp\\n0.1,1\\n0.4,0                | --origin
              x,y,cp\\n1,0,1\\n5,5,0                | --centre
              x,y,Density\\n1,0,1\\n0,1,0           | no column holds the pressure
              theta,p\\n10,1e5\\n20,9e4             | --p-inf
              theta\\tcp\\n10\\t1,250\\n20\\t2,500  | --decimal
          """)
  void whatIsAmbiguousOrBrokenIsNamed(String text, String expected) {
    assertRefused(
        expected, () -> read(new Importer().quantity(Quantity.CP), text.translateEscapes()));
  }

  @Test
  void theFlagSettlesBareDecimalCommas() {
    Curve curve =
        read(new Importer().quantity(Quantity.CP).decimal("comma"), "12,5,0,83\n20,5,-0,61")
            .onlyCase()
            .curves()
            .get(Quantity.CP);
    assertArrayEquals(new double[] {12.5, 20.5}, curve.thetaDeg());
    assertArrayEquals(new double[] {0.83, -0.61}, curve.values());
  }

  @Test
  void suspectDataIsWarnedOf() {
    SurfaceCase good = DataSet.bundled().named("air-re300-m2-tw1");
    double[] thetaDeg = good.curves().get(Quantity.CP).thetaDeg();
    double[] cp = good.curves().get(Quantity.CP).values();
    BiFunction<DoubleUnaryOperator, Double, String> warnings =
        (angle, factor) ->
            new Importer()
                .read(
                    write(
                        folder.resolve("w.csv"),
                        IntStream.range(0, cp.length)
                            .mapToObj(i -> angle.applyAsDouble(thetaDeg[i]) + "," + factor * cp[i])
                            .collect(Collectors.joining("\n", "theta_deg,cp\n", ""))),
                    good.flow())
                .warnings()
                .toString();
    assertEquals("[]", warnings.apply(a -> a, 1.0));
    assertTrue(warnings.apply(a -> 180 - a, 1.0).contains("mirrored"));
    assertTrue(warnings.apply(Math::toRadians, 1.0).contains("radians"));
    assertTrue(warnings.apply(a -> a, 2.0).contains("constant factor"));
  }

  /** The counts are those given with the samples. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tecplot-cp-gregory.dat       | {alpha=0=25, alpha=10=24, alpha=15=24}
          fluent-axial-velocity.xy     | {inlet=46, outlet=46, x=100d=46, x=10d=46, x=20d=46}
          wpd-all-datasets.csv         | {7B=16, 70B=16, 13B=13, 34B v2=12}
          wpd-single-decimal-comma.csv | {series 1=96}
          engauge-stacked.csv          | {Curve1=39, Curve2=36, Curve3=40}
          wpd-project-v4.json          | {xy data=144}
          """)
  void realFilesListTheirSeries(String file, String expected) {
    assertEquals(expected, new Importer().list(shared("formats/" + file)).toString());
  }

  @Test
  void aRealCalibrationGivesTheStoredValues() throws IOException {
    Path project = shared("formats/wpd-project-v4.json");
    Importer importer = new Importer().quantity(Quantity.CP).angleUnit(AngleUnit.DEG);
    assertSameCurves(
        importer.read(project, FLOW).onlyCase(),
        read(importer, Files.readString(project).replace("\"value\"", "\"gone\"")).onlyCase(),
        1e-12);
  }

  @Test
  void aRealDumpGivesTheCaseThatWasReducedFromIt() {
    SurfaceCase reduced = DataSet.bundled().named("he-m2-kn0.2-diffuse");
    SurfaceCase imported =
        new Importer()
            .columns("press", "shx", "shy")
            .pInf(0.0491245)
            .qInf(0.163748)
            .read(shared("formats/sparta-he-m2-kn0.2-diffuse.dump"), reduced.flow())
            .onlyCase();
    for (Quantity quantity : Quantity.values()) {
      double[] fine = imported.curves().get(quantity).values();
      assertArrayEquals(
          reduced.curves().get(quantity).values(),
          IntStream.range(0, 36).mapToDouble(i -> (fine[2 * i] + fine[2 * i + 1]) / 2).toArray(),
          1e-4);
    }
  }

  @Test
  void aDumpAveragesItsSampledFramesById() {
    String head =
        "ITEM: TIMESTEP\n0\nITEM: NUMBER OF SURFS\n2\nITEM: SURFS id v1x v1y v2x v2y f_a[1]\n";
    String dump =
        head
            + "1 -1 0 0 1 0\n2 0 1 1 0 0\n"
            + head
            + "1 -1 0 0 1 5\n2 0 1 1 0 1\n"
            + head
            + "2 0 1 1 0 3\n1 -1 0 0 1 7\n";
    Curve curve =
        read(new Importer().columns("press").pInf(2).qInf(2), dump)
            .onlyCase()
            .curves()
            .get(Quantity.CP);
    assertArrayEquals(new double[] {45, 135}, curve.thetaDeg(), 1e-12);
    assertArrayEquals(new double[] {2, 0}, curve.values());
    assertRefused("--columns", () -> read(new Importer(), dump));
  }
}
