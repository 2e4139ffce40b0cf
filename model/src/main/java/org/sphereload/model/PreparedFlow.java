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

  /** Fills the caller's two arrays with Cf and Cp at each angle. */
  public void fill(Model model, double[] cf, double[] cp) {
    Require.sameLength(thetaDeg.length, cf, cp);
    Require.distinct(cf, cp);
    Surface surface = model.surface();
    surface.solve(state);
    for (int i = 0; i < cf.length; i++) {
      cf[i] = surface.cf(thetaDeg[i], sin[i], cos[i], freeCf[i]);
      cp[i] = surface.cp(thetaDeg[i], cos[i], freeCp[i]);
    }
  }

  /** Cf at each angle. */
  public double[] cf(Model model) {
    double[] cf = new double[thetaDeg.length];
    fill(model, cf, new double[cf.length]);
    return cf;
  }

  /** Cp at each angle. */
  public double[] cp(Model model) {
    double[] cp = new double[thetaDeg.length];
    fill(model, new double[cp.length], cp);
    return cp;
  }
}
