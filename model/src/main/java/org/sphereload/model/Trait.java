package org.sphereload.model;

/** The features of the refined form's curves, each set by a sum of terms, eq. (R 3). */
enum Trait {
  SLOPE("slope", "R 4", "shear at the nose", true, "FM"),
  FALL("fall", "R 6", "early fall of the shear", false, "angles thetaMax"),
  TAIL("tail", "R 6", "late fall of the shear", false, "angles thetaMax"),
  ONSET("onset", "R 5", "onset of separation", false, "angles thetaSep"),
  ADVANCE("advance", "R 5", "advance of separation", false, "angles thetaSep"),
  CLIFF("cliff", "R 6", "steepness ahead of separation", false, "angles thetaSep"),
  JET("jet", "R 6", "reverse jet at the rear", false, "reverse"),
  NOSE("nose", "R 8", "viscous nose pressure", true, "cpNose"),
  SUCTION("suction", "R 9", "viscous base suction", true, "RM"),
  BASE("base", "R 9", "base suction of the wake", false, "RM"),
  LEE("lee", "R 9", "hypersonic lee pressure", false, "RM"),
  DIP("dip", "R 10", "depth of the pressure minimum", false, "PM"),
  DROP("drop", "R 10", "early drop of the pressure", false, "angles thetaMin"),

  FLAT("flat", "R 10", "flatness of the base pressure", false, "angles thetaBase"),
  RELIEF("relief", "R 13", "relief of the shear by slip", true, "rarefaction"),
  FREE_SHEAR("freeShear", "R 13", "free-molecular share of the shear", false, "rarefaction"),
  FREE_PRESSURE(
      "freePressure", "R 14", "free-molecular share of the pressure", false, "rarefaction");

  final String key;
  final String equation;
  final String meaning;

  /** Whether Stokes' solution fixes it, so that all its terms must vanish there. */
  final boolean fixedByStokes;

  final String groups;

  Trait(String key, String equation, String meaning, boolean fixedByStokes, String groups) {
    this.key = key;
    this.equation = equation;
    this.meaning = meaning;
    this.fixedByStokes = fixedByStokes;
    this.groups = groups;
  }
}
