package org.sphereload.data;

import java.util.Arrays;
import java.util.Locale;
import org.sphereload.io.tables.Label;
import org.sphereload.io.text.Faults;
import org.sphereload.model.Flow;
import org.sphereload.model.Gas;
import org.sphereload.model.InvalidInputException;
import org.sphereload.model.Species;

/**
 * Collects the conditions of a flow as flags, header lines or cells give them, and applies the
 * defaults.
 */
@SuppressWarnings("EnumOrdinal") // a batch builds one of these for each row
public final class Conditions {
  private static final int COUNT = Condition.values().length;

  private final double[] numbers = new double[COUNT];
  private Species species = Species.AIR;
  private boolean continuum;

  public Conditions() {
    Arrays.fill(numbers, Double.NaN);
  }

  /** The conditions of a flow. */
  public static Conditions of(Flow flow) {
    return new Conditions()
        .set(Condition.RE, flow.reynolds())
        .set(Condition.MACH, flow.mach())
        .set(Condition.GAMMA, flow.gas().gamma())
        .set(Condition.OMEGA, flow.gas().omega())
        .set(Condition.PR, flow.gas().prandtl())
        .set(Condition.TW_T0, flow.twOverT0())
        .set(Condition.SIGMA_T, flow.sigmaT())
        .set(Condition.SIGMA_N, flow.sigmaN())
        .set(Condition.CONTINUUM, Boolean.toString(flow.continuum()));
  }

  public Conditions copy() {
    Conditions copy = new Conditions();
    System.arraycopy(numbers, 0, copy.numbers, 0, COUNT);
    copy.species = species;
    copy.continuum = continuum;
    return copy;
  }

  public Conditions set(Condition condition, double value) {
    if (condition.isWord() || !Double.isFinite(value)) {
      throw new InvalidInputException(
          condition.key()
              + " is "
              + value
              + "; "
              + (condition.isWord() ? "a word" : "a finite number")
              + " is needed");
    }
    numbers[condition.ordinal()] = value;
    return this;
  }

  /** Sets the gas, the wall or the continuum switch. */
  public Conditions set(Condition condition, String word) {
    switch (condition) {
      case GAS -> species = Species.named(Faults.printable(word));
      case CONTINUUM -> continuum = truth(word);
      case WALL -> continuum = isNoSlip(word);
      default ->
          throw new InvalidInputException(
              condition.key() + " is " + Faults.quoted(word) + "; a number is needed");
    }
    return this;
  }

  private static boolean truth(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1", "wahr", "vrai" -> true;
      case "false", "no", "0", "falsch", "faux" -> false;
      default ->
          throw new InvalidInputException(
              "continuum is " + Faults.quoted(word) + "; allowed: true, false");
    };
  }

  private static boolean isNoSlip(String wall) {
    return switch (Label.of(wall).key()) {
      case "noslip" -> true;
      case "diffuse", "cercignanilampis" -> false;
      default ->
          throw new InvalidInputException(
              "wall is " + Faults.quoted(wall) + "; allowed: no-slip, diffuse, cercignani-lampis");
    };
  }

  /** Whether a number was given for it. */
  public boolean has(Condition condition) {
    return !Double.isNaN(numbers[condition.ordinal()]);
  }

  private double get(Condition condition, double otherwise) {
    return has(condition) ? numbers[condition.ordinal()] : otherwise;
  }

  public Species species() {
    return species;
  }

  /** The named gas, with any of γ, ω and Pr that were given apart. */
  public Gas gas() {
    Gas named = species.gas();
    return new Gas(
        get(Condition.GAMMA, named.gamma()),
        get(Condition.OMEGA, named.omega()),
        get(Condition.PR, named.prandtl()));
  }

  /** The flow; throws if the conditions are too few, too many or impossible. */
  public Flow flow() {
    if (has(Condition.TW_T0) && has(Condition.TW_TINF)) {
      throw new InvalidInputException("tw_t0 and tw_tinf are both given; give one");
    }
    Flow stream = stream(gas());
    Flow flow =
        new Flow(
            stream.reynolds(),
            stream.mach(),
            stream.gas(),
            get(Condition.TW_T0, 1),
            get(Condition.SIGMA_T, 1),
            get(Condition.SIGMA_N, 1),
            continuum);
    return has(Condition.TW_TINF) ? flow.withTwOverTInf(get(Condition.TW_TINF, 1)) : flow;
  }

  private Flow stream(Gas gas) {
    double re = get(Condition.RE, 0);
    double mach = get(Condition.MACH, 0);
    double kn = get(Condition.KN, 0);
    if (has(Condition.RE) && has(Condition.KN)) {
      if (has(Condition.MACH)) {
        throw new InvalidInputException(
            "re, mach and kn are all given; give two, since they fix the third");
      }
      return Flow.ofReynoldsAndKnudsen(re, kn, gas);
    }
    if (has(Condition.RE)) {
      return Flow.of(re, mach).withGas(gas);
    }
    if (has(Condition.MACH) && has(Condition.KN)) {
      return Flow.ofMachAndKnudsen(mach, kn, gas);
    }
    throw new InvalidInputException(
        "re is missing; give re (mach is then 0 unless given), or any two of re, mach and kn");
  }

  /** Drops a Knudsen number that only repeats what Re and M say, as files often carry one. */
  Conditions withoutSpareKnudsen() {
    if (has(Condition.RE) && has(Condition.MACH)) {
      numbers[Condition.KN.ordinal()] = Double.NaN;
    }
    return this;
  }
}
