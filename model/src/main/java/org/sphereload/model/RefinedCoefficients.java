package org.sphereload.model;

/** The coefficients of the refined form. The values here are where its fit starts. */
final class RefinedCoefficients {
  static final CoefficientTable TABLE = new CoefficientTable();
  static final Terms TERMS = new Terms(TABLE);

  static final int INERTIA_RE =
      TABLE.add(
          "switch.inertia",
          3,
          0.5,
          20,
          "switch incompressible",
          "R 2",
          "Re at which inertia is half on");
  static final int WAKE_RE =
      TABLE.add(
          "switch.wake",
          50,
          10,
          300,
          "switch incompressible",
          "R 2",
          "Re at which the wake is half developed");
  static final int LAYER_RE =
      TABLE.add(
          "switch.layer",
          600,
          150,
          5000,
          "switch compressible",
          "R 2",
          "Re at which the boundary layer is half thin");
  static final int COMPRESSIBLE_M =
      TABLE.add(
          "switch.compressible",
          0.8,
          0.4,
          2,
          "switch compressible",
          "R 2",
          "M at which compressibility is half on");
  static final int TRANSONIC_M =
      TABLE.add(
          "switch.transonic",
          0.95,
          0.7,
          1.3,
          "switch compressible",
          "R 2",
          "M at the middle of the transonic change");
  static final int TRANSONIC_POWER =
      TABLE.add(
          "switch.transonicPower",
          8,
          3,
          16,
          "switch compressible",
          "R 2",
          "steepness of that change");
  static final int SUPERSONIC_M =
      TABLE.add(
          "switch.supersonic",
          1.8,
          1.2,
          3,
          "switch compressible",
          "R 2",
          "M at which the bow shock is half close");
  static final int HYPERSONIC_M =
      TABLE.add(
          "switch.hypersonic",
          4,
          2,
          12,
          "switch compressible",
          "R 2",
          "M at which the flow is half hypersonic");
  static final int SLIP_KN =
      TABLE.add(
          "switch.slip",
          0.03,
          0.015,
          0.3,
          "switch rarefaction",
          "R 2",
          "Kn at which slip is half on");
  static final int SPARSE_KN =
      TABLE.add(
          "switch.sparse",
          0.5,
          0.05,
          5,
          "switch rarefaction",
          "R 2",
          "Kn at which the gas is half sparse");
  static final int BRIDGE_KN =
      TABLE.add(
          "switch.bridge",
          0.2,
          0.1,
          2,
          "switch rarefaction",
          "R 14",
          "Kn below which the free-molecular pressure fades fast");
  static final int SLIP_FLOOR =
      TABLE.add(
          "switch.floor",
          2,
          0.1,
          30,
          "switch rarefaction",
          "R 1",
          "growth of the effective Re with Kn");

  static final int UNSTEADY_M =
      TABLE.add(
          "unsteady.mach",
          0.8,
          0.5,
          1.2,
          "unsteady",
          "R 12",
          "M at which the unsteady wake is half gone");
  static final int UNSTEADY_EARLY =
      TABLE.add(
          "unsteady.early",
          0,
          -1.5,
          1.5,
          "unsteady",
          "R 12",
          "further change while Re is below about 1000");
  static final int UNSTEADY_BASE =
      TABLE.add(
          "unsteady.base", 0, -2, 2, "unsteady", "R 12", "log change of the paper's base suction");
  static final int UNSTEADY_SHEDDING =
      TABLE.add(
          "unsteady.shedding",
          0,
          -2,
          2,
          "unsteady",
          "R 12",
          "further change as the shear layer turns turbulent");
  static final int UNSTEADY_SHEDDING_RE =
      TABLE.add(
          "unsteady.sheddingReynolds",
          12000,
          5000,
          50000,
          "unsteady",
          "R 12",
          "Re at which half of that is made");
  static final int UNSTEADY_COMPRESSIBLE =
      TABLE.add(
          "unsteady.compressible",
          0,
          -5,
          5,
          "unsteady",
          "R 12",
          "further change with compressibility");

