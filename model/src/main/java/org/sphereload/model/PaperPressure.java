package org.sphereload.model;

import static org.sphereload.model.Elementary.*;
import static org.sphereload.model.PaperCoefficients.*;

/** Continuum pressure, eq. (A 8) to (A 13). */
final class PaperPressure {
  private static final double LOG_20 = Math.log(20);
  private static final double LOG_270 = Math.log(270);

  double nose;
  double minimum;
  double recovery;
  double minimumMachFactor;
  double recoveryMachFactor;

  void solve(double[] k, FlowState flow) {
    double localRe = flow.localReynolds;
    nose = flow.pitot + 12 / (localRe + k[NOSE_DISPLACEMENT] * Math.sqrt(localRe)); // (A 9)
    minimumMachFactor = machFactor(k[PM_M2], k[PM_M4], flow.mach);
    recoveryMachFactor = machFactor(k[RM_M2], k[RM_M4], flow.mach);
    double logRe = flow.logReynolds;
    minimum =
        -6
            / flow.reynolds
            * pow(1 + exp(k[MIN_POWER] * logRe) / k[MIN_SCALE], k[MIN_OUTER_POWER])
            * minimumMachFactor; // (A 11)
    recovery =
        exp(k[RECOVERY_RISE] * (logRe - LOG_20))
            / (1 + k[RECOVERY_SCALE] * exp(k[RECOVERY_FALL] * (logRe - LOG_270)))
            * recoveryMachFactor; // (A 12)
  }

  /** The last factor of eq. (A 11) and (A 12): P_M or R_M, falling as 1/M² above Mach 1. */
  private static double machFactor(double second, double fourth, double mach) {
    double m2 = mach * mach;
    return mach < 1 ? 1 + second * m2 + fourth * m2 * m2 : (1 + second + fourth) / m2;
  }

  /** Eq. (A 8), with cos(πx/2) written as sin(π(1 − x)/2). */
  double at(double thetaDeg, PaperAngles angles) {
    if (thetaDeg <= angles.minimum) {
      return minimum + (nose - minimum) * square(quarterSine(1 - thetaDeg * angles.overMinimum));
    }
    if (thetaDeg >= angles.base) {
      return minimum + recovery;
    } // (A 13)
    return minimum
        + recovery * square(quarterSine((thetaDeg - angles.minimum) * angles.overRecovery));
  }
}
