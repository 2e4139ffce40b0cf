package org.sphereload.model;

import java.util.Map;

/** Puts the pieces of Appendix A together. */
final class PaperSurface extends Surface {
  private final double[] k;
  private final PaperAngles angles = new PaperAngles();
  private final PaperShear shear = new PaperShear();
  private final PaperPressure pressure = new PaperPressure();
  private final PaperSlip slip = new PaperSlip();
  private final PaperBridge bridge = new PaperBridge();

  PaperSurface(double[] k) {
    this.k = k;
  }

  @Override
  void solve(FlowState flow) {
    angles.solve(k, flow);
    shear.solve(k, flow);
    pressure.solve(k, flow);
    if (!flow.rarefied) {
      keepContinuumOnly();
      return;
    }
    slip.solve(k, flow);
    bridge.solve(k, flow);
    collisionalShearWeight = psiShear() * bridge.continuumWeight;
    collisionalPressureWeight = psiPressure() * bridge.continuumWeight;
    freeShearWeight = bridge.freeWeight;
    freePressureWeight = bridge.freeWeight;
  }

  /** Eq. (A 17). */
  private double psiShear() {
    return slip.betaShear * slip.phiShear * bridge.highSpeedFactor;
  }

  /** Eq. (A 18). */
  private double psiPressure() {
    return slip.betaPressure * slip.phiPressure * bridge.highSpeedFactor;
  }

  @Override
  double collisionalCf(double thetaDeg, double sin, double cos) {
    return shear.at(thetaDeg, angles);
  }

  @Override
  double collisionalCp(double thetaDeg, double cos) {
    return pressure.at(thetaDeg, angles);
  }

  @Override
  double collisionalFrictionDrag() {
    return Quadrature.friction(this, 0, angles.peak)
        + Quadrature.friction(this, angles.peak, angles.separation);
  }

  @Override
  double collisionalPressureDrag() {
    double flatFrom = Math.max(angles.minimum, angles.base);
    return Quadrature.pressure(this, 0, angles.minimum)
        + Quadrature.pressure(this, angles.minimum, flatFrom)
        + Quadrature.pressure(this, flatFrom, 180);
  }

  @Override
  boolean hasShearOf(Surface other) {
    return other instanceof PaperSurface that
        && shear.peak == that.shear.peak
        && angles.peak == that.angles.peak
        && angles.separation == that.angles.separation;
  }

  @Override
  boolean hasPressureOf(Surface other) {
    return other instanceof PaperSurface that
        && pressure.nose == that.pressure.nose
        && pressure.minimum == that.pressure.minimum
        && pressure.recovery == that.pressure.recovery
        && angles.minimum == that.angles.minimum
        && angles.base == that.angles.base;
  }

  @Override
  void describe(FlowState flow, Map<String, Double> values) {
    values.put(Landmark.THETA_MAX_DEG.key(), angles.peak);
    values.put(Landmark.THETA_SEP_DEG.key(), angles.separation);
    values.put(Landmark.THETA_MIN_DEG.key(), angles.minimum);
    values.put(Landmark.THETA_BASE_DEG.key(), angles.base);
    values.put(Landmark.CF_MAX.key(), shear.peak);
    values.put(Landmark.CP_NOSE.key(), pressure.nose);
    values.put(Landmark.CP_MIN.key(), pressure.minimum);
    values.put(Landmark.CP_RECOVERY.key(), pressure.recovery);
    values.put("reference_temperature_ratio", shear.referenceTemperature);
    values.put("f_m", shear.machFactor);
    values.put("cp_min_mach_factor", pressure.minimumMachFactor);
    values.put("cp_recovery_mach_factor", pressure.recoveryMachFactor);
    values.put("beta_tau", slip.betaShear);
    values.put("beta_p", slip.betaPressure);
    values.put("phi_tau", slip.phiShear);
    values.put("phi_p", slip.phiPressure);
    values.put("psi_tau", psiShear());
    values.put("psi_p", psiPressure());
    values.put("w_r", bridge.highSpeedParameter);
    values.put("br", bridge.bridgingParameter);
  }
}
