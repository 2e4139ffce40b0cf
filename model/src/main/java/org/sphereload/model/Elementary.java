package org.sphereload.model;

/** The elementary functions of the hot path. */
final class Elementary {
  private Elementary() {}

  static double exp(double x) {
    return Math.exp(x);
  }

  static double expm1(double x) {
    return Math.expm1(x);
  }

  static double log(double x) {
    return Math.log(x);
  }

  static double log1p(double x) {
    return Math.log1p(x);
  }

  static double pow(double base, double exponent) {
    return Math.pow(base, exponent);
  }

  static double square(double x) {
    return x * x;
  }

  /** sin(πx/2) for x from −1 to 1. */
  static double quarterSine(double x) {
    return Math.sin(Math.PI / 2 * x);
  }

  /** Exactly zero at both poles. */
  static double sinDegrees(double thetaDeg) {
    return quarterSine((thetaDeg < 90 ? thetaDeg : 180 - thetaDeg) * (1.0 / 90));
  }

  static double cosDegrees(double thetaDeg) {
    return quarterSine((90 - thetaDeg) * (1.0 / 90));
  }
}
