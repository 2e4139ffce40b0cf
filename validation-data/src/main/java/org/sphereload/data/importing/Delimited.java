package org.sphereload.data.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sphereload.io.files.Line;
import org.sphereload.io.files.LineReader;
import org.sphereload.io.files.Sheet;
import org.sphereload.io.tables.DecimalMark;
import org.sphereload.io.tables.Dialect;
import org.sphereload.io.tables.Label;
import org.sphereload.io.tables.TextSample;
import org.sphereload.io.text.Faults;
import org.sphereload.io.text.Limits;

/** Delimited text: one table, or several stacked as Engauge and gnuplot write them. */
final class Delimited {
  private final Dialect dialect;
  private final Budget budget;
  private final List<Series> series = new ArrayList<>();
  private final List<Line> headings = new ArrayList<>();
  private @Nullable DelimitedTable table;

  private Delimited(Dialect dialect, Budget budget) {
    this.dialect = dialect;
    this.budget = budget;
  }

  static List<Series> read(LineReader lines, DecimalMark decimal, Budget budget) {
    TextSample text = new TextSample(lines, decimal);
    Delimited file = new Delimited(text.dialect(), budget);
    int labelColumns = file.labelColumns(text.lines());
    for (Line line; (line = text.next()) != null; ) {
      file.take(line, labelColumns);
    }
    file.finish();
    return file.series;
  }

  /** A workbook's sheets; one of notes, without rows of numbers, yields nothing. */
  static List<Series> readSheets(List<Sheet> sheets, DecimalMark decimal, Budget budget) {
    List<Series> all = new ArrayList<>();
    for (Sheet sheet : sheets) {
      for (Series each :
          Faults.at(
              "sheet " + Faults.quoted(sheet.name()), () -> read(sheet.lines(), decimal, budget))) {
        all.add(new Series((sheet.name() + " " + each.name()).strip(), each.columns()));
      }
    }
    return all;
  }

  /** How many columns of words come before the numbers, in most rows. */
  private int labelColumns(List<Line> sample) {
    Map<Long, Long> counts =
        sample.stream()
            .filter(line -> !line.isComment())
            .map(dialect::split)
            .filter(cells -> cells.stream().filter(Dialect::isNumber).count() >= 2)
            .collect(
                Collectors.groupingBy(
                    cells ->
                        cells.stream()
                            .takeWhile(cell -> !cell.isEmpty() && !Dialect.isNumber(cell))
                            .count(),
                    TreeMap::new,
                    Collectors.counting()));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(entry -> entry.getKey().intValue())
        .orElse(0);
  }

  private void take(Line line, int labelColumns) {
    if (line.isBlank()) {
      if (table != null) {
        table.markGap();
      }
    } else if (line.isComment() || !isRow(line, labelColumns)) {
      headings.add(line);
      Limits.check(headings.size(), Limits.HEADER_LINES, "lines without a row of numbers");
    } else {
      if (table == null || table.isEndedBy(headings)) {
        if (table != null) {
          series.addAll(table.series(series.size()));
        }
        table = new DelimitedTable(Heading.of(headings, line, dialect), dialect, budget);
      } else {
        refuseStrayText();
      }
      headings.clear();
      table.add(line);
    }
  }

  /** A row starts with a number, or with a missing one; all else is a title or a heading. */
  private boolean isRow(Line line, int labelColumns) {
    List<String> cells =
        dialect.split(line).stream().skip(labelColumns).filter(cell -> !cell.isEmpty()).toList();
    if (cells.isEmpty() || Label.areUnits(cells)) {
      return false;
    }
    boolean numberFirst =
        Dialect.isNumber(cells.get(0)) || cells.get(0).matches("(?i)[-+]?(nan|inf|infinity|#.*)");
    // Above a table, a title may start with a year: there most cells must be numbers.
    return numberFirst
        && (table != null || 2 * cells.stream().filter(Dialect::isNumber).count() >= cells.size());
  }

  private void refuseStrayText() {
    for (Line line : headings) {
      if (!line.isComment()) {
        throw line.fault(
            Faults.quoted(line.text())
                + " lies within the table but is no row of numbers; correct it, or start it with"
                + " #");
      }
    }
  }

  private void finish() {
    if (table != null) {
      if (!table.isEndedBy(headings)) {
        refuseStrayText();
      }
      series.addAll(table.series(series.size()));
    }
  }
}
