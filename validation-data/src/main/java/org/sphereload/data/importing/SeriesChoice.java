package org.sphereload.data.importing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sphereload.data.Quantity;
import org.sphereload.io.tables.Label;
import org.sphereload.io.text.Faults;
import org.sphereload.io.text.Limits;
import org.sphereload.io.text.Numbers;
import org.sphereload.model.InvalidInputException;

/** Splits a file's tables into the series a user thinks of, and picks those asked for. */
final class SeriesChoice {
  private SeriesChoice() {}

  /** Every series that has points, each with a name of its own. */
  static List<Series> all(List<Series> tables, Settings settings) {
    List<Series> all = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Series table : tables) {
      for (Series group :
          grouped(
              onMesh(table.size() == 0 ? table : table.renamed(settings.columns)),
              settings.groupBy)) {
        for (Series series : curves(group)) {
          String name =
              !series.name().isEmpty()
                  ? series.name()
                  : series.columns().size() == 2 && !series.columns().get(1).name().isEmpty()
                      ? series.columns().get(1).name()
                      : "series " + (all.size() + 1);
          all.add(
              labelled(
                  new Series(
                      taken.add(name) ? name : name + " (" + (all.size() + 1) + ")",
                      series.columns())));
          Limits.check(all.size(), Limits.SERIES, "series");
        }
      }
    }
    if (all.isEmpty()) {
      throw new InvalidInputException("holds no rows of two or more numbers");
    }
    return all;
  }

  /** ParaView marks the sample points that missed the mesh. */
  private static Series onMesh(Series table) {
    return table
        .find(Vocabulary.VALID)
        .map(Column::values)
        .map(
            mask ->
                table.rows(
                    table.name(),
                    IntStream.range(0, mask.length).filter(i -> mask[i] != 0).toArray()))
        .orElse(table);
  }

  private static List<Series> grouped(Series table, @Nullable String by) {
    if (by == null) {
      return List.of(table);
    }
    Column column =
        table
            .find(Pattern.compile(Pattern.quote(Label.of(by).key())))
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "--group-by names no column; there are " + table.columnNames()));
    double[] keys = column.values();
    Map<Double, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int i = 0; i < keys.length; i++) {
      groups.computeIfAbsent(keys[i], key -> IntStream.builder()).add(i);
      Limits.check(groups.size(), Limits.SERIES, "series");
    }
    Series others =
        new Series("", table.columns().stream().filter(each -> !each.equals(column)).toList());
    return groups.entrySet().stream()
        .map(
            group ->
                others.rows(
                    (table.name() + " " + Numbers.rounded(group.getKey(), 15)).strip(),
                    group.getValue().build().toArray()))
        .toList();
  }

  /**
   * A table whose names show its loads is one series; else each column beside the position is one.
   */
  private static List<Series> curves(Series table) {
    if (table.size() == 0) {
      return List.of();
    }
    if (!LoadKind.quantitiesIn(table).isEmpty()
        || table.has(Vocabulary.DRAG)
        || Vocabulary.hasCoordinates(table)) {
      return List.of(table);
    }
    List<Column> columns =
        new ArrayList<>(table.columns().stream().filter(column -> !column.isEmpty()).toList());
    while (columns.size() > 2
        && (!columns.get(0).hasNumbers() || isIndex(columns.get(0), columns.get(1)))) {
      columns.remove(0);
    }
    if (columns.size() < 2) {
      return List.of();
    }
    Column x =
        columns.stream()
            .filter(column -> Vocabulary.namesAPosition(column.name()))
            .findFirst()
            .orElse(columns.get(0));
    List<Column> ys = columns.stream().filter(column -> !column.equals(x)).toList();
    return ys.stream()
        .map(
            y ->
                new Series(
                    ys.size() == 1
                        ? table.name()
                        : (table.name()
                                + " "
                                + (y.name().isEmpty()
                                    ? "column " + (table.columns().indexOf(y) + 1)
                                    : y.name()))
                            .strip(),
                    List.of(x, y)))
        .toList();
  }

  /**
   * Without a name, 0, 1, 2, ... could also be degrees: it is an index if a rising column follows.
   */
  private static boolean isIndex(Column column, Column next) {
    if (!column.name().isEmpty() || !next.name().isEmpty()) {
      return Vocabulary.isIndex(column.name());
    }
    return column.countsRows()
        && IntStream.range(1, next.size()).allMatch(i -> next.values()[i] >= next.values()[i - 1]);
  }

  /** The series of each case to be made: one, or a Cf and a Cp series that belong together. */
  static List<List<Series>> pick(List<Series> all, Settings settings) {
    String wanted = settings.series;
    List<Series> named = all.stream().filter(series -> series.name().equals(wanted)).toList();
    named =
        named.isEmpty()
            ? all.stream().filter(series -> series.name().equalsIgnoreCase(wanted)).toList()
            : named;
    if (named.size() == 1) {
      return List.of(named);
    }
    if (wanted == null || wanted.equalsIgnoreCase("all")) {
      if (all.size() == 1 || (isPair(all) && settings.quantity == null)) {
        return List.of(all);
      }
      if (wanted != null) {
        return all.stream().map(List::of).toList();
      }
    } else if (all.size() == 1
        && LoadKind.quantitiesIn(all.get(0)).stream()
            .anyMatch(quantity -> quantity.key().equalsIgnoreCase(wanted))) {

      return List.of(all);
    }
    throw new InvalidInputException(
        (wanted == null
                ? "holds " + all.size() + " series"
                : "has no series " + Faults.quoted(wanted))
            + "; pick with --series NAME or --series all: "
            + Faults.listed(all.stream().map(Series::name).toList()));
  }

  private static boolean isPair(List<Series> all) {
    return all.size() == 2
        && all.stream()
                .map(LoadKind::quantitiesIn)
                .filter(found -> found.size() == 1)
                .distinct()
                .count()
            == 2;
  }

  /** The one quantity to take from a series; null for all that it names. */
  static @Nullable Quantity quantityFor(Series series, Settings settings) {
    return settings.quantity != null
        ? settings.quantity
        : LoadKind.quantitiesIn(series).stream()
            .filter(quantity -> quantity.key().equalsIgnoreCase(settings.series))
            .findFirst()
            .orElse(null);
  }

  /** A plain x-y series that is called Cf or Cp says by that what its values are. */
  private static Series labelled(Series series) {
    boolean plain = series.columns().size() == 2 && LoadKind.quantitiesIn(series).isEmpty();
    return plain && LoadKind.names(Label.of(series.name()).key())
        ? series.renamed(List.of(series.name()))
        : series;
  }
}
