package org.sphereload.model;

import static org.sphereload.model.Elementary.*;

/** Gauss-Legendre drag integrals over one smooth piece of a curve. */
final class Quadrature {
  static final int ORDER = 12;

  // Tabulated, since computing them takes a third of the time of a command.
  private static final double[] NODES = {
    0.009219682876640378,
    0.0479413718147626,
    0.11504866290284765,
    0.20634102285669126,
    0.31608425050090994,
    0.43738329574426554,
    0.5626167042557344,
    0.6839157494990901,
    0.7936589771433087,
    0.8849513370971523,
    0.9520586281852375,
    0.9907803171233596
  };
  private static final double[] WEIGHTS = {
    0.023587668193255706,
    0.05346966299765953,
    0.08003916427167321,
    0.10158371336153287,
    0.1167462682691773,
    0.12457352290670134,
    0.12457352290670134,
    0.1167462682691773,
    0.10158371336153287,
    0.08003916427167321,
    0.05346966299765953,
    0.023587668193255706
  };

  private Quadrature() {}

  /** On the interval from 0 to 1. */
  static double node(int i) {
    return NODES[i];
  }

  static double weight(int i) {
    return WEIGHTS[i];
  }

  static double friction(Surface surface, double fromDeg, double toDeg) {
    double sum = 0;
    for (int i = 0; i < ORDER && toDeg > fromDeg; i++) {
      double thetaDeg = fromDeg + (toDeg - fromDeg) * NODES[i];
      double sin = sinDegrees(thetaDeg);
      sum += WEIGHTS[i] * surface.collisionalCf(thetaDeg, sin, cosDegrees(thetaDeg)) * sin * sin;
    }
    return 2 * sum * Math.toRadians(toDeg - fromDeg);
  }

  static double pressure(Surface surface, double fromDeg, double toDeg) {
    double sum = 0;
    for (int i = 0; i < ORDER && toDeg > fromDeg; i++) {
      double thetaDeg = fromDeg + (toDeg - fromDeg) * NODES[i];
      double cos = cosDegrees(thetaDeg);
      sum += WEIGHTS[i] * surface.collisionalCp(thetaDeg, cos) * cos * sinDegrees(thetaDeg);
    }
    return 2 * sum * Math.toRadians(toDeg - fromDeg);
  }
}
