package org.sphereload.data;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.sphereload.io.tables.Label;

/** A number or word that helps to fix a flow, with the spellings by which files name it. */
public enum Condition {
  RE("re", "reynolds", "reynoldsnumber", "reinf"),
  MACH("mach", "machnumber", "ma", "minf", "machinf"),
  KN("kn", "knudsen", "knudsennumber", "kninf"),
  GAS("gas"),
  GAMMA("gamma"),
  OMEGA("omega"),
  PR("pr", "prandtl", "prandtlnumber"),
  TW_T0("twt0"),
  TW_TINF("twtinf"),
  SIGMA_T("sigmat"),
  SIGMA_N("sigman"),
  CONTINUUM("continuum"),
  WALL("wall");

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
  private final Set<String> spellings;

  private final String key = name().toLowerCase(Locale.ROOT);

  Condition(String... spellings) {
    this.spellings = Set.of(spellings);
  }

  /** As files write it, such as {@code tw_t0}. */
  public String key() {
    return key;
  }

  /** The condition that a column's name or a header key stands for, in any case and punctuation. */
  public static Optional<Condition> named(String name) {
    String reduced = Label.of(name).key();
    return Arrays.stream(values())
        .filter(condition -> condition.spellings.contains(reduced))
        .findFirst();
  }

  /** Whether its value is a word and not a number. */
  public boolean isWord() {
    return this == GAS || this == CONTINUUM || this == WALL;
  }
}
