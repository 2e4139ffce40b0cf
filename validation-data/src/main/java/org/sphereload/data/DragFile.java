package org.sphereload.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sphereload.io.files.Line;
import org.sphereload.io.tables.Dialect;
import org.sphereload.io.tables.NamedTable;
import org.sphereload.io.text.CsvText;
import org.sphereload.io.text.Faults;
import org.sphereload.io.text.Limits;
import org.sphereload.model.InvalidInputException;

/** The table of a drag file. */
final class DragFile {
  static final String FORMAT = "sphereload-drag";
  static final int VERSION = 1;
  static final Set<String> KEYS = Set.of("cd", "cderr");

  private DragFile() {}

  static List<DragTable.Row> rows(NamedTable table, FileHeader header) {
    int cd = table.column("cd"::equals);
    int error = table.column("cderr"::equals);
    if (cd < 0) {
      throw new InvalidInputException(
          "the table has no column cd; it has " + Faults.listed(table.names()));
    }
    FlowColumns flows = new FlowColumns(table, header.conditions());
    List<DragTable.Row> rows = new ArrayList<>();
    for (Line line; (line = table.nextRow(header::add)) != null; ) {
      Limits.check(rows.size() + 1L, Limits.ROWS, "rows");
      List<String> cells = table.cells(line);
      Dialect dialect = table.dialect();
      if (!cells.get(cd).isEmpty()) {
        rows.add(
            Faults.at(
                "line " + line.number(),
                () ->
                    new DragTable.Row(
                        flows.flow(cells),
                        dialect.number("cd", cells.get(cd)),
                        error < 0 || cells.get(error).isEmpty()
                            ? Double.NaN
                            : dialect.number("cd_err", cells.get(error)))));
      }
    }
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
