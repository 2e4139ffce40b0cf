package org.sphereload.model;

import java.util.List;

/** Appendix A of the paper. */
final class PaperForm implements Form {
  static final Form INSTANCE = new PaperForm();

  private final List<Coefficient> coefficients = PaperCoefficients.TABLE.rows();

  private PaperForm() {}

  @Override
  public String name() {
    return "paper";
  }

  @Override
  public List<Coefficient> coefficients() {
    return coefficients;
  }

  @Override
  public Surface surface(double[] values) {
    return new PaperSurface(values);
  }

  /** The paper's section 4: each expression alone, incompressible ones first. */
  @Override
  public List<Stage> stages() {
    return List.of(
        Stage.of(Landmark.CF_MAX, Stage.INCOMPRESSIBLE, "cfMax"),
        Stage.of(Landmark.CP_NOSE, Stage.INCOMPRESSIBLE, "cpNose"),
        Stage.of(Landmark.CP_MIN, Stage.INCOMPRESSIBLE, "cpMin"),
        Stage.of(Landmark.CP_RECOVERY, Stage.INCOMPRESSIBLE, "recovery"),
        Stage.of(Landmark.THETA_MAX_DEG, Stage.INCOMPRESSIBLE, "thetaMax.incompressible"),
        Stage.of(Landmark.THETA_SEP_DEG, Stage.INCOMPRESSIBLE, "thetaSep.incompressible"),
        Stage.of(Landmark.THETA_MIN_DEG, Stage.INCOMPRESSIBLE, "thetaMin.incompressible"),
        Stage.of(Landmark.THETA_BASE_DEG, Stage.INCOMPRESSIBLE, "thetaBase.incompressible"),
        Stage.of(Landmark.CF_MAX, Stage.COMPRESSIBLE, "FM", "reference"),
        Stage.of(Landmark.CP_MIN, Stage.COMPRESSIBLE, "PM"),
        Stage.of(Landmark.CP_RECOVERY, Stage.COMPRESSIBLE, "RM"),
        Stage.of(Landmark.THETA_MAX_DEG, Stage.COMPRESSIBLE, "thetaMax.compressible"),
        Stage.of(Landmark.THETA_SEP_DEG, Stage.COMPRESSIBLE, "thetaSep.compressible"),
        Stage.of(Landmark.THETA_MIN_DEG, Stage.COMPRESSIBLE, "thetaMin.compressible"),
        Stage.of(Landmark.THETA_BASE_DEG, Stage.COMPRESSIBLE, "thetaBase.compressible"),
        Stage.ofCurves(Stage.RAREFIED, "rarefaction"));
  }
}
