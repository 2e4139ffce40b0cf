package org.sphereload.model;

/**
 * The smooth, bounded measures of a flow of which the refined form's terms are products, eq. (R 2).
 */
enum Driver {
  CONSTANT("", "incompressible"),
  INERTIA("inertia", "incompressible"),
  WAKE("a developed wake", "incompressible"),
  LAYER("a thin boundary layer", "incompressible"),
  COMPRESSIBLE("compressibility", "compressible"),
  TRANSONIC("passing Mach 1", "compressible"),
  SUPERSONIC("a close bow shock", "compressible"),
  HYPERSONIC("hypersonic speed", "compressible"),
  GAS("a higher gamma", "compressible"),
  WALL("a hotter wall", "reference"),
  SLIP("slip", "rarefaction"),
  SPARSE("a long free path", "rarefaction"),
  SMOOTH("low tangential accommodation", "rarefaction"),
  ELASTIC("low normal accommodation", "rarefaction");

  final String meaning;
  final String group;

  Driver(String meaning, String group) {
    this.meaning = meaning;
    this.group = group;
  }

  /** Whether it is zero in Stokes flow, and so keeps a term out of that limit. */
  boolean vanishesInStokesFlow() {
    return this != CONSTANT && this != GAS && this != WALL && this != SMOOTH && this != ELASTIC;
  }
}
