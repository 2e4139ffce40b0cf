/**
 * The conditions of a run. The radius, and the density and speed of the stream, are 1; a
 * temperature is p/rho.
 *
 * @param sigma the share of diffuse reflections on a wall with slip; 0 for a no-slip wall
 */
record FreeStream(
    double re, double mach, double twT0, double gamma, double omega, double pr, double sigma) {
  double pressure() {
    return 1 / (gamma * mach * mach);
  }

  double totalOverStatic() {
    return 1 + (gamma - 1) / 2 * mach * mach;
  }

  double wallTemperature() {
    return twT0 * totalOverStatic() * pressure();
  }

  double viscosity(double temperature) {
    return 2 / re * Math.pow(temperature / pressure(), omega);
  }

  boolean slips() {
    return sigma > 0;
  }
}
