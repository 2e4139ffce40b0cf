package org.sphereload.model;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A model solved for one flow. Immutable and thread-safe. */
public final class Loads {
  private final FlowState state;
  private final Surface surface;

  Loads(FlowState state, Surface unsolved) {
    unsolved.solve(state);
    this.state = state;
    this.surface = unsolved;
  }

  /** Wall shear over the dynamic pressure of the free stream; positive towards the rear. */
  public double cf(Angle theta) {
    return cfAndCp(theta)[0][0];
  }

  /** Wall pressure less that of the free stream, over its dynamic pressure. */
  public double cp(Angle theta) {
    return cfAndCp(theta)[1][0];
  }

  private double[][] cfAndCp(Angle theta) {
    double[][] both = {new double[1], new double[1]};
    surface.loads(state, theta.degrees(), both[0], both[1], 0);
    return both;
  }

  /** Fills the caller's two arrays with Cf and Cp at many angles. */
  public void fill(double[] thetaDeg, double[] cf, double[] cp) {
    Require.sameLength(thetaDeg.length, cf, cp);
    Require.distinct(cf, cp);
    for (int i = 0; i < thetaDeg.length; i++) {
      Angle.check(thetaDeg[i]);
      surface.loads(state, thetaDeg[i], cf, cp, i);
    }
  }

  public Drag drag() {
    return new Drag(surface.pressureDrag(state), surface.frictionDrag(state));
  }

  /** A feature of the collisional curve, before the blend with free-molecular flow. */
  public double landmark(Landmark landmark) {
    return requireNonNull(intermediates().get(landmark.key()));
  }

  /**
   * The values between the flow and the loads, by name: every {@link Landmark}, and the form's own
   * factors.
   */
  public Map<String, Double> intermediates() {
    Map<String, Double> values = new LinkedHashMap<>();
    surface.describe(state, values);
    values.put("cp_pitot", state.pitot);
    values.put("free_molecular_weight_cf", surface.freeShearWeight);
    values.put("free_molecular_weight_cp", surface.freePressureWeight);
    return Collections.unmodifiableMap(values);
  }
}
