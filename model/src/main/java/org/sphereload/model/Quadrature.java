package org.sphereload.model;

import static org.sphereload.model.Elementary.*;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre drag integrals over one smooth piece of a curve. */
final class Quadrature {
  static final int ORDER = 12;
  private static final double[] NODES = new double[ORDER];
  private static final double[] WEIGHTS = new double[ORDER];

  static {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(ORDER, 0, 1);
    for (int i = 0; i < ORDER; i++) {
      NODES[i] = rule.getPoint(i);
      WEIGHTS[i] = rule.getWeight(i);
    }
  }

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
