package org.sphereload.model;

/**
 * The fitted constants of Appendix A. Each field is a place in the array of values. Constants that
 * theory fixes (6, 12, the limit angles) or that only set a unit (Re 20 and 270) are not here.
 */
final class PaperCoefficients {
  static final CoefficientTable TABLE = new CoefficientTable();

  static final int PEAK_REYNOLDS =
      TABLE.add(
          "cfMax.reynolds",
          2.493,
          0.5,
          12,
          "incompressible cfMax",
          "A 5",
          "Re at which peak shear turns from 1/Re to 1/sqrt(Re)");
  static final int NOSE_DISPLACEMENT =
      TABLE.add(
          "cpNose.displacement",
          0.644,
          0.01,
          10,
          "incompressible cpNose",
          "A 9",
          "displacement term of Homann's nose pressure");
  static final int MIN_POWER =
      TABLE.add(
          "cpMin.innerPower",
          2.5,
          0.5,
          6,
          "incompressible cpMin",
          "A 11",
          "power of Re inside the bracket");
  static final int MIN_SCALE =
      TABLE.add(
          "cpMin.scale", 270, 1, 1e5, "incompressible cpMin", "A 11", "divisor of that power");
  static final int MIN_OUTER_POWER =
      TABLE.add(
          "cpMin.outerPower",
          0.384,
          0.1,
          2,
          "incompressible cpMin",
          "A 11",
          "power of the bracket");
  static final int RECOVERY_RISE =
      TABLE.add(
          "recovery.risePower", 1.586, 0.3, 5, "incompressible recovery", "A 12", "power of Re/20");
  static final int RECOVERY_SCALE =
      TABLE.add(
          "recovery.scale",
          168.5,
          1,
          1e6,
          "incompressible recovery",
          "A 12",
          "factor in the denominator");
  static final int RECOVERY_FALL =
      TABLE.add(
          "recovery.fallPower", 1.72, 0.3, 5, "incompressible recovery", "A 12", "power of Re/270");

  static final int B1 =
      TABLE.add(
          "reference.b1", 0.285, 0, 1, "reference", "A 6", "share of the outer temperature in T*");
  static final int B2 =
      TABLE.add(
          "reference.b2", 0.126, -1, 2, "reference", "A 6", "share of the recovered heating in T*");

  static final int FM_M2 = TABLE.add("FM.m2", 0.143, -2, 2, "FM", "A 7a", "subsonic term in M^2");
  static final int FM_M4 = TABLE.add("FM.m4", -0.243, -2, 2, "FM", "A 7a", "subsonic term in M^4");
  static final int FM_SHOCKED = TABLE.add("FM.s0", 0.56, 0, 2, "FM", "A 7b", "supersonic constant");
  static final int FM_SHOCKED_M2 =
      TABLE.add(
          "FM.s2",
          0.351,
          -2,
          2,
          "FM",
          "A 7b",
          "supersonic term in Ms^2; continuity gives that in Ms^4");
  static final int PM_M2 = TABLE.add("PM.m2", 0.174, -2, 2, "PM", "A 11", "term in M^2");
  static final int PM_M4 = TABLE.add("PM.m4", 0.045, -2, 2, "PM", "A 11", "term in M^4");
  static final int RM_M2 = TABLE.add("RM.m2", 0.23, -2, 2, "RM", "A 12", "term in M^2");
  static final int RM_M4 = TABLE.add("RM.m4", -0.452, -2, 2, "RM", "A 12", "term in M^4");

  static final int MAX_K0 = table1("thetaMax", 49.5, 0.625, 0.5);
  static final int MAX_K3 = table2("thetaMax", 0.012, 0.1291, 0.0394, 4.48, 2.7, 1.32);
  static final int MAX_SONIC =
      TABLE.add(
          "thetaMax.hypersonic",
          34 + 5,
          20,
          60,
          "angles thetaMax thetaMax.compressible",
          "2.30",
          "hypersonic peak angle as gamma tends to 1, degrees");
  static final int MAX_SONIC_SLOPE =
      TABLE.add(
          "thetaMax.gammaSlope",
          40,
          0,
          120,
          "angles thetaMax thetaMax.compressible",
          "2.30",
          "its growth with (gamma-1)/(gamma+1), degrees");

