package org.sphereload.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;

/** The sums of eq. (R 3): for each trait, coefficients times products of up to three drivers. */
@SuppressWarnings("EnumOrdinal") // drivers and traits index plain arrays on the hot path
final class Terms {
  private static final double LARGEST = 10;

  private final CoefficientTable table;

  /** For each trait, four numbers a term: the place of its coefficient, then its drivers. */
  private final int[][] terms = new int[Trait.values().length][0];

  Terms(CoefficientTable table) {
    this.table = table;
  }

  /** Adds a trait's constant term. */
  void constant(Trait trait, double start) {
    add(trait, start, "constant");
  }

  /** Adds terms that start at zero, each given as its drivers with dots between them. */
  void add(Trait trait, String... products) {
    for (String product : products) {
      add(trait, 0, product);
    }
  }

  private void add(Trait trait, double start, String product) {
    int[] term = new int[4];
    int count = 0;
    boolean vanishes = false;
    StringJoiner meaning =
        new StringJoiner(" and ", trait.meaning + ", with ", "").setEmptyValue(trait.meaning);
    Driver last = Driver.CONSTANT;
    for (String name : product.split("\\.", -1)) {
      Driver driver = Driver.valueOf(name.toUpperCase(Locale.ROOT));
      term[++count] = driver.ordinal();
      vanishes |= driver.vanishesInStokesFlow();
      last = driver.compareTo(last) > 0 ? driver : last;
      if (driver != Driver.CONSTANT) {
        meaning.add(driver.meaning);
      }
    }
    if (trait.fixedByStokes && !vanishes) {
      throw new IllegalArgumentException(
          trait.key + "." + product + " would spoil the Stokes limit");
    }
    term[0] =
        table.add(
            trait.key + "." + product,
            start,
            -LARGEST,
            LARGEST,
            groups(trait, last),
            trait.equation,
            meaning.toString());
    int[] grown = Arrays.copyOf(terms[trait.ordinal()], terms[trait.ordinal()].length + 4);
    System.arraycopy(term, 0, grown, grown.length - 4, 4);
    terms[trait.ordinal()] = grown;
  }

  /** FM, PM and RM stand, as in the paper, for the effects of the Mach number alone. */
  private static String groups(Trait trait, Driver last) {
    if (trait.groups.equals("rarefaction")) {
      return trait.key + " rarefaction";
    }
    boolean machGroup = trait.groups.endsWith("M");
    String stage = trait == Trait.LEE ? "compressible" : last.group;
    return trait.key
        + " "
        + stage
        + (machGroup && !stage.equals("compressible") ? "" : " " + trait.groups);
  }

  double sum(Trait trait, double[] k, double[] drivers) {
    int[] own = terms[trait.ordinal()];
    double sum = 0;
    for (int i = 0; i < own.length; i += 4) {
      sum += k[own[i]] * drivers[own[i + 1]] * (drivers[own[i + 2]] * drivers[own[i + 3]]);
    }
    return sum;
  }
}
