package org.sphereload.model;

import static org.sphereload.model.Elementary.*;
import static org.sphereload.model.PaperCoefficients.*;

/** Continuum skin friction, eq. (A 4) to (A 7). */
final class PaperShear {
  double peak;
  double referenceTemperature;
  double machFactor;

  void solve(double[] k, FlowState flow) {
    referenceTemperature = referenceTemperature(k, flow);
    machFactor = machFactor(k, flow);
    double re = flow.localReynolds;
    peak =
        6
            / re
            * Math.sqrt(1 + re / k[PEAK_REYNOLDS])
            * pow(referenceTemperature, flow.gas.omega() / 2)
            * machFactor; // (A 5)
  }

  /** T* over T, eq. (A 6). */
  private static double referenceTemperature(double[] k, FlowState flow) {
    double recovered = k[B2] * flow.rootPrandtl;
    return k[B1]
        - recovered
        + ((1 - k[B1]) * flow.twOverT0 + recovered)
            * (1 + flow.gas.stagnationHeating(flow.localMachSquared));
  }

  /** F_M, eq. (A 7). The last supersonic term, −0.011 as printed, makes it continuous at Mach 1. */
  private static double machFactor(double[] k, FlowState flow) {
    double m2 = flow.localMachSquared;
    if (flow.mach < 1) {
      return 1 + k[FM_M2] * m2 + k[FM_M4] * m2 * m2;
    }
    double tied = 1 + k[FM_M2] + k[FM_M4] - k[FM_SHOCKED] - k[FM_SHOCKED_M2];
    return k[FM_SHOCKED] + k[FM_SHOCKED_M2] * m2 + tied * m2 * m2;
  }

  /** Eq. (A 4). */
  double at(double thetaDeg, PaperAngles angles) {
    if (thetaDeg <= angles.peak) {
      return thetaDeg == 180 ? 0 : peak * quarterSine(thetaDeg * angles.overPeak);
    }
    if (thetaDeg >= angles.separation) {
      return 0;
    }
    return peak * square(quarterSine((angles.separation - thetaDeg) * angles.overFall));
  }
}
