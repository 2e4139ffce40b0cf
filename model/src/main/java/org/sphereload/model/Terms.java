package org.sphereload.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;

/** The sums of eq. (R 3): for each trait, coefficients times products of up to three drivers. */
@SuppressWarnings("EnumOrdinal") // drivers and traits index plain arrays on the hot path
final class Terms {
  private static final double LARGEST = 10;
  private static final int DRIVERS = Driver.values().length;

  private final CoefficientTable table;

  /**
   * The places of the two factors of each product. Products come after the drivers, in one array.
   */
  private int[] factors = {};

  /** For the coefficient at each place, the place of its driver or product. */
  private int[] multiplies = {};

  /** The coefficients lie trait after trait: from the first, each up to its end. */
  private int first = Integer.MAX_VALUE;

  private final int[] ends = new int[Trait.values().length];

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
    int place = -1;
    boolean vanishes = false;
    StringJoiner meaning =
        new StringJoiner(" and ", trait.meaning + ", with ", "").setEmptyValue(trait.meaning);
    Driver last = Driver.CONSTANT;
    StringBuilder others = new StringBuilder();
    for (String name : product.split("\\.", -1)) {
      Driver driver = Driver.valueOf(name.toUpperCase(Locale.ROOT));
      place = place < 0 ? driver.ordinal() : productOf(place, driver.ordinal());
      vanishes |= driver.vanishesInStokesFlow();
      last = driver.compareTo(last) > 0 ? driver : last;
      if (driver != Driver.CONSTANT) {
        meaning.add(driver.meaning);
      }
      // Each driver names a group, save the one whose name a stage has.
      if (driver != Driver.CONSTANT && driver != Driver.COMPRESSIBLE && others.indexOf(name) < 0) {
        others.append(' ').append(name);
      }
    }
    if (trait.fixedByStokes && !vanishes) {
      throw new IllegalArgumentException(
          trait.key + "." + product + " would spoil the Stokes limit");
    }
    int row =
        table.add(
            trait.key + "." + product,
            start,
            -LARGEST,
            LARGEST,
            groups(trait, last) + others,
            trait.equation,
            meaning.toString());
    if (trait.ordinal() + 1 < ends.length && ends[trait.ordinal() + 1] > 0) {
      throw new IllegalArgumentException("terms must be added in the order of the traits");
    }
    first = Math.min(first, row);
    ends[trait.ordinal()] = row + 1;
    multiplies = Arrays.copyOf(multiplies, row + 1);
    multiplies[row] = place;
  }

  private int productOf(int left, int right) {
    int i = 0;
    while (i < factors.length && (factors[i] != left || factors[i + 1] != right)) {
      i += 2;
    }
    factors = Arrays.copyOf(factors, Math.max(factors.length, i + 2));
    factors[i] = left;
    factors[i + 1] = right;
    return DRIVERS + i / 2;
  }

  /** FM, PM and RM stand, as in the paper, for the effects of the Mach number alone. */
  private static String groups(Trait trait, Driver last) {
    if (trait.groups.equals("rarefaction")) {
      return trait.key + " rarefaction";
    }
    boolean machGroup = trait.groups.endsWith("M");
    String stage =
        trait == Trait.LEE && last.compareTo(Driver.COMPRESSIBLE) < 0 ? "compressible" : last.group;
    return trait.key
        + " "
        + stage
        + (machGroup && !stage.equals("compressible") ? "" : " " + trait.groups);
  }

  /** Room for the drivers, by their ordinals, and then their products. */
  double[] newValues() {
    return new double[DRIVERS + factors.length / 2];
  }

  /** From the drivers in {@code values}, writes each trait's sum to its ordinal in {@code sums}. */
  void sum(double[] k, double[] values, double[] sums) {
    for (int i = 0; i < factors.length; i += 2) {
      values[DRIVERS + i / 2] = values[factors[i]] * values[factors[i + 1]];
    }
    int trait = 0;
    double sum = 0;
    // One flat loop: many short ones would spend more on starting than on adding.
    for (int row = first; row < multiplies.length; row++) {
      sum += k[row] * values[multiplies[row]];
      if (row + 1 == ends[trait]) {
        sums[trait++] = sum;
        sum = 0;
      }
    }
  }
}
