package org.sphereload.model;

import static org.sphereload.model.Elementary.*;

import java.util.Map;

/**
 * A model form at work: {@link #solve} finds a flow's few scalars, and the loads at any angle
 * follow from those. Every form blends its own collisional loads with the exact free-molecular
 * ones, eq. (A 26) and (A 27). An instance can be solved again for another flow.
 */
abstract class Surface {
  double collisionalShearWeight = 1;
  double collisionalPressureWeight = 1;
  double freeShearWeight;
  double freePressureWeight;

  abstract void solve(FlowState flow);

  abstract double collisionalCf(double thetaDeg, double sin, double cos);

  abstract double collisionalCp(double thetaDeg, double cos);

  /** 2∫ Cf sin² θ dθ of the collisional part. */
  abstract double collisionalFrictionDrag();

  /** 2∫ Cp cos θ sin θ dθ of the collisional part. */
  abstract double collisionalPressureDrag();

  /** Whether the collisional Cf is exactly that of another surface. */
  abstract boolean hasShearOf(Surface other);

  /** Whether the collisional Cp is exactly that of another surface. */
  abstract boolean hasPressureOf(Surface other);

  /** Adds the intermediate values, one for each {@link Landmark} among them. */
  abstract void describe(FlowState flow, Map<String, Double> values);

  /** Removes all rarefaction. */
  final void keepContinuumOnly() {
    collisionalShearWeight = 1;
    collisionalPressureWeight = 1;
    freeShearWeight = 0;
    freePressureWeight = 0;
  }

  /** Eq. (A 26). */
  final double cf(double thetaDeg, double sin, double cos, double freeMolecularCf) {
    return collisionalShearWeight * collisionalCf(thetaDeg, sin, cos)
        + freeShearWeight * freeMolecularCf;
  }

  /** Eq. (A 27). */
  final double cp(double thetaDeg, double cos, double freeMolecularCp) {
    return collisionalPressureWeight * collisionalCp(thetaDeg, cos)
        + freePressureWeight * freeMolecularCp;
  }

  /** Writes both loads at one angle into place {@code i} of the arrays. */
  final void loads(FlowState flow, double thetaDeg, double[] cf, double[] cp, int i) {
    blend(flow, thetaDeg, sinDegrees(thetaDeg), cosDegrees(thetaDeg), cf, cp, i);
  }

  private void blend(
      FlowState flow, double thetaDeg, double sin, double cos, double[] cf, double[] cp, int i) {
    if (flow.rarefied) {
      flow.freeMolecular.loads(sin, cos, cf, cp, i);
    }
    cf[i] = cf(thetaDeg, sin, cos, flow.rarefied ? cf[i] : 0);
    cp[i] = cp(thetaDeg, cos, flow.rarefied ? cp[i] : 0);
  }

  /** As {@link #loads} at each angle, in passes; the compiler vectorises the short ones. */
  final void fill(FlowState flow, double[] thetaDeg, double[] cf, double[] cp) {
    for (double angle : thetaDeg) {
      Angle.check(angle);
    }
    int count = thetaDeg.length;
    for (int i = 0; i < count; i++) {
      cf[i] = sinDegrees(thetaDeg[i]);
    }
    for (int i = 0; i < count; i++) {
      cp[i] = cosDegrees(thetaDeg[i]);
    }
    for (int i = 0; i < count; i++) {
      blend(flow, thetaDeg[i], cf[i], cp[i], cf, cp, i);
    }
  }

  final double frictionDrag(FlowState flow) {
    return collisionalShearWeight * collisionalFrictionDrag()
        + (flow.rarefied ? freeShearWeight * flow.freeMolecular.frictionDrag() : 0);
  }

  final double pressureDrag(FlowState flow) {
    return collisionalPressureWeight * collisionalPressureDrag()
        + (flow.rarefied ? freePressureWeight * flow.freeMolecular.pressureDrag() : 0);
  }
}
