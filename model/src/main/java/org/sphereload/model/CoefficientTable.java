package org.sphereload.model;

import java.util.ArrayList;
import java.util.List;

/** Collects the rows of a form's table, and hands out the place of each in the array of values. */
final class CoefficientTable {
  private final List<Coefficient> rows = new ArrayList<>();

  /** Adds a row; {@code groups} are separated by spaces. */
  int add(
      String name,
      double value,
      double lower,
      double upper,
      String groups,
      String equation,
      String meaning) {
    rows.add(
        new Coefficient(
            name, value, lower, upper, List.of(groups.split(" ", -1)), equation, meaning));
    return rows.size() - 1;
  }

  List<Coefficient> rows() {
    return List.copyOf(rows);
  }
}
