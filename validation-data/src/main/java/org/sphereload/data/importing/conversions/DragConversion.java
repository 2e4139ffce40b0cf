package org.sphereload.data.importing.conversions;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sphereload.data.DragTable;
import org.sphereload.data.importing.series.Column;
import org.sphereload.data.importing.series.Series;
import org.sphereload.io.flows.FlowColumns;
import org.sphereload.io.flows.StatedFlow;
import org.sphereload.io.headings.Heading;
import org.sphereload.io.headings.Role;
import org.sphereload.io.tables.DecimalMark;
import org.sphereload.io.tables.Dialect;
import org.sphereload.io.text.Faults;
import org.sphereload.model.InvalidInputException;

/** Turns a series into the rows of a drag table. */
public final class DragConversion {
  /** The cells of a {@link Column} are already clean. */
  private static final Dialect CLEAN = new Dialect(',', DecimalMark.POINT, false);

  private DragConversion() {}

  /**
   * The rows that have a drag coefficient.
   *
   * @param columnsOverrule whether the user's conditions are only defaults for what no column gives
   */
  public static List<DragTable.Row> rows(
      Series series, SeriesConditions conditions, boolean columnsOverrule, ImportLog log) {
    Optional<Column> named = series.find(Role.CD);
    List<Column> others =
        series.everyColumn().stream()
            .filter(column -> column.hasNumbers() || column.role().isWord())
            .toList();
    List<Heading> headings =
        others.stream()
            .map(
                column ->
                    column.role().isCondition() || column.role() == Role.PRESSURE
                        ? column.heading()
                        : Heading.ignored(column.name()))
            .toList();
    Set<Role> inColumns = new FlowColumns(headings, new StatedFlow()).inColumns();
    if (inColumns.isEmpty() || (named.isEmpty() && series.columns().size() != 1)) {
      throw new InvalidInputException(
          "a drag table needs the columns cd and re or mach; there are "
              + series.columnNames()
              + ". Name them with --columns, such as --columns re,cd");
    }
    Column drag =
        named.map(log::used).orElseGet(() -> log.used(series.columns().get(0), Role.CD.toString()));
    FlowColumns flows = new FlowColumns(headings, conditions.inText(series, inColumns));
    IntStream.range(0, others.size())
        .forEach(
            i ->
                flows
                    .reading(i)
                    .ifPresent(
                        heading ->
                            log.used(
                                heading.role().isWord() ? others.get(i) : others.get(i).numeric(),
                                heading.meaning())));
    StatedFlow given = conditions.given().copy();
    if (columnsOverrule) {
      flows
          .inColumns()
          .forEach(
              role ->
                  given.without(
                      role == Role.TW_TINF
                          ? Role.TW_T0
                          : role == Role.WALL ? Role.CONTINUUM : role));
    }
    double[] cd = drag.values();
    double[] errors = LoadColumns.errors(series, drag, log).orElse(null);
    log.conditions(flows.account(given));
    log.warnings.addAll(flows.warnings(given));
    log.warnOfUnused(series);
    return IntStream.range(0, cd.length)
        .filter(i -> !Double.isNaN(cd[i]))
        .mapToObj(
            i ->
                Faults.at(
                    "data row " + (i + 1),
                    () -> {
                      StatedFlow stated =
                          flows
                              .read(others.stream().map(column -> column.text(i)).toList(), CLEAN)
                              .agreedWith(given, "the file");
                      stated.wallWarning().ifPresent(log.warnings::add);
                      return new DragTable.Row(
                          stated.flow(), cd[i], errors == null ? Double.NaN : errors[i]);
                    }))
        .toList();
  }
}
