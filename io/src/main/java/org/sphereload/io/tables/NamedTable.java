package org.sphereload.io.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sphereload.io.files.Line;
import org.sphereload.io.text.Faults;
import org.sphereload.model.InvalidInputException;

/** A table whose header is found by the names in it: a case, a drag table or a batch of flows. */
public final class NamedTable {
  private final TextSample text;
  private final List<Line> above;
  private final List<String> names;
  private final List<Label> labels = new ArrayList<>();
  private final BitSet readColumns = new BitSet();
  private final Dialect dialect;

  /**
   * Reads up to the first data row.
   *
   * @param known whether a key of a {@link Label} is one that the caller reads
   * @param given names for a table that has no header
   * @param whenHeadless what to tell the user if there is neither
   */
  public NamedTable(
      TextSample text, Predicate<String> known, List<String> given, String whenHeadless) {
    this.text = text;
    dialect = text.dialect();
    List<Line> lines = text.lines();
    int header = findHeader(lines, known);
    if (header < 0 && given.isEmpty()) {
      throw new InvalidInputException(whenHeadless);
    }
    above = lines.subList(0, Math.max(0, header));
    List<String> heading = given.isEmpty() ? dialect.splitHeading(lines.get(header)) : given;
    names = List.copyOf(heading.subList(0, Dialect.filledWidth(heading)));
    names.forEach(name -> labels.add(Label.of(name)));
    IntStream.range(0, names.size())
        .filter(i -> known.test(labels.get(i).key()))
        .forEach(readColumns::set);
    int first = header + 1;
    while (first < lines.size() && (lines.get(first).isBlank() || lines.get(first).isComment())) {
      first++;
    }
    text.resumeAt(first < lines.size() && takeUnits(lines.get(first)) ? first + 1 : header + 1);
  }

  /**
   * The line above the first row of numbers with most known names; one in a comment only if no
   * other has any.
   */
  private int findHeader(List<Line> lines, Predicate<String> known) {
    int best = -1;
    double bestScore = 0;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      List<String> cells =
          line.isBlank() || (line.isComment() && line.text().contains(":"))
              ? List.of()
              : dialect.splitHeading(line);
      long count = cells.stream().filter(cell -> known.test(Label.of(cell).key())).count();
      long numbers = cells.stream().filter(Dialect::isNumber).count();
      if (!line.isComment()
          && numbers > count
          && (best >= 0 || numbers == Dialect.filledWidth(cells))) {
        break;
      }
      double score = (count - numbers) * (line.isComment() ? 0.001 : 1);
      if (score > 0 && score >= bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }

  private boolean takeUnits(Line line) {
    List<String> cells = new ArrayList<>(dialect.split(line));
    while (cells.size() < names.size()) {
      cells.add("");
    }
    int[] read = readColumns.stream().toArray();
    List<String> underRead = Arrays.stream(read).mapToObj(cells::get).toList();
    boolean onlyOthersHaveUnits =
        underRead.stream().allMatch(String::isEmpty) && Label.areUnits(cells);
    if (!Label.areUnits(underRead) && !onlyOthersHaveUnits) {
      return false;
    }
    for (int i : read) {
      labels.set(i, labels.get(i).withUnit(cells.get(i)));
    }
    return true;
  }

  /** The lines above the header: comments, and perhaps a title. */
  public List<Line> above() {
    return above;
  }

  public List<String> names() {
    return names;
  }

  public Dialect dialect() {
    return dialect;
  }

  /** The place of the one column whose key passes the test; −1 if none does. */
  public int column(Predicate<String> key) {
    int[] found =
        IntStream.range(0, labels.size()).filter(i -> key.test(labels.get(i).key())).toArray();
    if (found.length > 1) {
      throw new InvalidInputException(
          "the columns "
              + Faults.quoted(names.get(found[0]))
              + " and "
              + Faults.quoted(names.get(found[1]))
              + " mean the same; keep one");
    }
    if (found.length == 1 && labels.get(found[0]).unit().equals("%")) {
      throw new InvalidInputException(
          "the column "
              + Faults.quoted(names.get(found[0]))
              + " is in per cent; absolute values are needed");
    }
    return found.length == 0 ? -1 : found[0];
  }

  /** The place of the angle column, which must be in degrees; −1 if there is none. */
  public int degreesColumn() {
    int column = column("theta"::equals);
    if (column >= 0 && !labels.get(column).unit().equals("deg")) {
      throw new InvalidInputException(
          "the column "
              + Faults.quoted(names.get(column))
              + " is not marked as degrees; name it theta_deg, with degrees from the nose in it");
    }
    return column >= 0 ? column : column("thetadeg"::equals);
  }

  /** The next line that holds a row; null at the end. Comments go to the consumer. */
  public @Nullable Line nextRow(Consumer<Line> comments) {
    for (Line line = text.next(); line != null; line = text.next()) {
      if (line.isComment() && !isRowWithHashText(line)) {
        comments.accept(line);
      } else if (!line.isBlank()) {
        return line;
      }
    }
    return null;
  }

  /** A row may start with text such as "#12", where the first column is one of names. */
  private boolean isRowWithHashText(Line line) {
    List<String> cells = dialect.split(line);
    return !readColumns.get(0)
        && cells.size() >= names.size()
        && readColumns.stream().anyMatch(i -> Dialect.isNumber(cells.get(i)));
  }

  public List<String> cells(Line line) {
    return dialect.row(line, names.size());
  }
}
