package org.sphereload.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.sphereload.io.files.Line;
import org.sphereload.io.tables.Dialect;
import org.sphereload.io.tables.NamedTable;
import org.sphereload.io.text.CsvText;
import org.sphereload.io.text.Faults;
import org.sphereload.io.text.Limits;
import org.sphereload.model.InvalidInputException;

/** The table of a case file. */
final class CaseFile {
  static final String FORMAT = "sphereload-case";
  static final int VERSION = 1;
  static final Set<String> KEYS = Set.of("theta", "thetadeg", "cf", "cp", "cferr", "cperr");

  private CaseFile() {}

  static Map<Quantity, Curve> curves(NamedTable table, FileHeader header) {
    int angle = table.degreesColumn();
    if (angle < 0) {
      throw new InvalidInputException(
          "the table has no column theta_deg; it has " + Faults.listed(table.names()));
    }
    List<Points> curves =
        Arrays.stream(Quantity.values())
            .map(quantity -> new Points(table, quantity))
            .filter(points -> points.place >= 0)
            .toList();
    if (curves.isEmpty()) {
      throw new InvalidInputException(
          "the table has neither a column cf nor cp; it has " + Faults.listed(table.names()));
    }
    int rows = 0;
    for (Line line; (line = table.nextRow(header::add)) != null; ) {
      Limits.check(++rows, Limits.ROWS, "rows");
      List<String> cells = table.cells(line);
      try {
        for (Points points : curves) {
          points.add(cells, angle, table.dialect());
        }
      } catch (InvalidInputException e) {
        throw e.at("line " + line.number());
      }
    }
    Map<Quantity, Curve> found = new EnumMap<>(Quantity.class);
    for (Points points : curves) {
      double[] thetaDeg = points.thetaDeg.build().toArray();
      if (thetaDeg.length > 0) {
        found.put(
            points.quantity,
            Curve.of(thetaDeg, points.values.build().toArray(), points.errors.build().toArray()));
      }
    }
    return found;
  }

  /** The points of one quantity, as the rows come. */
  private static final class Points {
    final Quantity quantity;
    final int place;
    final int errorPlace;
    final DoubleStream.Builder thetaDeg = DoubleStream.builder();
    final DoubleStream.Builder values = DoubleStream.builder();
    final DoubleStream.Builder errors = DoubleStream.builder();

    Points(NamedTable table, Quantity quantity) {
      this.quantity = quantity;
      place = table.column(quantity.key()::equals);
      errorPlace = table.column((quantity.key() + "err")::equals);
    }

    void add(List<String> cells, int anglePlace, Dialect dialect) {
      if (cells.get(place).isEmpty()) {
        return;
      }
      double angle = dialect.number("theta_deg", cells.get(anglePlace));
      double value = dialect.number(quantity.key(), cells.get(place));
      double error =
          errorPlace < 0 || cells.get(errorPlace).isEmpty()
              ? Double.NaN
              : dialect.number(quantity.key() + "_err", cells.get(errorPlace));
      Curve.checkPoint(angle, value, error);
      thetaDeg.add(angle);
      values.add(value);
      errors.add(error);
    }
  }

  /** A row for each angle of either curve, with empty cells where the other has no point. */
  static void write(SurfaceCase data, OutputStream out) throws IOException {
    double[] thetaDeg =
        data.curves().values().stream()
            .flatMapToDouble(curve -> Arrays.stream(curve.thetaDeg()))
            .sorted()
            .toArray();
    @SuppressWarnings("ArrayRecordComponent")
    record Cells(double[] thetaDeg, double[] values) {
      double at(double angle) {
        int place = Arrays.binarySearch(thetaDeg, angle);
        return place < 0 ? Double.NaN : values[place];
      }
    }
    Map<String, Cells> columns =
        new LinkedHashMap<>(Map.of("theta_deg", new Cells(thetaDeg, thetaDeg)));
    data.curves()
        .forEach(
            (quantity, curve) -> {
              double[] own = curve.thetaDeg();
              columns.put(quantity.key(), new Cells(own, curve.values()));
              if (Arrays.stream(curve.errors()).anyMatch(Double::isFinite)) {
                columns.put(quantity.key() + "_err", new Cells(own, curve.errors()));
              }
            });
    out.write(
        (FileHeader.text(
                    FORMAT + " " + VERSION, FileHeader.entriesOf(data.flow()), data.provenance())
                + CsvText.row(columns.keySet().toArray()))
            .getBytes(UTF_8));
    for (int i = 0; i < thetaDeg.length; i++) {
      double angle = thetaDeg[i];
      if (i == 0 || angle != thetaDeg[i - 1]) {
        out.write(
            CsvText.row(columns.values().stream().map(cells -> cells.at(angle)).toArray())
                .getBytes(UTF_8));
      }
    }
  }
}
