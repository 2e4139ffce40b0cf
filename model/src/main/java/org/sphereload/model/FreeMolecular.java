package org.sphereload.model;

import static org.sphereload.model.Elementary.*;

import org.apache.commons.numbers.gamma.Erf;

/** The collisionless loads of Schaaf and Chambre (1958), eq. (A 22) to (A 25). */
final class FreeMolecular {
  private static final double ROOT_PI = Math.sqrt(Math.PI);

  /** Below this speed ratio the printed forms lose digits to cancellation. */
  private static final double SLOW = 0.03;

  private final Gas gas;
  private final double speedRatioOverMach;
  private final double sigmaT;
  private final double sigmaN;
  private double speedRatio;
  private double inverseSpeedRatio;

  /** (σn/2) √(Tw/T∞): the strength of the re-emitted molecules. */
  private double emission;

  /** (σn/2)(√(Tw/T∞) − 1): the excess pressure on a sphere at rest, over p∞. */
  private double restPressure;

  FreeMolecular(Gas gas, double sigmaT, double sigmaN) {
    this.gas = gas;
    speedRatioOverMach = Math.sqrt(gas.gamma() / 2);
    this.sigmaT = sigmaT;
    this.sigmaN = sigmaN;
  }

  void set(double mach, double twOverT0) {
    speedRatio = mach * speedRatioOverMach; // (A 24)
    inverseSpeedRatio = 1 / speedRatio;
    double heating = twOverT0 * gas.stagnationHeating(mach * mach);
    double rootWall = Math.sqrt(twOverT0 + heating);
    emission = sigmaN / 2 * rootWall;
    restPressure = sigmaN / 2 * (twOverT0 - 1 + heating) / (rootWall + 1);
  }

  /** Writes Cf (A 22) and Cp (A 23) at one angle into place {@code i} of the arrays. */
  void loads(double sin, double cos, double[] cf, double[] cp, int i) {
    double xi = speedRatio * cos; // (A 25)
    double gauss = exp(-xi * xi);
    double tail = gauss * ScaledErfc.of(Math.abs(xi));
    double side = Math.copySign(1, xi); // in place of a branch that random angles would mispredict
    double onePlusErf = (1 + side) - side * tail;
    double flux = gauss * (1 / ROOT_PI) + xi * onePlusErf;
    cf[i] = sigmaT * sin * inverseSpeedRatio * flux;

    // (A 23), regrouped so that its terms of order 1 cancel on paper and not in rounding.
    boolean slow = speedRatio < SLOW;
    double erf = slow ? Erf.value(xi) : onePlusErf - 1;
    double gaussLessOne = slow ? Math.expm1(-xi * xi) : gauss - 1;
    double impact = (2 - sigmaN) * (xi * flux + erf / 2);
    double recoil = emission * (gaussLessOne + ROOT_PI * xi * onePlusErf);
    cp[i] = (impact + recoil + restPressure) * square(inverseSpeedRatio);
  }

  /** Cf/sin θ of a slow flow over a diffuse wall, 1/(s√π). */
  double thermalFlux() {
    return inverseSpeedRatio / ROOT_PI;
  }

  /** Eq. (A 23) integrated over the sphere. */
  double pressureDrag() {
    return (2 - sigmaN) / 2 * incidentDrag() + 4 * ROOT_PI / 3 * emission * inverseSpeedRatio;
  }

  /** Eq. (A 22) integrated over the sphere. */
  double frictionDrag() {
    return sigmaT / 2 * incidentDrag();
  }

  private double incidentDrag() {
    double s = speedRatio;
    double s2 = s * s;
    if (s < SLOW) {
      return 16 / (3 * ROOT_PI * s) * (1 + s2 * (1.0 / 5 - s2 * (1.0 / 70 - s2 / 630)));
    }
    return (1 + 2 * s2) * exp(-s2) / (ROOT_PI * s * s2)
        + (4 * s2 * s2 + 4 * s2 - 1) * Erf.value(s) / (2 * s2 * s2);
  }
}
