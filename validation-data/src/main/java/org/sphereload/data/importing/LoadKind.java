package org.sphereload.data.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sphereload.data.Quantity;

/** The ways in which files hold a load, in order of preference, with the names they go by. */
enum LoadKind {
  CP(Quantity.CP, Scale.NONE, "cp|pressurecoefficient|coefpressure"),
  CP_MACH(Quantity.CP, Scale.MACH, "cpm(a|ach|inf)?"),
  CP_ROOT_RE(Quantity.CP, Scale.SQRT_RE, "cp(sqrtre|re05|re12)"),
  PRESSURE_RATIO(Quantity.CP, Scale.P0, "pw?p0"),
  PRESSURE(Quantity.CP, Scale.DIMENSIONAL, "p|pw|press|pressure|staticpressure|wallpressure|pmean"),
  CF(Quantity.CF, Scale.NONE, "cf|ctau|skinfrictioncoefficient|skinfriction"),
  CF_MACH(Quantity.CF, Scale.MACH, "cfm(a|ach|inf)?"),
  CF_ROOT_RE(Quantity.CF, Scale.SQRT_RE, "cf(sqrtre|re05|re12)"),
  SHEAR(
      Quantity.CF,
      Scale.DIMENSIONAL,
      "tau|tauw|tauwall|sh|shear|shearstress|wallshear|wallshearstress(mean)?");

  final Quantity quantity;
  final Scale scale;
  final Pattern scalar;
  private final String names;

  LoadKind(Quantity quantity, Scale scale, String names) {
    this.quantity = quantity;
    this.scale = scale;
    this.names = names;
    scalar = Pattern.compile(names);
  }

  /** The name of a vector's part along axis 0, 1 or 2. */
  Pattern component(int axis) {
    return Pattern.compile(
        "("
            + names
            + ")["
            + "xyz".charAt(axis)
            + axis
            + "]|"
            + "xyz".charAt(axis)
            + "("
            + names
            + ")");
  }

  Pattern error() {
    return Pattern.compile("(" + names + ")(err|error|stderr|gridchange)");
  }

  boolean isVectorIn(Series series) {
    return quantity == Quantity.CF
        && Vocabulary.hasCoordinates(series)
        && IntStream.range(0, 3).anyMatch(axis -> series.has(component(axis)));
  }

  boolean isIn(Series series) {
    return series.has(scalar) || isVectorIn(series);
  }

  static boolean names(String key) {
    return Arrays.stream(values()).anyMatch(kind -> kind.scalar.matcher(key).matches());
  }

  /** The preferred kind in which a series holds a quantity. */
  static Optional<LoadKind> of(Quantity quantity, Series series) {
    return Arrays.stream(values())
        .filter(kind -> kind.quantity == quantity && kind.isIn(series))
        .findFirst();
  }

  /** The quantities that the names of a series' columns show. */
  static List<Quantity> quantitiesIn(Series series) {
    return Arrays.stream(Quantity.values())
        .filter(quantity -> of(quantity, series).isPresent())
        .toList();
  }
}
