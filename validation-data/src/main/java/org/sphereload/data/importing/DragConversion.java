package org.sphereload.data.importing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sphereload.data.Condition;
import org.sphereload.data.Conditions;
import org.sphereload.data.DragTable;
import org.sphereload.io.text.Faults;
import org.sphereload.model.InvalidInputException;

/** Turns a series into the rows of a drag table. */
final class DragConversion {
  private DragConversion() {}

  /** Whether the names of its columns make it a drag table and not a curve. */
  static boolean fits(Series series) {
    return series.has(Vocabulary.DRAG) && LoadKind.quantitiesIn(series).isEmpty();
  }

  static List<DragTable.Row> rows(Series series, Conditions given) {
    Map<Condition, double[]> columns = new EnumMap<>(Condition.class);
    for (Column column : series.columns()) {
      Condition.named(column.name())
          .filter(condition -> column.hasNumbers())
          .ifPresent(condition -> columns.put(condition, column.values()));
    }
    series.find(Vocabulary.MACH).ifPresent(column -> columns.put(Condition.MACH, column.values()));
    if (columns.containsKey(Condition.RE) && columns.containsKey(Condition.MACH)) {
      columns.remove(Condition.KN);
    }
    if (columns.isEmpty() || (!series.has(Vocabulary.DRAG) && series.columns().size() != 2)) {
      throw new InvalidInputException(
          "a drag table needs the columns cd and re or mach; there are "
              + series.columnNames()
              + ". Name them with --columns, such as --columns re,cd");
    }
    double[] cd = series.find(Vocabulary.DRAG).orElse(series.columns().get(1)).values();
    double[] errors = series.find(Pattern.compile("cderr(or)?")).map(Column::values).orElse(null);
    return IntStream.range(0, cd.length)
        .filter(i -> !Double.isNaN(cd[i]))
        .mapToObj(
            i ->
                Faults.at(
                    "data row " + (i + 1),
                    () -> {
                      Conditions row = given.copy();
                      columns.forEach((condition, values) -> row.set(condition, values[i]));
                      return new DragTable.Row(
                          row.flow(), cd[i], errors == null ? Double.NaN : errors[i]);
                    }))
        .toList();
  }
}
