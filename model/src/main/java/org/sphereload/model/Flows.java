package org.sphereload.model;

import org.jspecify.annotations.Nullable;

/**
 * Many flows in one gas and with one kind of wall, as a particle code holds them. It is a view: the
 * arrays stay the caller's, and are read, and checked, when a model evaluates them.
 */
public final class Flows {
  private final Flow shared;
  private final double[] reynolds;
  private final double[] mach;
  private final double @Nullable [] twOverT0;

  private Flows(Flow shared, double[] reynolds, double[] mach, double @Nullable [] twOverT0) {
    this.shared = shared;
    this.reynolds = reynolds;
    this.mach = mach;
    this.twOverT0 = twOverT0;
  }

  /** Flows like the given one, but each with its own Reynolds and Mach number. */
  public static Flows like(Flow shared, double[] reynolds, double[] mach) {
    Require.sameLength(reynolds.length, mach);
    return new Flows(shared, reynolds, mach, null);
  }

  /** Each with its own wall temperature too. */
  public Flows withTwOverT0(double[] values) {
    Require.sameLength(size(), values);
    return new Flows(shared, reynolds, mach, values);
  }

  public int size() {
    return reynolds.length;
  }

  FlowState newState() {
    return new FlowState(shared);
  }

  void load(int i, FlowState state) {
    double wall = twOverT0 == null ? shared.twOverT0() : twOverT0[i];
    Flow.check(reynolds[i], mach[i], wall);
    state.set(reynolds[i], mach[i], wall);
  }
}
