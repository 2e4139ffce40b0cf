package org.sphereload.model;

import java.util.EnumSet;
import java.util.List;

/** This project's own form; its equations (R 1) to (R 14) are in {@code docs/refined-model.md}. */
final class RefinedForm implements Form {
  static final Form INSTANCE = new RefinedForm();

  private final List<Coefficient> coefficients = RefinedCoefficients.TABLE.rows();

  private RefinedForm() {}

  @Override
  public String name() {
    return "refined";
  }

  @Override
  public List<Coefficient> coefficients() {
    return coefficients;
  }

  @Override
  public Surface surface(double[] values) {
    return new RefinedSurface(values);
  }

  /** One regime after another, so that the last, joint step starts near a good minimum. */
  @Override
  public List<Stage> stages() {
    return List.of(
        Stage.ofCurves(Stage.INCOMPRESSIBLE, "incompressible"),
        Stage.ofCurves(Stage.COMPRESSIBLE, "compressible", "reference", "unsteady"),
        Stage.ofCurves(Stage.RAREFIED, "rarefaction"),
        Stage.ofCurves(EnumSet.allOf(Regime.class), "all"));
  }
}
