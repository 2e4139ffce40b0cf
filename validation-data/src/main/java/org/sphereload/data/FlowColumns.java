package org.sphereload.data;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sphereload.io.tables.Dialect;
import org.sphereload.io.tables.NamedTable;
import org.sphereload.io.text.Numbers;
import org.sphereload.model.Flow;
import org.sphereload.model.InvalidInputException;

/** Reads a flow from each row of a table. */
public final class FlowColumns {
  private final Dialect dialect;
  private final Condition[] conditions;
  private final int[] places;
  private final Conditions defaults;

  public FlowColumns(NamedTable table, Conditions defaults) {
    this.defaults = defaults;
    dialect = table.dialect();
    Map<Condition, Integer> found = new EnumMap<>(Condition.class);
    for (Condition condition : Condition.values()) {
      int place = table.column(key -> Condition.named(key).equals(Optional.of(condition)));
      if (place >= 0) {
        found.put(condition, place);
      }
    }

    int lone = table.column("m"::equals);
    if (lone >= 0 && !found.containsKey(Condition.MACH) && !defaults.has(Condition.MACH)) {
      if (!table.names().get(lone).startsWith("M")) {
        throw new InvalidInputException(
            "the column 'm' may or may not be the Mach number; name that one mach");
      }
      found.put(Condition.MACH, lone);
    }
    // Beside Re and M, a Knudsen number only repeats them.
    if (Stream.of(Condition.RE, Condition.MACH)
        .allMatch(each -> found.containsKey(each) || defaults.has(each))) {
      found.remove(Condition.KN);
    }
    conditions = found.keySet().toArray(Condition[]::new);
    places = found.values().stream().mapToInt(i -> i).toArray();
  }

  /** Whether a key of a label names a condition. */
  public static boolean reads(String key) {
    return Condition.named(key).isPresent();
  }

  public boolean has(Condition condition) {
    return Arrays.asList(conditions).contains(condition);
  }

  /** An empty cell takes the default, save for Re, M and Kn. */
  public Flow flow(List<String> cells) {
    Conditions row = defaults.copy();
    for (int i = 0; i < places.length; i++) {
      String cell = cells.get(places[i]);
      if (!cell.isEmpty() || conditions[i].compareTo(Condition.KN) <= 0) {
        read(row, conditions[i], cell, dialect);
      }
    }
    return row.flow();
  }

  /** Sets one condition from the text of a cell or a header line. */
  public static void read(Conditions into, Condition condition, String cell, Dialect dialect) {
    if (condition.isWord()) {
      into.set(condition, cell.strip());
    } else {
      into.set(condition, dialect.number(condition.key(), cell));
    }
  }

  /** A row's cell as a clean file would hold it. */
  public String clean(int place, String cell) {
    for (int i = 0; i < places.length && !cell.isEmpty(); i++) {
      if (places[i] == place && !conditions[i].isWord()) {
        return Numbers.respell(cell, dialect.number("", cell));
      }
    }
    return dialect.withDecimalPoint(cell);
  }
}
