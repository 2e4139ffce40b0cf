package org.sphereload.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One step of a staged fit.
 *
 * @param names the coefficients and groups that it fits
 * @param regimes the regimes whose cases it uses
 * @param landmark the feature of the curves that it fits; empty for the whole curves
 */
public record Stage(List<String> names, Set<Regime> regimes, Optional<Landmark> landmark) {
  static final Set<Regime> INCOMPRESSIBLE = Set.of(Regime.INCOMPRESSIBLE);
  static final Set<Regime> COMPRESSIBLE =
      Set.of(Regime.SUBSONIC, Regime.SUPERSONIC, Regime.HYPERSONIC);
  static final Set<Regime> RAREFIED =
      Set.of(Regime.SLIP, Regime.TRANSITIONAL, Regime.FREE_MOLECULAR);

  public Stage {
    names = List.copyOf(names);
    regimes = Set.copyOf(regimes);
  }

  static Stage of(Landmark landmark, Set<Regime> regimes, String... names) {
    return new Stage(List.of(names), regimes, Optional.of(landmark));
  }

  static Stage ofCurves(Set<Regime> regimes, String... names) {
    return new Stage(List.of(names), regimes, Optional.empty());
  }
}
