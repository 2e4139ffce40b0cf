package org.sphereload.model;

import static org.sphereload.model.PaperCoefficients.*;

/** Slip and low-speed transition factors, eq. (A 14) to (A 16), (A 19) and (A 20). */
final class PaperSlip {
  double betaShear = 1;
  double betaPressure = 1;
  double phiShear = 1;
  double phiPressure = 1;

  void solve(double[] k, FlowState flow) {
    // Each fraction is multiplied through by σt, so that a specular wall needs no division by zero.
    double sigmaT = flow.sigmaT;
    double slip = 6 * (2 - sigmaT) * flow.localKnudsen; // 6 σt cs Kn, (A 16)
    betaShear = sigmaT / (sigmaT + slip * Math.sqrt(1 + k[SLIP] * flow.localReynolds)); // (A 14)
    betaPressure = (sigmaT + 2 * slip) / (sigmaT + slip); // (A 15)
    phiShear = (1 + (2 - sigmaT) * flow.knudsen) / (1 + flow.knudsen); // (A 19)
    phiPressure = 1 / (1 + 3 * flow.knudsen / (1 - k[ACCOMMODATION] * flow.sigmaN)); // (A 20)
  }
}
