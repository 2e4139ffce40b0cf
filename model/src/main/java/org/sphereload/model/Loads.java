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
    Require.distinct(thetaDeg, cf);
    Require.distinct(thetaDeg, cp);
    surface.fill(state, thetaDeg, cf, cp);
  }

  public Drag drag() {
    return new Drag(surface.pressureDrag(state), surface.frictionDrag(state));
  }

  /**
   * As {@link #drag()}, but takes over each part that is unchanged from other loads, whose drag is
   * known.
   */
  public Drag drag(Loads near, Drag known) {
    return new Drag(
        hasCpOf(near) ? known.pressure() : surface.pressureDrag(state),
        hasCfOf(near) ? known.friction() : surface.frictionDrag(state));
  }

  /**
   * True only if these loads have exactly the Cf of the others at every angle. It costs far less
   * than the curves.
   */
  public boolean hasCfOf(Loads other) {
    return isFor(other.state.shared)
        && surface.collisionalShearWeight == other.surface.collisionalShearWeight
        && surface.freeShearWeight == other.surface.freeShearWeight
        && surface.hasShearOf(other.surface);
  }

  /** As {@link #hasCfOf}, for Cp. */
  public boolean hasCpOf(Loads other) {
    return isFor(other.state.shared)
        && surface.collisionalPressureWeight == other.surface.collisionalPressureWeight
        && surface.freePressureWeight == other.surface.freePressureWeight
        && surface.hasPressureOf(other.surface);
  }

  @SuppressWarnings("ReferenceEquality") // the usual case, and quick
  private boolean isFor(Flow flow) {
    return state.shared == flow || state.shared.equals(flow);
  }

  Surface surfaceFor(Flow flow) {
    if (!isFor(flow)) {
      throw new InvalidInputException("these loads were solved for another flow");
    }
    return surface;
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
