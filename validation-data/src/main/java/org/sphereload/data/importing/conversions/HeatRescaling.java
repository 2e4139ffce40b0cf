package org.sphereload.data.importing.conversions;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import org.sphereload.data.measures.HeatMeasures;
import org.sphereload.io.headings.Dimension;
import org.sphereload.io.headings.Heading;
import org.sphereload.io.headings.Role;
import org.sphereload.io.headings.Unit;
import org.sphereload.io.text.Faults;
import org.sphereload.io.text.Numbers;
import org.sphereload.model.Flow;
import org.sphereload.model.InvalidInputException;

/** The factor from a file's heat flux, in whichever form, to Ch. */
final class HeatRescaling {
  private HeatRescaling() {}

  /** Why this column cannot become Ch, if it cannot. */
  static Optional<String> obstacle(Heading heading, Flow flow, ConversionSettings settings) {
    if (flow.mach() == 0) {
      return Optional.of(
          "Ch is divided by the cube of the speed, so it needs a Mach number above 0");
    }
    return Optional.ofNullable(
        switch (roleOf(heading, settings)) {
          case HEAT_FLUX ->
              settings.heatReference == null
                  ? "a heat flux needs --heat-ref, which is rho U^3/2 in W/m2, or the flow in SI"
                      + " units"
                  : null;
          case HEAT_RATIO ->
              settings.chNose == null ? "q/q0 needs --ch-nose, the value of Ch at the nose" : null;
          case NUSSELT, STANTON ->
              heading.text().matches("(?i:nusselt|stanton|surface|local).*|N.*|S.*")
                  ? flow.twOverT0() == 1
                      ? "this number is taken on T0 - Tw, which is 0 here; give the wall's"
                          + " temperature"
                      : null
                  : "in lower case this may be something else, such as a viscosity; map it with"
                      + " --columns to Nu or St";
          default -> null;
        });
  }

  /** A column without a name is what the user's references suggest. */
  private static Role roleOf(Heading heading, ConversionSettings settings) {
    if (heading.role().kind() == Role.Kind.HEAT) {
      return heading.role();
    }
    return settings.chNose != null
        ? Role.HEAT_RATIO
        : heading.unit().is(Dimension.HEAT_FLUX)
                || (settings.heatReference != null && !settings.referencesFromFlow)
            ? Role.HEAT_FLUX
            : Role.CH;
  }

  /** Solvers differ in the sign of a flux, so that of a clearly cold or hot wall decides. */
  static Rescaling of(LoadColumns load, Flow flow, ConversionSettings settings, ImportLog log) {
    Heading heading = load.column().heading();
    obstacle(heading, flow, settings)
        .ifPresent(
            why -> {
              throw new InvalidInputException(Faults.quoted(heading.text()) + ": " + why);
            });
    Role role = roleOf(heading, settings);
    Unit unit = heading.unit();
    if (unit.isStated()
        && !(role == Role.HEAT_FLUX
            ? unit.is(Dimension.HEAT_FLUX)
            : unit.is(Dimension.NONE) && unit.scale() == 1)) {
      throw new InvalidInputException(
          "the values are in " + Faults.quoted(unit.text()) + ", so they are not " + role);
    }
    double perNusselt =
        HeatMeasures.meanFlux(flow, 1, flow.twOverTInf() / flow.twOverT0() - flow.twOverTInf());
    Rescaling plain =
        switch (role) {
          case HEAT_FLUX ->
              new Rescaling(
                  unit.scale() / requireNonNull(settings.heatReference),
                  0,
                  "heat flux to Ch, with rho U^3/2 "
                      + Numbers.exact(settings.heatReference)
                      + " W/m2");
          case HEAT_RATIO ->
              new Rescaling(
                  requireNonNull(settings.chNose),
                  0,
                  "q/q0 to Ch, with " + Numbers.exact(settings.chNose) + " at the nose");
          case NUSSELT ->
              new Rescaling(perNusselt, 0, "Nu to Ch, taking Nu as q d/(k_inf (T0 - Tw))");
          case STANTON ->
              new Rescaling(
                  perNusselt * flow.reynolds() * flow.gas().prandtl(),
                  0,
                  "St to Ch, taking St as q/(rho U cp (T0 - Tw))");
          default -> new Rescaling(1, 0, "Ch as given");
        };
    double sum = plain.factor() * Arrays.stream(load.values()).filter(Double::isFinite).sum();
    if (HeatMeasures.isNearAdiabatic(flow)) {
      log.warnings.add(
          "the wall is nearly adiabatic, so the sign of the heat flux cannot be checked; it must be"
              + " positive into the wall");
    } else if (sum * (1 - flow.twOverT0()) < 0
        && (flow.continuum() || flow.twOverT0() < 1 || flow.twOverT0() > 1.5)) {
      log.warnings.add(
          "the sign of the heat flux was turned, so that it is positive into the wall; if that is"
              + " wrong, check the wall's temperature");
      return new Rescaling(-plain.factor(), 0, plain.description() + ", and its sign turned");
    }
    return plain;
  }
}
