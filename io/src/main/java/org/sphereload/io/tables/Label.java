package org.sphereload.io.tables;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's name or a header key, reduced to what it means.
 *
 * @param key lower case, without spaces, punctuation or unit: "Tw/T0" and "tw_t0" are both twt0
 * @param unit lower case; empty if none is given
 */
public record Label(String key, String unit) {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?:[(\\[]([^()\\[\\]]*)[)\\]]|(?:[_ ,/]|\\bin"
              + " )(deg|degrees?|rad|radians?|pa|kpa)|(°))$");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Set<String> UNITS =
      Set.of(
          "",
          "1",
          "-",
          "--",
          "\u2013",
          "\u2014",
          "\u2212",
          "none",
          "n/a",
          "nd",
          "unit",
          "units",
          "unitless",
          "dimensionless",
          "nondimensional",
          "deg",
          "rad",
          "m",
          "cm",
          "mm",
          "um",
          "µm",
          "in",
          "pa",
          "kpa",
          "mpa",
          "bar",
          "mbar",
          "atm",
          "psi",
          "n/m2",
          "n/m^2",
          "n/m²",
          "m2/s2",
          "m^2/s^2",
          "k",
          "s",
          "kg",
          "m/s",
          "%");

  public static Label of(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    Matcher unit = UNIT.matcher(name.length() > 200 ? "" : name);
    // In Cf*sqrt(Re) the brackets hold an argument, and in f_mean[1] an index.
    if (!unit.find()
        || name.endsWith("sqrt(re)")
        || name.endsWith("√(re)")
        || name.matches(".*\\S\\[\\d+]")) {
      return new Label(key(name), "");
    }
    String found =
        unit.group(1) != null ? unit.group(1) : unit.group(2) != null ? unit.group(2) : "°";
    return new Label(key(name.substring(0, unit.start()).replaceFirst(" in $", "")), unit(found));
  }

  private static String key(String name) {
    String spelled =
        name.replace("θ", "theta")
            .replace("φ", "phi")
            .replace("γ", "gamma")
            .replace("ω", "omega")
            .replace("σ", "sigma")
            .replace("τ", "tau")
            .replace("√", "sqrt")
            .replace("∞", "inf")
            .replace("+", "plus");
    return PUNCTUATION.matcher(spelled).replaceAll("");
  }

  /** A unit in one spelling, without brackets. */
  public static String unit(String text) {
    String unit = text.toLowerCase(Locale.ROOT).replaceAll("[()\\[\\]\\s]", "");
    return unit.matches("°|º|deg\\.?|degs|degrees?")
        ? "deg"
        : unit.matches("rads?|radians?") ? "rad" : unit;
  }

  /** Whether a cell under a column's name is a unit rather than a value. */
  public static boolean isUnit(String cell) {
    return UNITS.contains(unit(cell))
        || (cell.matches("[(\\[].*[)\\]]") && !Dialect.isNumber(unit(cell)));
  }

  /** Whether these cells are all units, and not just ones and blanks. */
  public static boolean areUnits(List<String> cells) {
    return cells.stream().allMatch(Label::isUnit)
        && cells.stream().anyMatch(cell -> !cell.isEmpty() && !cell.equals("1"));
  }

  /** With the unit from a row of units. A name that says degrees is overruled only by radians. */
  public Label withUnit(String cell) {
    return cell.isEmpty() || (unit.equals("deg") && !unit(cell).equals("rad"))
        ? this
        : new Label(key, unit(cell));
  }
}