  static {
    TERMS.add(
        Trait.SLOPE,
        "inertia",
        "layer",
        "compressible",
        "hypersonic",
        "slip",
        "inertia.transonic",
        "layer.hypersonic",
        "inertia.wall",
        "supersonic.gas",
        "inertia.wall.wall",
        "inertia.inertia");
    TERMS.constant(Trait.FALL, -2.5);
    TERMS.add(
        Trait.FALL,
        "compressible",
        "supersonic",
        "hypersonic",
        "layer.transonic",
        "wake.wall",
        "compressible.wall",
        "supersonic.wall",
        "compressible.gas",
        "compressible.slip",
        "supersonic.slip",
        "hypersonic.sparse",
        "wall.slip");
    TERMS.constant(Trait.TAIL, -3.5);
    TERMS.add(
        Trait.TAIL,
        "wake.supersonic",
        "compressible.wall",
        "compressible.gas",
        "transonic.slip",
        "slip.smooth");
    TERMS.constant(Trait.ONSET, 0.7);
    TERMS.add(
        Trait.ONSET,
        "wake",
        "hypersonic",
        "slip",
        "compressible.wall",
        "supersonic.wall",
        "compressible.gas");
    TERMS.constant(Trait.ADVANCE, 0.5);
    TERMS.add(
        Trait.ADVANCE,
        "layer",
        "compressible",
        "transonic",
        "supersonic",
        "sparse",
        "supersonic.slip");
    TERMS.constant(Trait.CLIFF, -2);
    TERMS.add(
        Trait.CLIFF,
        "wake",
        "compressible",
        "hypersonic",
        "inertia.transonic",
        "layer.supersonic",
        "wake.wall",
        "supersonic.gas");
    TERMS.constant(Trait.JET, -2);
    TERMS.add(Trait.JET, "layer", "compressible", "supersonic", "inertia.inertia");
    TERMS.add(
        Trait.NOSE,
        "inertia",
        "supersonic",
        "slip",
        "sparse",
        "inertia.wall",
        "supersonic.gas",
        "compressible.sparse",
        "slip.smooth");
    TERMS.add(Trait.SUCTION, "wake", "transonic", "slip", "sparse");
    TERMS.constant(Trait.BASE, -2.5);
    TERMS.add(
        Trait.BASE,
        "layer",
        "compressible",
        "transonic",
        "wake.transonic",
        "wake.wall",
        "transonic.slip",
        "wall");
    TERMS.constant(Trait.LEE, -2.5);
    TERMS.add(Trait.LEE, "layer", "slip");
    TERMS.constant(Trait.DIP, 0.3);
    TERMS.add(
        Trait.DIP,
        "inertia",
        "wake",
        "transonic",
        "supersonic",
        "inertia.supersonic",
        "wake.compressible",
        "wake.supersonic",
        "layer.supersonic",
        "transonic.wall",
        "slip.elastic",
        "wall",
        "wake.compressible.wall");
    TERMS.constant(Trait.DROP, -2);
    TERMS.add(
        Trait.DROP,
        "layer",
        "compressible",
        "hypersonic",
        "sparse",
        "inertia.supersonic",
        "wake.supersonic",
        "layer.supersonic",
        "transonic.wall",
        "transonic.slip",
        "supersonic.slip",
        "hypersonic.sparse",
        "wall",
        "wake.wake");
    TERMS.constant(Trait.FLAT, -1.5);
    TERMS.add(
        Trait.FLAT,
        "wake",
        "compressible",
        "transonic",
        "wake.compressible",
        "wake.transonic",
        "layer.transonic",
        "wake.wall",
        "hypersonic.wall",
        "compressible.slip",
        "wall",
        "compressible.wall.wall");
    TERMS.add(Trait.RELIEF, "wake", "compressible", "hypersonic");
    TERMS.constant(Trait.FREE_SHEAR, 0);
    TERMS.add(Trait.FREE_SHEAR, "inertia", "transonic", "hypersonic", "sparse");
    TERMS.constant(Trait.FREE_PRESSURE, 0);
    TERMS.add(Trait.FREE_PRESSURE, "slip", "elastic", "transonic.sparse", "supersonic.sparse");
  }

  private RefinedCoefficients() {}
}
