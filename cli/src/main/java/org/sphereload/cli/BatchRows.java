package org.sphereload.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sphereload.data.Condition;
import org.sphereload.data.Conditions;
import org.sphereload.data.FlowColumns;
import org.sphereload.fitting.FittedModel;
import org.sphereload.io.files.Line;
import org.sphereload.io.tables.DecimalMark;
import org.sphereload.io.tables.NamedTable;
import org.sphereload.io.text.CsvText;
import org.sphereload.io.text.Faults;
import org.sphereload.io.text.Numbers;
import org.sphereload.model.Flow;
import org.sphereload.model.InvalidInputException;
import org.sphereload.model.Loads;

/** Turns rows of flows into rows of results. Thread-safe. */
final class BatchRows {
  /** How often a warning came up, and where first. */
  record Tally(long count, int firstLine) {
    Tally plus(Tally later) {
      return new Tally(count + later.count, firstLine);
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Result(byte[] bytes, int rows, Map<String, Tally> warnings) {}

  private final NamedTable table;
  private final FittedModel fitted;
  private final FlowColumns flows;
  private final int angle;
  private final List<String> added;

  BatchRows(NamedTable table, FittedModel fitted) {
    this.table = table;
    this.fitted = fitted;
    flows = new FlowColumns(table, new Conditions());
    angle = table.degreesColumn();
    added = angle < 0 ? List.of("cd") : List.of("cf", "cp");
    if (Stream.of(Condition.RE, Condition.MACH, Condition.KN).filter(flows::has).count() < 2) {
      throw new InvalidInputException(
          "the table needs the columns re and mach; it has " + Faults.listed(table.names()));
    }
  }

  static boolean reads(String key) {
    return key.equals("theta") || key.equals("thetadeg") || FlowColumns.reads(key);
  }

  private boolean clashes(String name) {
    return added.contains(name.toLowerCase(Locale.ROOT));
  }

  String header() {
    return CsvText.row(
        Stream.concat(
                table.names().stream().map(name -> clashes(name) ? name + "_input" : name),
                added.stream())
            .toArray());
  }

  List<String> notes() {
    return Stream.concat(
            table.names().stream()
                .filter(this::clashes)
                .map(name -> "the input's column " + name + " is kept as " + name + "_input"),
            unusedConditions().stream())
        .toList();
  }

  /**
   * A case or drag file gives conditions above its table, and its user may expect them to count.
   */
  private Optional<String> unusedConditions() {
    List<String> keys =
        table.above().stream()
            .map(line -> line.text().split("[:=]", 2))
            .filter(entry -> entry.length == 2)
            .flatMap(entry -> Condition.named(entry[0]).stream())
            .filter(condition -> !flows.has(condition))
            .map(Condition::key)
            .distinct()
            .toList();
    return keys.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the lines above the table give "
                + String.join(", ", keys)
                + ", which batch does not use; make each a column, or give a case or drag file to"
                + " 'validate'");
  }

  Result evaluate(List<Line> lines) {
    StringBuilder text = new StringBuilder(100 * lines.size());
    Map<String, Tally> warnings = new LinkedHashMap<>();
    double[][] point = new double[3][1];
    for (Line line : lines) {
      List<String> cells = table.cells(line);
      try {
        Flow flow = flows.flow(cells);
        if (angle >= 0) {
          point[0][0] = table.dialect().number("theta_deg", cells.get(angle));
        }
        appendInput(cells, point[0][0], text);
        appendResults(fitted.model().at(flow), point, text);
        for (String warning : fitted.warnings(flow)) {
          warnings.merge(warning, new Tally(1, line.number()), Tally::plus);
        }
      } catch (InvalidInputException e) {
        throw e.at("line " + line.number());
      }
    }
    return new Result(text.toString().getBytes(UTF_8), lines.size(), warnings);
  }

  private void appendInput(List<String> cells, double thetaDeg, StringBuilder text) {
    boolean pointed = table.dialect().decimal() == DecimalMark.POINT;
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      text.append(
              pointed && Numbers.isPlain(cell)
                  ? cell
                  : CsvText.cell(
                      i == angle ? Numbers.respell(cell, thetaDeg) : flows.clean(i, cell)))
          .append(',');
    }
  }

  /** The point holds the angle, then room for Cf and Cp. */
  private void appendResults(Loads loads, double[][] point, StringBuilder text) {
    if (angle < 0) {
      text.append(finite(loads.drag().total())).append('\n');
      return;
    }
    loads.fill(point[0], point[1], point[2]);
    text.append(finite(point[1][0])).append(',').append(finite(point[2][0])).append('\n');
  }

  private String finite(double value) {
    ModelOption.requireFinite(fitted.model(), value);
    return Numbers.exact(value);
  }
}
