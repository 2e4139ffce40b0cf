package org.sphereload.model;

import static org.sphereload.model.Elementary.*;
import static org.sphereload.model.PaperCoefficients.*;

/** High-speed rarefaction and the bridge to free-molecular flow, eq. (A 21) and (A 28). */
final class PaperBridge {
  double highSpeedParameter;
  double bridgingParameter;

  /** 1/(1 + 1.27 Wr) of eq. (A 17) and (A 18). */
  double highSpeedFactor = 1;

  double continuumWeight;
  double freeWeight;
  private double wall;
  private double wallFactor;

  void solve(double[] k, FlowState flow) {
    double omega = flow.gas.omega();
    if (flow.twOverT0 != wall) { // rarely, in a loop over flows
      wall = flow.twOverT0;
      wallFactor = pow(1 + wall, omega);
    }
    double wallOverReynolds = wallFactor / flow.reynolds;
    highSpeedParameter = exp(2 * omega * flow.logMach) * wallOverReynolds; // (A 21)
    bridgingParameter = highSpeedParameter + flow.mach * wallOverReynolds; // (A 28), multiplied out
    highSpeedFactor = 1 / (1 + k[HIGH_SPEED] * highSpeedParameter);
    double odds = pow(bridgingParameter, k[ETA]);
    continuumWeight = 1 / (1 + odds);
    freeWeight = odds < 1 ? odds * continuumWeight : 1 - continuumWeight;
  }
}
