package org.sphereload.data;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphereload.io.files.InputFile;
import org.sphereload.io.files.Line;
import org.sphereload.io.json.JsonText;
import org.sphereload.io.tables.DecimalMark;
import org.sphereload.io.tables.Dialect;
import org.sphereload.io.text.CsvText;
import org.sphereload.io.text.Faults;
import org.sphereload.io.text.Limits;
import org.sphereload.io.text.Numbers;
import org.sphereload.model.Flow;
import org.sphereload.model.InvalidInputException;
import org.sphereload.model.Species;

/** The {@code # key: value} lines of a case or drag file. */
final class FileHeader {
  private static final Pattern PADDING = Pattern.compile("^[\\s,;\u00a0]+");
  private static final Pattern FORMULA_CELL = Pattern.compile("[,;] *[-=+@\"]");
  private static final Pattern ENTRY =
      Pattern.compile("#++\\s*+([^:=]{1,60}?)\\s*+([:=])(.*)", Pattern.DOTALL);

  private final Dialect dialect;
  private final Map<String, String> entries = new LinkedHashMap<>();
  private final Conditions conditions = new Conditions();
  private int count;

  FileHeader(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Takes in a line above the table, or a comment within it. */
  void add(Line line) {
    String text = rejoined(line);
    Matcher entry = ENTRY.matcher(text.startsWith("#") ? text : "#" + text);
    if (!entry.matches()) {
      return;
    }
    Optional<Condition> condition =
        entry.group(1).equals("M") ? Optional.of(Condition.MACH) : Condition.named(entry.group(1));
    String key = condition.map(Condition::key).orElse(entry.group(1).toLowerCase(Locale.ROOT));
    String value = PADDING.matcher(entry.group(3)).replaceFirst("").strip();
    if (condition.isEmpty()
        && (entry.group(2).equals("=") || !(line.isComment() || key.equals("format")))) {
      return;
    }
    try {
      Limits.check(++count, Limits.HEADER_LINES, "header lines");
      String earlier = entries.get(key);
      if (earlier != null && condition.isPresent() && !earlier.equals(value)) {
        throw new InvalidInputException(
            key + " is given twice, as " + Faults.quoted(earlier) + " and " + Faults.quoted(value));
      }
      condition.ifPresent(c -> read(c, value));
      entries.put(key, earlier == null || earlier.equals(value) ? value : earlier + "; " + value);
      Limits.check(
          requireNonNull(entries.get(key)).length(), Limits.LINE_CHARS, "characters under one key");
    } catch (InvalidInputException e) {
      throw e.at("line " + line.number());
    }
  }

  private void read(Condition condition, String value) {
    // A gas of another name is a note, as long as gamma says what it is.
    if (condition == Condition.GAS
        && Arrays.stream(Species.values()).noneMatch(s -> s.name().equalsIgnoreCase(value))) {
      return;
    }
    // A spreadsheet takes these lines for text, so they keep their points whatever the table has.
    FlowColumns.read(
        conditions,
        condition,
        value,
        value.contains(",") ? dialect : new Dialect(',', DecimalMark.POINT, false));
  }

  /** The line as it was before a spreadsheet split it into cells, padded and quoted them. */
  private String rejoined(Line line) {
    String text = line.text().strip();
    if (text.startsWith("\"") || text.contains(dialect.separator() + "\"")) {
      List<String> cells =
          dialect.separator() == ' ' && !text.startsWith("\"")
              ? List.of(text)
              : dialect.split(line);
      return String.join(
              dialect.separator() == ' ' ? " " : ", ", cells.subList(0, Dialect.filledWidth(cells)))
          .strip();
    }
    int end = text.length();
    while (end > 0 && ",;\t |".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(0, end);
  }

  String get(String key) {
    return entries.getOrDefault(key, "");
  }

  Conditions conditions() {
    if (entries.containsKey("gas") && !conditions.has(Condition.GAMMA)) {
      conditions.set(Condition.GAS, get("gas"));
    }
    return conditions.withoutSpareKnudsen();
  }

  Provenance provenance(String place, InputFile file) {
    return new Provenance(
        get("name").isEmpty() ? file.stem() : get("name"), place, file.sha256(), entries);
  }

  /** The numbers and the wall of a flow, by their keys. */
  static Map<String, Object> entriesOf(Flow flow) {
    String wall =
        flow.continuum()
            ? "no-slip"
            : flow.sigmaT() == 1 && flow.sigmaN() == 1 ? "diffuse" : "cercignani-lampis";
    return JsonText.object(
        "re",
        flow.reynolds(),
        "mach",
        flow.mach(),
        "gamma",
        flow.gas().gamma(),
        "omega",
        flow.gas().omega(),
        "pr",
        flow.gas().prandtl(),
        "tw_t0",
        flow.twOverT0(),
        "wall",
        wall,
        "sigma_t",
        flow.sigmaT(),
        "sigma_n",
        flow.sigmaN());
  }

  /** The header of a file: its format, its conditions, and all else that the provenance holds. */
  static String text(String format, Map<String, Object> conditions, Provenance provenance) {
    Map<String, Object> all = JsonText.object("format", format);
    all.putAll(conditions);
    provenance
        .header()
        .forEach(
            (key, value) -> {
              boolean note =
                  key.equals("gas")
                      ? conditions.containsKey("gamma")
                      : Condition.named(key).isEmpty();
              if (note) {
                all.putIfAbsent(key, value);
              }
            });
    StringBuilder text = new StringBuilder();
    all.forEach(
        (key, value) -> {
          String line =
              Faults.printable(
                  "# "
                      + key
                      + ": "
                      + (value instanceof Double number ? Numbers.exact(number) : value));
          // Unquoted, the text after a separator would be a cell of its own, and could be a
          // formula.
          text.append(FORMULA_CELL.matcher(line).find() ? CsvText.inQuotes(line) : line)
              .append('\n');
        });
    return text.toString();
  }
}
