package org.sphereload.model;

import static org.sphereload.model.Elementary.*;

import java.util.Map;

/** Puts the refined form together, and bridges it to free-molecular flow, eq. (R 13) and (R 14). */
final class RefinedSurface extends Surface {
  /**
   * Below about this Kn the free-molecular pressure fades as Kn³, faster than it grows as M falls.
   */
  private static final double CONTINUUM_KNUDSEN = 0.01;

  private final double[] k;
  private final RefinedDrivers drivers;
  private final RefinedShear shear = new RefinedShear();
  private final RefinedPressure pressure = new RefinedPressure();

  RefinedSurface(double[] k) {
    this.k = k;
    drivers = new RefinedDrivers(k);
  }

  @Override
  void solve(FlowState flow) {
    drivers.solve(flow);
    shear.solve(drivers, flow);
    pressure.solve(k, drivers, flow);
    if (!flow.rarefied) {
      keepContinuumOnly();
      return;
    }
    double knudsen = drivers.stagnationKnudsen;

    // The no-slip and the free-molecular shear act as resistances in series.
    double noSlip = shear.slope * drivers.factor(Trait.RELIEF);
    double free = flow.sigmaT * (2 + flow.freeMolecular.thermalFlux());
    double shearOdds = knudsen * drivers.factor(Trait.FREE_SHEAR);
    collisionalShearWeight = free / (free + (2 - flow.sigmaT) * noSlip) / (1 + shearOdds);
    freeShearWeight = noSlip / (free + noSlip) * RefinedDrivers.onset(shearOdds, 1);

    double pressureOdds =
        knudsen
            * drivers.factor(Trait.FREE_PRESSURE)
            * RefinedDrivers.onset(knudsen, k[RefinedCoefficients.BRIDGE_KN])
            * RefinedDrivers.onset(knudsen, CONTINUUM_KNUDSEN);
    collisionalPressureWeight = 1 / (1 + pressureOdds);
    freePressureWeight = RefinedDrivers.onset(pressureOdds, 1);
  }

  @Override
  double collisionalCf(double thetaDeg, double sin, double cos) {
    return sin * shear.overSine((1 - cos) / 2);
  }

  @Override
  double collisionalCp(double thetaDeg, double cos) {
    return pressure.base + pressure.aboveBase((1 - cos) / 2);
  }

  @Override
  double collisionalFrictionDrag() {
    return shear.drag();
  }

  @Override
  double collisionalPressureDrag() {
    return pressure.drag();
  }

  @Override
  boolean hasShearOf(Surface other) {
    return other instanceof RefinedSurface that && shear.isSameAs(that.shear);
  }

  @Override
  boolean hasPressureOf(Surface other) {
    return other instanceof RefinedSurface that && pressure.isSameAs(that.pressure);
  }

  /** This form has no parameter for its peaks, so they are read off its curves. */
  @Override
  void describe(FlowState flow, Map<String, Double> values) {
    double[] thetaDeg = new double[721];
    double[] cf = new double[thetaDeg.length];
    double[] cp = new double[thetaDeg.length];
    for (int i = 0; i < thetaDeg.length; i++) {
      thetaDeg[i] = i / 4.0;
      cf[i] = collisionalCf(thetaDeg[i], sinDegrees(thetaDeg[i]), cosDegrees(thetaDeg[i]));
      cp[i] = collisionalCp(thetaDeg[i], cosDegrees(thetaDeg[i]));
    }
    for (Landmark landmark : Landmark.values()) {
      values.put(
          landmark.key(),
          landmark.locate(thetaDeg, landmark.isOfShear() ? cf : cp).orElse(Double.NaN));
    }
    values.put(Landmark.THETA_SEP_DEG.key(), shear.separationDeg());
    values.put("cp_base", pressure.base);
    values.put("cf_nose_slope", shear.slope);
    values.put("effective_re", drivers.reynolds);
    values.put("stagnation_kn", drivers.stagnationKnudsen);
    values.put("unsteady_weight", drivers.unsteady);
    values.put("collisional_weight_cf", collisionalShearWeight);
    values.put("collisional_weight_cp", collisionalPressureWeight);
  }
}