  private static final String SEPARATION = "angles thetaSep thetaSep.incompressible";
  static final int SEP_SCALE =
      TABLE.add(
          "thetaSep.scale",
          42.5,
          25,
          50,
          SEPARATION,
          "A 30",
          "advance of separation up to Re 400, degrees");
  static final int SEP_POWER =
      TABLE.add("thetaSep.power", 0.483, 0.3, 0.7, SEPARATION, "A 30", "power of ln(Re/20)");
  static final int SEP_HIGH_SCALE =
      TABLE.add(
          "thetaSep.highScale",
          275,
          100,
          350,
          SEPARATION,
          "A 30",
          "factor above Re 400, degrees; continuity gives the constant");
  static final int SEP_HIGH_POWER =
      TABLE.add(
          "thetaSep.highPower", 0.37, 0.33, 0.6, SEPARATION, "A 30", "power of 1/Re above Re 400");
  static final int SEP_K3 = table2("thetaSep", 0.012, 0.0625, 0.558, 1.2, 1.011, 0.072);

  static final int MIN_K0 = table1("thetaMin", 72, 0.25, 0.65);
  static final int MIN_K3 = table2("thetaMin", -0.0186, 0.2338, 0.476, 1.64, 1.66, 0.15);
  static final int BASE_K0 = table1("thetaBase", 91, 0.0033, 0.85);
  static final int BASE_K3 = table2("thetaBase", 0.0107, 0.0403, 0.019, 1.28, 3.1, 0.7);

  static final int SLIP =
      TABLE.add(
          "slip.reynolds",
          0.12,
          1e-4,
          10,
          "rarefaction",
          "A 14",
          "(C1/6)^2, slip length over boundary layer");
  static final int HIGH_SPEED =
      TABLE.add(
          "transition.highSpeed",
          1.27,
          0,
          20,
          "rarefaction",
          "A 17",
          "factor of the high-speed parameter Wr");
  static final int ACCOMMODATION =
      TABLE.add(
          "transition.accommodation",
          0.1073,
          -3,
          0.9,
          "rarefaction",
          "A 20",
          "effect of sigma_n on the pressure");
  static final int ETA =
      TABLE.add(
          "bridge.eta",
          1.8,
          0.3,
          5,
          "rarefaction",
          "A 26",
          "steepness of the bridge to free-molecular flow");

  private PaperCoefficients() {}

  /** A row of the paper's table 1; returns the place of k0. */
  private static int table1(String angle, double k0, double k1, double k2) {
    String groups = "angles " + angle + " " + angle + ".incompressible";
    int first = TABLE.add(angle + ".k0", k0, 20, 180, groups, "A 29a", "limit at high Re, degrees");
    TABLE.add(
        angle + ".k1",
        k1,
        1e-5,
        50,
        groups,
        "A 29a",
        "1/Re at which the angle leaves its Stokes value");
    TABLE.add(angle + ".k2", k2, 0.03, 8, groups, "A 29a", "power of the approach to k0");
    return first;
  }

  /**
   * A row of the paper's table 2; returns the place of k3. The bounds keep the angle at Mach 1
   * positive.
   */
  private static int table2(String angle, double... k3To8) {
    String groups = "angles " + angle + " " + angle + ".compressible";
    int first =
        TABLE.add(angle + ".k3", k3To8[0], -0.49, 1, groups, "A 29b", "subsonic term in M^2");
    TABLE.add(angle + ".k4", k3To8[1], -0.49, 1, groups, "A 29b", "subsonic term in M^4");
    TABLE.add(
        angle + ".k5", k3To8[2], -2, 5, groups, "A 29c", "slope of the overshoot above Mach 1");
    TABLE.add(angle + ".k6", k3To8[3], 0.01, 200, groups, "A 29c", "damping of the overshoot");
    TABLE.add(angle + ".k7", k3To8[4], 0.3, 8, groups, "A 29c", "power of that damping");
    TABLE.add(
        angle + ".k8",
        k3To8[5],
        0.003,
        10,
        groups,
        "A 29c",
        "rate of approach to the hypersonic angle");
    return first;
  }
}
