package org.sphereload.data.importing;

import java.util.Map;
import org.sphereload.data.Quantity;
import org.sphereload.io.text.Faults;
import org.sphereload.io.text.Numbers;
import org.sphereload.model.Flow;
import org.sphereload.model.InvalidInputException;

/** The map from a file's values to a coefficient: value × factor + offset. */
record Rescaling(double factor, double offset, String description) {
  private static final Map<String, Double> PASCALS =
      Map.of(
          "kpa",
          1e3,
          "mpa",
          1e6,
          "bar",
          1e5,
          "mbar",
          1e2,
          "hpa",
          1e2,
          "atm",
          101325.0,
          "psi",
          6894.757293168);

  static Rescaling of(
      Quantity quantity, Scale scale, String unit, Flow flow, Settings settings, boolean openFoam) {
    String symbol = quantity.symbol();
    if (unit.equals("%")
        || (scale != Scale.DIMENSIONAL && (unit.equals("pa") || PASCALS.containsKey(unit)))) {
      throw new InvalidInputException(
          "the values are in "
              + Faults.quoted(unit)
              + ", so they are not "
              + symbol
              + (unit.equals("%") ? "" : "; give --p-inf and --q-inf"));
    }
    if ((scale == Scale.MACH || scale == Scale.P0 || scale == Scale.PITOT) && flow.mach() == 0) {
      throw new InvalidInputException(
          "these values are scaled with the Mach number, so --mach must be above 0");
    }
    return switch (scale) {
      case NONE -> new Rescaling(1, 0, symbol + " as given");
      case SQRT_RE ->
          new Rescaling(
              1 / Math.sqrt(flow.reynolds()), 0, symbol + " sqrt(Re) divided by sqrt(Re)");
      case MACH -> new Rescaling(1 / flow.mach(), 0, symbol + " M divided by M");
      case P0, PITOT -> ofPressureRatio(quantity, scale, flow, settings);
      case DIMENSIONAL -> ofStress(quantity, unit, settings, openFoam);
    };
  }

  private static Rescaling ofPressureRatio(
      Quantity quantity, Scale scale, Flow flow, Settings settings) {
    if (quantity != Quantity.CP) {
      throw new InvalidInputException("--scale p0 and --scale pitot apply to pressure alone");
    }
    if (flow.mach() > 1 && settings.scale == null) {
      throw new InvalidInputException(
          "above Mach 1, p0 may be the stagnation pressure ahead of the shock or behind it; say"
              + " which with --scale p0 or --scale pitot");
    }
    double gamma = flow.gas().gamma();
    double mach = scale == Scale.PITOT ? flow.postShock().mach() : flow.mach();
    double reference =
        (scale == Scale.PITOT ? flow.postShock().pressureRatio() : 1)
            * Math.pow(1 + (gamma - 1) / 2 * mach * mach, gamma / (gamma - 1));
    double dynamic = gamma / 2 * flow.mach() * flow.mach();
    return new Rescaling(
        reference / dynamic,
        -1 / dynamic,
        "p/p0 to Cp, with p0/p_inf = " + Numbers.rounded(reference, 7));
  }

  private static Rescaling ofStress(
      Quantity quantity, String unit, Settings settings, boolean openFoam) {
    if (openFoam && (settings.qInf == null || settings.referencesFromFlow)) {
      throw new InvalidInputException(
          "OpenFOAM does not say whether its loads are pascals or divided by density; give --p-inf"
              + " and --q-inf in the file's unit (for an incompressible solver, q is U^2/2)");
    }
    Double level = quantity == Quantity.CP ? settings.pInf : Double.valueOf(0);
    if (settings.qInf == null || level == null) {
      throw new InvalidInputException(
          "the values are stresses, so "
              + (quantity == Quantity.CP ? "--p-inf and --q-inf are" : "--q-inf is")
              + " needed, or the flow in SI units");
    }
    if (!PASCALS.containsKey(unit) && !unit.matches("|-|1|pa|pascals?|n/m\\^?[2²]|m\\^?2/s\\^?2")) {
      throw new InvalidInputException(
          "the unit " + Faults.quoted(unit) + " is not known; convert the values to Pa");
    }
    return new Rescaling(
        PASCALS.getOrDefault(unit, 1.0) / settings.qInf,
        -level / settings.qInf,
        (PASCALS.containsKey(unit) ? unit + " to Pa, " : "")
            + (quantity == Quantity.CP
                ? "pressure to Cp, with p_inf " + Numbers.exact(level) + " and"
                : "shear to Cf, with")
            + " q_inf "
            + Numbers.exact(settings.qInf));
  }
}
