package org.sphereload.data;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.sphereload.io.files.Line;
import org.sphereload.io.flows.FlowColumns;
import org.sphereload.io.flows.StatedFlow;
import org.sphereload.io.headings.Heading;
import org.sphereload.io.headings.Role;
import org.sphereload.io.tables.Cells;
import org.sphereload.io.tables.NamedTable;
import org.sphereload.io.text.CsvText;
import org.sphereload.io.text.Faults;
import org.sphereload.io.text.Limits;
import org.sphereload.model.InvalidInputException;

/** The table of a drag file. */
final class DragFile {
  static final String FORMAT = "sphereload-drag";
  static final int VERSION = 1;

  private DragFile() {}

  static boolean reads(Heading heading) {
    return heading.role() == Role.CD || heading.role().kind() == Role.Kind.CONDITION;
  }

  static List<DragTable.Row> rows(NamedTable table, FileHeader header, Consumer<String> warnings) {
    int cd = table.column(Role.CD, Heading.Part.VALUE);
    int error = table.column(Role.CD, Heading.Part.ERROR);
    if (cd < 0) {
      throw new InvalidInputException(
          "the table has no column cd; it has " + Faults.listed(table.names()));
    }
    FlowColumns flows = new FlowColumns(table.headings(), header.conditions());
    Set<String> doubts = new LinkedHashSet<>(flows.warnings(new StatedFlow()));
    List<DragTable.Row> rows = new ArrayList<>();
    for (Line line; (line = table.nextRow(header::add)) != null; ) {
      Limits.check(rows.size() + 1L, Limits.ROWS, "rows");
      List<String> cells = table.cells(line);
      if (Cells.isMissing(cells.get(cd))) {
        continue;
      }
      try {
        StatedFlow stated = flows.read(cells, table.dialect());
        rows.add(
            new DragTable.Row(
                stated.flow(), table.number("cd", cells, cd), table.error("cd_err", cells, error)));
        stated.wallWarning().ifPresent(doubts::add);
      } catch (InvalidInputException e) {
        throw e.at("line " + line.number());
      }
    }
    doubts.forEach(doubt -> warnings.accept(doubt.replaceFirst(", or map it.*", "")));
    return rows;
  }

  /** Conditions that all rows share go into the header, the others into columns. */
  static String text(DragTable table) {
    Map<String, Object> shared = FileHeader.entriesOf(table.rows().get(0).flow());
    List<String> columns = new ArrayList<>(shared.keySet());
    shared.remove("re");
    shared.remove("mach");
    table
        .rows()
        .forEach(row -> shared.entrySet().retainAll(FileHeader.entriesOf(row.flow()).entrySet()));
    columns.removeAll(shared.keySet());
    columns.add("cd");
    if (table.rows().stream().anyMatch(row -> !Double.isNaN(row.error()))) {
      columns.add("cd_err");
    }
    StringBuilder text =
        new StringBuilder(FileHeader.text(FORMAT + " " + VERSION, shared, table.provenance()))
            .append(CsvText.row(columns.toArray()));
    for (DragTable.Row row : table.rows()) {
      Map<String, Object> cells = FileHeader.entriesOf(row.flow());
      cells.putAll(Map.of("cd", row.cd(), "cd_err", row.error()));
      text.append(CsvText.row(columns.stream().map(cells::get).toArray()));
    }
    return text.toString();
  }
}
