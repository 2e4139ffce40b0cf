package org.sphereload.model;

import static org.sphereload.model.Elementary.*;
import static org.sphereload.model.RefinedCoefficients.*;

/**
 * Collisional pressure of the refined form, eq. (R 8) to (R 11), in h = sin²(θ/2). It stays above
 * vacuum, and its drag is positive as long as the dip is below 20/3.
 */
final class RefinedPressure {
  double nose;
  double base;

  /**
   * 1/h where the pressure first falls to its base value; below 1 it has no minimum before the
   * rear.
   */
  double dip;

  double drop;

  double flat;

  /** One over the room between the base pressure and vacuum. */
  double inverseRoom;

  /** The second value of each blend makes the unsteady curve that of the paper. */
  void solve(double[] k, RefinedDrivers drivers, FlowState flow) {
    double viscous = 6 / drivers.reynolds;
    double inertia = drivers.get(Driver.INERTIA);
    double inverseVacuum = flow.gas.gamma() / 2 * flow.mach * flow.mach;
    nose = flow.pitot + viscous * drivers.factor(Trait.NOSE); // (R 8)

    double steady =
        (viscous * drivers.factor(Trait.SUCTION) + inertia * drivers.factor(Trait.BASE))
            / (1 + inverseVacuum); // (R 9)
    double unsteady = unsteadySuction(k, flow);
    double suction = drivers.blend(steady, unsteady);
    double ofVacuum = suction * inverseVacuum;
    double limit = Math.sqrt(1 + ofVacuum * ofVacuum);
    double lee = 0.1 * drivers.get(Driver.HYPERSONIC) * drivers.share(Trait.LEE);
    base = lee - suction / limit;
    // 1 − x/√(1 + x²) is written so that it stays positive as x grows.
    inverseRoom = inverseVacuum / (lee * inverseVacuum + 1 / (limit * (limit + ofVacuum)));

    // As the unsteady base pressure falls, the dip below it shrinks and the front stays as it is.
    dip =
        6.5
            * drivers.blend(
                inertia * drivers.share(Trait.DIP), 1 / (1 + 4.8 * unsteady * unsteady)); // (R 10)
    drop = drivers.blend(8 * inertia * drivers.share(Trait.DROP), 1);

    flat =
        drivers.blend(
            5 * inertia * drivers.share(Trait.FLAT),
            3.8 * RefinedDrivers.onset(flow.reynolds, 400));
  }

  /** The paper's base suction of 0.25, as measured drag corrects it, eq. (R 12). */
  private static double unsteadySuction(double[] k, FlowState flow) {
    double ratio = flow.reynolds / k[UNSTEADY_SHEDDING_RE];
    double shedding = RefinedDrivers.onset(ratio * Math.sqrt(ratio), 1);
    return 0.25
        * exp(
            k[UNSTEADY_BASE]
                + k[UNSTEADY_EARLY] * RefinedDrivers.onset(1e6, square(flow.reynolds))
                + k[UNSTEADY_SHEDDING] * shedding
                + k[UNSTEADY_COMPRESSIBLE]
                    * RefinedDrivers.onset(square(flow.mach * flow.mach), 1));
  }

  boolean isSameAs(RefinedPressure that) {
    return nose == that.nose
        && base == that.base
        && dip == that.dip
        && drop == that.drop
        && flat == that.flat
        && inverseRoom == that.inverseRoom;
  }

  /** Cp less its base value, eq. (R 11). */
  double aboveBase(double h) {
    double excess =
        (nose - base) * (1 - h) * (1 - dip * h) / (1 + drop * h + square(square(flat * h)));
    return excess >= 0 ? excess : excess / Math.sqrt(1 + square(excess * inverseRoom));
  }

  /** In pieces that meet where the limit on suction sets in, and are short just after it. */
  double drag() {
    double crossing = dip > 1 ? 1 / dip : 1;
    double near = crossing + (1 - crossing) / 8;
    return piece(0, crossing)
        + piece(crossing, near)
        + piece(near, (1 + near) / 2)
        + piece((1 + near) / 2, 1);
  }

  /** 2 Cp cos θ sin θ dθ is 4 (1 − 2h) Cp dh; the uniform base pressure adds nothing. */
  private double piece(double from, double to) {
    double sum = 0;
    for (int i = 0; i < Quadrature.ORDER && to > from; i++) {
      double h = from + (to - from) * Quadrature.node(i);
      sum += Quadrature.weight(i) * (1 - 2 * h) * aboveBase(h);
    }
    return 4 * sum * (to - from);
  }
}
