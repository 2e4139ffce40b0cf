package org.sphereload.model;

import static org.sphereload.model.Elementary.*;
import static org.sphereload.model.RefinedCoefficients.*;

/** The measures of a flow on which the refined form depends, eq. (R 1) and (R 2). */
@SuppressWarnings("EnumOrdinal") // drivers index a plain array on the hot path
final class RefinedDrivers {
  private static final int TRAITS = Trait.values().length;

  /** Not fitted: drag alone would move it far past the last curves, and so drop the paper's. */
  private static final double UNSTEADY_REYNOLDS = 450;

  private final double[] k;
  private final double[] values = TERMS.newValues();
  private final double[] factors = new double[TRAITS];
  private final double logTransonicMach;

  /** Re and Kn with the viscosity and the speed of sound at the stagnation temperature. */
  double stagnationReynolds;

  double stagnationKnudsen;

  /** The same Re, kept from falling to zero where slip bounds the viscous loads. */
  double reynolds;

  /** How far the wake is the unsteady one of subsonic flow, eq. (R 12). */
  double unsteady;

  RefinedDrivers(double[] k) {
    this.k = k;
    logTransonicMach = log(k[TRANSONIC_M]);
  }

  void solve(FlowState flow) {
    double m2 = flow.mach * flow.mach;
    double heating = 1 + flow.gas.stagnationHeating(m2);
    double viscosityRatio = pow(heating, flow.gas.omega());
    stagnationReynolds = flow.reynolds / viscosityRatio;
    stagnationKnudsen = flow.rarefied ? flow.knudsen * viscosityRatio / Math.sqrt(heating) : 0;
    reynolds = stagnationReynolds * (1 + k[SLIP_FLOOR] * stagnationKnudsen);
    set(Driver.CONSTANT, 1);
    set(Driver.INERTIA, onset(reynolds, k[INERTIA_RE]));
    set(Driver.WAKE, onset(reynolds, k[WAKE_RE]));
    set(Driver.LAYER, onset(reynolds, k[LAYER_RE]));
    set(Driver.COMPRESSIBLE, onset(m2, square(k[COMPRESSIBLE_M])));
    set(
        Driver.TRANSONIC,
        flow.mach == 0 ? 0 : logistic(k[TRANSONIC_POWER] * (flow.logMach - logTransonicMach)));
    set(Driver.SUPERSONIC, onset(m2 * m2, square(square(k[SUPERSONIC_M]))));
    set(Driver.HYPERSONIC, onset(m2, square(k[HYPERSONIC_M])));
    set(Driver.GAS, 3 * (1 - 1.4 / flow.gas.gamma()));
    set(Driver.WALL, (flow.twOverT0 - 1) / (flow.twOverT0 + 1));
    // No case shows slip in creeping flow, so there it is left to the theory in eq. (R 13).
    set(Driver.SLIP, onset(stagnationKnudsen, k[SLIP_KN]) * onset(m2, square(0.3)));
    set(Driver.SPARSE, onset(stagnationKnudsen, k[SPARSE_KN]));
    set(Driver.SMOOTH, 1 - flow.sigmaT);
    set(Driver.ELASTIC, 1 - flow.sigmaN);
    TERMS.sum(k, values, factors);
    for (int i = 0; i < factors.length; i++) {
      factors[i] = exp(factors[i]);
    }
    double sonic = square(square(m2 / square(k[UNSTEADY_M])));
    unsteady = onset(square(square(flow.reynolds / UNSTEADY_REYNOLDS)), 1) / (1 + sonic);
  }

  /** Rises from 0 to 1, and is one half where the value equals the middle. */
  static double onset(double value, double middle) {
    return value / (value + middle);
  }

  private static double logistic(double x) {
    return 1 / (1 + exp(-x));
  }

  private void set(Driver driver, double value) {
    values[driver.ordinal()] = value;
  }

  double get(Driver driver) {
    return values[driver.ordinal()];
  }

  /** A positive factor, e to the sum of a trait's terms. */
  double factor(Trait trait) {
    return factors[trait.ordinal()];
  }

  /** A share between 0 and 1, the logistic function of that sum. */
  double share(Trait trait) {
    return onset(factor(trait), 1);
  }

  /** The blend of a value of the steady wake with that of the unsteady one, eq. (R 12). */
  double blend(double steady, double anchor) {
    return steady * (1 - unsteady) + anchor * unsteady;
  }
}
