package org.sphereload.model;

import static org.sphereload.model.Elementary.*;

/**
 * Collisional skin friction of the refined form, eq. (R 4) to (R 7), in h = sin²(θ/2). The bounds
 * on its shape keep the friction drag positive.
 */
final class RefinedShear {
  private static final double HALF_ROOT_TWO = Math.sqrt(0.5);

  /** Cf/sin θ at the nose. */
  double slope;

  /** 1/h at separation; below 1 the flow stays attached. */
  double separation;

  double fall;
  double tail;
  double cliff;
  double jet;

  /** Raises the step. From 1 on, which slip brings about, the flow never reverses. */
  double lift = HALF_ROOT_TWO;

  private double inverseGateAtNose;

  /** The second value of each blend makes the unsteady curve that of the paper. */
  void solve(RefinedDrivers drivers, FlowState flow) {
    double re = drivers.reynolds;
    double inertia = drivers.get(Driver.INERTIA);
    double noSlipRe = drivers.stagnationReynolds;
    slope =
        6
            / noSlipRe
            * Math.sqrt(1 + 1.29 * noSlipRe)
            * drivers.blend(drivers.factor(Trait.SLOPE), 1); // (R 4)
    double onset = RefinedDrivers.onset(re, 2);
    double advance = RefinedDrivers.onset(Math.sqrt(re), 30);
    separation =
        drivers.blend(
            1.3 * onset * drivers.share(Trait.ONSET)
                + 0.75 * RefinedDrivers.onset(advance * drivers.factor(Trait.ADVANCE), 0.5),
            0.85 * onset + 1.68 * advance); // (R 5)
    fall = drivers.blend(6 * inertia * drivers.share(Trait.FALL), 0.2); // (R 6)
    tail = drivers.blend(12 * inertia * drivers.share(Trait.TAIL), 3.5);
    cliff = drivers.blend(2 + 18 * drivers.share(Trait.CLIFF), 4.3);
    jet = drivers.blend(12 * inertia * drivers.share(Trait.JET), 0);
    lift =
        HALF_ROOT_TWO
            + 0.35 * RefinedDrivers.onset(square(drivers.stagnationKnudsen), square(0.02));
    prepare();
  }

  void prepare() {
    inverseGateAtNose = 1 / gate(0);
  }

  /** A smooth step down; without slip it passes zero exactly where separation × h is 1. */
  private double gate(double h) {
    double x = cliff * (1 - separation * h) - 1;
    return x / Math.sqrt(1 + x * x) + lift;
  }

  /** Cf/sin θ, eq. (R 7). */
  double overSine(double h) {
    return slope
        * inverseGateAtNose
        * gate(h)
        * (1 + jet * square(square(h * h)))
        / square(1 + h * (fall + tail * h));
  }

  boolean isSameAs(RefinedShear that) {
    return slope == that.slope
        && separation == that.separation
        && fall == that.fall
        && tail == that.tail
        && cliff == that.cliff
        && jet == that.jet
        && lift == that.lift;
  }

  double separationDeg() {
    double h = lift < 1 ? (1 + (lift / Math.sqrt(1 - lift * lift) - 1) / cliff) / separation : 1;
    return h < 1 ? Math.toDegrees(2 * Math.asin(Math.sqrt(h))) : 180;
  }

  /** In pieces that meet in the middle of the step and on its shoulders. */
  double drag() {
    double middle = Math.min(1, (1 - 1 / cliff) / separation);
    double shoulder = Math.min(0.5, 2.5 / (cliff * separation));
    double before = Math.max(0, middle - shoulder);
    double after = Math.min(1, middle + shoulder);
    return piece(0, before) + piece(before, middle) + piece(middle, after) + piece(after, 1);
  }

  /** 2 Cf sin² θ dθ is 16 h (1 − h) (Cf/sin θ) dh. */
  private double piece(double from, double to) {
    double sum = 0;
    for (int i = 0; i < Quadrature.ORDER && to > from; i++) {
      double h = from + (to - from) * Quadrature.node(i);
      sum += Quadrature.weight(i) * h * (1 - h) * overSine(h);
    }
    return 16 * sum * (to - from);
  }
}
