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
    peak = incompressible(k, MAX_K0, 90, flow);
    minimum = incompressible(k, MIN_K0, 180, flow);
    base = incompressible(k, BASE_K0, 180, flow);
    separation = incompressibleSeparation(k, flow.logReynolds);
    if (flow.mach >= 0.3) {
      compress(k, flow);
    }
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

  /**
   * Each step is taken for all four angles before the next, so that the processor overlaps them.
   */
  private void compress(double[] k, FlowState flow) {
    double m2 = Math.min(flow.mach * flow.mach, 1);
    peak *= subsonicFactor(k, MAX_K3, m2);
    separation *= subsonicFactor(k, SEP_K3, m2);
    minimum *= subsonicFactor(k, MIN_K3, m2);
    base *= subsonicFactor(k, BASE_K3, m2);
    if (flow.mach > 1) {
      supersonic(k, flow);
    }
    peak = capped(peak);
    separation = capped(separation);
    minimum = capped(minimum);
    base = capped(base);
  }

  /** Eq. (A 29b). */
  private static double subsonicFactor(double[] k, int k3, double m2) {
    return 1 + k[k3] * m2 + k[k3 + 1] * m2 * m2;
  }

  /** Takes the angles at Mach 1, uncapped, to eq. (A 29c). */
  private void supersonic(double[] k, FlowState flow) {
    double gamma = flow.gas.gamma();
    double hypersonicPeak = k[MAX_SONIC] + k[MAX_SONIC_SLOPE] * (gamma - 1) / (gamma + 1); // (2.30)
    double logExcess = log(flow.mach - 1);
    double peakDecay = logDecay(k, MAX_K3, peak / hypersonicPeak, flow);
    double separationDecay = logDecay(k, SEP_K3, separation / 180, flow);
    double minimumDecay = logDecay(k, MIN_K3, minimum / 90, flow);
    double baseDecay = logDecay(k, BASE_K3, base / 180, flow);
    peak = hypersonicPeak * overshoot(k, MAX_K3, flow, logExcess) * exp(peakDecay);
    separation = 180 * overshoot(k, SEP_K3, flow, logExcess) * exp(separationDecay);
    minimum = 90 * overshoot(k, MIN_K3, flow, logExcess) * exp(minimumDecay);
    base = 180 * overshoot(k, BASE_K3, flow, logExcess) * exp(baseDecay);
  }

  /** The bracket of eq. (A 29c). */
  private static double overshoot(double[] k, int k3, FlowState flow, double logExcess) {
    return 1 + k[k3 + 2] * (flow.mach - 1) / (1 + k[k3 + 3] * exp(k[k3 + 4] * logExcess));
  }

  /** The logarithm of the last factor of eq. (A 29c). */
  private static double logDecay(double[] k, int k3, double sonicOverHypersonic, FlowState flow) {
    return exp(-k[k3 + 5] * flow.logMach) * log(sonicOverHypersonic);
  }

  /** Refitted values can drive an angle through zero; NaN tells a fit that the form ends there. */
  private static double capped(double angle) {
    return angle > 180 ? 180 : angle > 0 ? angle : Double.NaN;
  }
}
