package org.sphereload.model;

import static org.sphereload.model.Elementary.*;

/** Rankine-Hugoniot relations, for Mach numbers of 1 and more. */
final class NormalShock {
  private NormalShock() {}

  /** The bracket of eq. (A 2). */
  static double temperatureRatio(double gamma, double machSquared) {
    return 1
        + 2
            * (gamma - 1)
            * (machSquared - 1)
            * (1 + gamma * machSquared)
            / (square(gamma + 1) * machSquared);
  }

  /** The first factor of eq. (A 10b). */
  static double pressureRatio(double gamma, double machSquared) {
    return (2 * gamma * machSquared - (gamma - 1)) / (gamma + 1);
  }

  /** The square of eq. (A 3). */
  static double machSquaredBehind(double gamma, double machSquared) {
    return ((gamma - 1) * machSquared + 2) / (2 * gamma * machSquared - (gamma - 1));
  }
}
