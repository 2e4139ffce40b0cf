package org.sphereload.data.importing;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sphereload.io.text.Faults;
import org.sphereload.model.InvalidInputException;

/** What every reader yields: named columns of equal length, not yet interpreted. */
record Series(String name, List<Column> columns) {
  static Series of(String name, Collection<Column.Builder> columns) {
    return new Series(name, columns.stream().map(Column.Builder::build).toList());
  }

  int size() {
    return columns.isEmpty() ? 0 : columns.get(0).size();
  }

  /** The one column whose key matches, if there is one. */
  Optional<Column> find(Pattern key) {
    List<Column> found =
        columns.stream().filter(column -> key.matcher(column.key()).matches()).toList();
    if (found.size() > 1) {
      throw new InvalidInputException(
          "the columns "
              + Faults.listed(found.stream().map(Column::name).toList())
              + " could mean the same; rename all but one with --columns");
    }
    return found.stream().findFirst();
  }

  boolean has(Pattern key) {
    return columns.stream().anyMatch(column -> key.matcher(column.key()).matches());
  }

  String columnNames() {
    return Faults.listed(columns.stream().map(Column::name).toList());
  }

  Series rows(String newName, int[] kept) {
    return new Series(newName, columns.stream().map(column -> column.rows(kept)).toList());
  }

  /** With the last columns renamed. */
  Series renamed(List<String> names) {
    int first = columns.size() - names.size();
    if (first < 0) {
      throw new InvalidInputException(
          "--columns gives "
              + names.size()
              + " names, but there are "
              + columns.size()
              + " columns");
    }
    return new Series(
        name,
        IntStream.range(0, columns.size())
            .mapToObj(
                i -> i < first ? columns.get(i) : columns.get(i).renamed(names.get(i - first)))
            .toList());
  }
}
