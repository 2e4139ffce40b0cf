package org.sphereload.model;

import static org.sphereload.model.Elementary.*;

/**
 * A flow and its angles, with all that no coefficient changes worked out once. Use it to evaluate
 * many models on the same points, as a fit does. Immutable and thread-safe.
 */
public final class PreparedFlow {
  private final FlowState state;
  private final double[] thetaDeg;
  private final double[] sin;
  private final double[] cos;
  private final double[] freeCf;
  private final double[] freeCp;

  public PreparedFlow(Flow flow, double... thetaDeg) {
    state = FlowState.of(flow);
    this.thetaDeg = thetaDeg.clone();
    sin = new double[thetaDeg.length];
    cos = new double[thetaDeg.length];
    freeCf = new double[thetaDeg.length];
    freeCp = new double[thetaDeg.length];
    for (int i = 0; i < thetaDeg.length; i++) {
      Angle.check(thetaDeg[i]);
      sin[i] = sinDegrees(thetaDeg[i]);
      cos[i] = cosDegrees(thetaDeg[i]);
      if (state.rarefied) {
        state.freeMolecular.loads(sin[i], cos[i], freeCf, freeCp, i);
      }
    }
  }

  public Loads solve(Model model) {
    return new Loads(state, model.surface());
  }

  /** Cf at each angle, of a model that was solved for this flow. */
  public double[] cf(Loads loads) {
    Surface surface = loads.surfaceFor(state.shared);
    double[] cf = new double[thetaDeg.length];
    for (int i = 0; i < cf.length; i++) {
      cf[i] = surface.cf(thetaDeg[i], sin[i], cos[i], freeCf[i]);
    }
    return cf;
  }

  /** Cp at each angle, of a model that was solved for this flow. */
  public double[] cp(Loads loads) {
    Surface surface = loads.surfaceFor(state.shared);
    double[] cp = new double[thetaDeg.length];
    for (int i = 0; i < cp.length; i++) {
      cp[i] = surface.cp(thetaDeg[i], cos[i], freeCp[i]);
    }
    return cp;
  }

  /** Cf at each angle. */
  public double[] cf(Model model) {
    return cf(solve(model));
  }

  /** Cp at each angle. */
  public double[] cp(Model model) {
    return cp(solve(model));
  }
}
