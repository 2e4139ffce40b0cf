package org.sphereload.fitting;

import org.sphereload.model.Coefficient;

/**
 * A free coefficient as the solver sees it: by a coordinate that is 0 at the start value, and in
 * which 1 is a large change. A coefficient that must be positive moves by factors.
 *
 * @param scale change of the value, or of its logarithm, for a unit of the coordinate
 */
record Parameter(
    String name, double start, double lower, double upper, boolean logarithmic, double scale) {
  static Parameter of(Coefficient row, double start, double lower, double upper) {
    boolean logarithmic = row.lower() > 0;
    double scale =
        logarithmic
            ? Math.min(1, StrictMath.log(row.upper() / row.lower()) / 4)
            : (row.upper() - row.lower()) / 10;
    return new Parameter(row.name(), start, lower, upper, logarithmic, scale);
  }

  double coordinate(double value) {
    return (logarithmic ? StrictMath.log(value / start) : value - start) / scale;
  }

  /** Exactly the start at 0, and exactly a bound at or past it. */
  double value(double coordinate) {
    double value =
        logarithmic ? start * StrictMath.exp(coordinate * scale) : start + coordinate * scale;
    double snap = 1e-10 * slope(value);
    return coordinate == 0
        ? start
        : value <= lower + snap ? lower : value >= upper - snap ? upper : value;
  }

  /** Change of the value for a unit of the coordinate. */
  double slope(double value) {
    return logarithmic ? value * scale : scale;
  }

  double clamp(double coordinate) {
    return Math.max(coordinate(lower), Math.min(coordinate(upper), coordinate));
  }

  boolean isAtLower(double coordinate) {
    return value(coordinate) == lower;
  }

  boolean isAtUpper(double coordinate) {
    return value(coordinate) == upper;
  }
}
