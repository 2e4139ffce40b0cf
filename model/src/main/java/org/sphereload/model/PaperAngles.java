package org.sphereload.model;

import static org.sphereload.model.Elementary.*;
import static org.sphereload.model.PaperCoefficients.*;

/** The four angular positions of eq. (A 29) and (A 30), in degrees. */
final class PaperAngles {
  private static final double LOG_ONSET = Math.log(20);
  private static final double LOG_JOIN = Math.log(400);

  /** The printed branches of (A 30) miss each other by this at Re 400; a refit keeps it so. */
  private static final double PRINTED_GAP = printedGap(Model.paper().values());

  double peak;
  double separation;
  double minimum;
  double base;

  /**
   * One over the width of each piece of eq. (A 4) and (A 8), which saves a division at every angle.
   */
  double overPeak;

  double overFall;
  double overMinimum;
  double overRecovery;

  void solve(double[] k, FlowState flow) {
    double gamma = flow.gas.gamma();
    double hypersonicPeak = k[MAX_SONIC] + k[MAX_SONIC_SLOPE] * (gamma - 1) / (gamma + 1); // (2.30)
    double logExcess = flow.mach > 1 ? log(flow.mach - 1) : 0;
    peak =
        compressible(
            k, MAX_K3, incompressible(k, MAX_K0, 90, flow), hypersonicPeak, flow, logExcess);
    separation =
        compressible(
            k, SEP_K3, incompressibleSeparation(k, flow.logReynolds), 180, flow, logExcess);
    minimum = compressible(k, MIN_K3, incompressible(k, MIN_K0, 180, flow), 90, flow, logExcess);
    base = compressible(k, BASE_K3, incompressible(k, BASE_K0, 180, flow), 180, flow, logExcess);
    overPeak = 1 / peak;
    overFall = 1 / (separation - peak);
    overMinimum = 1 / minimum;
    overRecovery = 1 / (base - minimum);
  }

  /** Eq. (A 29a). */
  private static double incompressible(double[] k, int k0, double stokes, FlowState flow) {
    return k[k0] + (stokes - k[k0]) * pow(1 + k[k0 + 1] * flow.reynolds, -k[k0 + 2]);
  }

  /** Eq. (A 30). */
  private static double incompressibleSeparation(double[] k, double logReynolds) {
    if (logReynolds <= LOG_ONSET) {
      return 180;
    }
    if (logReynolds <= LOG_JOIN) {
      return steadyWake(k, logReynolds);
    }
    return joiningConstant(k) + PRINTED_GAP + unsteadyWake(k, logReynolds);
  }

  private static double steadyWake(double[] k, double logReynolds) {
    return 180 - k[SEP_SCALE] * pow(logReynolds - LOG_ONSET, k[SEP_POWER]);
  }

  private static double unsteadyWake(double[] k, double logReynolds) {
    return k[SEP_HIGH_SCALE] * exp(-k[SEP_HIGH_POWER] * logReynolds);
  }

  private static double joiningConstant(double[] k) {
    return steadyWake(k, LOG_JOIN) - unsteadyWake(k, LOG_JOIN);
  }

  private static double printedGap(double[] printed) {
    return 77.84 - joiningConstant(printed);
  }

  /** Eq. (A 29b) and (A 29c), capped at the rear. The angle at Mach 1 enters (A 29c) uncapped. */
  private static double compressible(
      double[] k,
      int k3,
      double incompressible,
      double hypersonic,
      FlowState flow,
      double logExcess) {
    double mach = flow.mach;
    if (mach < 0.3) {
      return incompressible;
    }
    double m2 = mach < 1 ? mach * mach : 1;
    double angle = incompressible * (1 + k[k3] * m2 + k[k3 + 1] * m2 * m2);
    if (mach > 1) {
      double overshoot = k[k3 + 2] * (mach - 1) / (1 + k[k3 + 3] * exp(k[k3 + 4] * logExcess));
      angle =
          hypersonic * (1 + overshoot) * pow(angle / hypersonic, exp(-k[k3 + 5] * flow.logMach));
    }
    // Refitted values can drive the angle through zero; NaN tells a fit that the form ends there.
    return angle > 180 ? 180 : angle > 0 ? angle : Double.NaN;
  }
}
