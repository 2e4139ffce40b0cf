package org.sphereload.data.importing;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sphereload.io.files.Line;
import org.sphereload.io.tables.Dialect;
import org.sphereload.io.tables.Label;
import org.sphereload.io.text.Faults;
import org.sphereload.model.InvalidInputException;

/** A named column of numbers as a file gave it; NaN is an empty cell. */
final class Column {
  private final String name;
  private final Label label;
  private final double[] values;

  /** A cell that is no number matters only if the column is used, so its fault waits here. */
  private final @Nullable InvalidInputException fault;

  Column(String name, Label label, double[] values, @Nullable InvalidInputException fault) {
    this.name = name;
    this.label = label;
    this.values = values;
    this.fault = fault;
  }

  Column(String name, double[] values) {
    this(name, Label.of(name), values, null);
  }

  String name() {
    return name;
  }

  String key() {
    return label.key();
  }

  String unit() {
    return label.unit();
  }

  int size() {
    return values.length;
  }

  double[] values() {
    if (fault != null) {
      throw fault;
    }
    return values;
  }

  /** Whether any cell is a number. */
  boolean hasNumbers() {
    return Arrays.stream(values).anyMatch(Double::isFinite);
  }

  boolean isNumber(int row) {
    return !Double.isNaN(values[row]);
  }

  boolean isEmpty() {
    return fault == null && !hasNumbers();
  }

  /** Whether it counts the rows, from 0 or from 1. */
  boolean countsRows() {
    return values.length > 1
        && (values[0] == 0 || values[0] == 1)
        && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
  }

  Column renamed(String newName) {
    return new Column(newName, Label.of(newName), values, fault);
  }

  Column rows(int[] kept) {
    return new Column(
        name, label, Arrays.stream(kept).mapToDouble(i -> values[i]).toArray(), fault);
  }

  /** Collects the cells of one column. */
  static final class Builder {
    private final String name;
    private final Label label;
    private final DoubleStream.Builder values = DoubleStream.builder();
    private @Nullable InvalidInputException fault;

    Builder(String name, Label label) {
      this.name = name;
      this.label = label;
    }

    Builder(String name) {
      this(name, Label.of(name));
    }

    void add(double value) {
      values.add(value);
    }

    void add(String cell, Dialect dialect, Line line) {
      double value = Double.NaN;
      try {
        value =
            cell.isEmpty() || (fault != null && !Dialect.isNumber(cell))
                ? Double.NaN
                : dialect.number(name.isEmpty() ? "a value" : Faults.quoted(name), cell);
      } catch (InvalidInputException e) {
        fault = fault == null ? line.fault(String.valueOf(e.getMessage())) : fault;
      }
      values.add(value);
    }

    Column build() {
      return new Column(name, label, values.build().toArray(), fault);
    }
  }
}
