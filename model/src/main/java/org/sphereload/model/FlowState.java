package org.sphereload.model;

import static org.sphereload.model.Elementary.*;

/**
 * What follows from a flow before any coefficient enters. It can be set again, so that a loop over
 * flows allocates nothing. "Local" is post-shock from Mach 1 on, and free-stream below.
 */
final class FlowState {
  /** The flow that it was made from. */
  final Flow shared;

  final Gas gas;
  final double sigmaT;
  final double sigmaN;
  final double rootPrandtl;
  final FreeMolecular freeMolecular;
  private final boolean continuum;
  private final double knudsenFactor;

  /** γ/(γ − 1), the exponent of isentropic compression. */
  private final double isentropic;

  double reynolds;
  double mach;
  double twOverT0;
  double knudsen;
  boolean rarefied;
  double logReynolds;
  double logMach;
  double pressureRatio;
  double temperatureRatio;
  double logLocalReynolds;
  double localReynolds;
  double localMachSquared;
  double localKnudsen;

  /** Cp,0,M: the inviscid pressure coefficient at the nose. */
  double pitot;

  /** Takes the gas and the accommodation of a flow; {@link #set} gives the rest. */
  FlowState(Flow shared) {
    this.shared = shared;
    gas = shared.gas();
    sigmaT = shared.sigmaT();
    sigmaN = shared.sigmaN();
    continuum = shared.continuum();
    rootPrandtl = Math.sqrt(gas.prandtl());
    knudsenFactor = gas.knudsenFactor();
    isentropic = gas.gamma() / (gas.gamma() - 1);
    freeMolecular = new FreeMolecular(gas, sigmaT, sigmaN);
  }

  static FlowState of(Flow flow) {
    FlowState state = new FlowState(flow);
    state.set(flow.reynolds(), flow.mach(), flow.twOverT0());
    return state;
  }

  void set(double reynolds, double mach, double twOverT0) {
    this.reynolds = reynolds;
    this.mach = mach;
    this.twOverT0 = twOverT0;
    logReynolds = log(reynolds);
    logMach = log(mach);
    double machSquared = mach * mach;
    if (mach > 1) {
      pressureRatio = NormalShock.pressureRatio(gas.gamma(), machSquared);
      temperatureRatio = NormalShock.temperatureRatio(gas.gamma(), machSquared);
      localMachSquared = NormalShock.machSquaredBehind(gas.gamma(), machSquared);
      logLocalReynolds = logReynolds - gas.omega() * log(temperatureRatio); // (A 2)
      localReynolds = exp(logLocalReynolds);
    } else {
      pressureRatio = 1;
      temperatureRatio = 1;
      localMachSquared = machSquared;
      logLocalReynolds = logReynolds;
      localReynolds = reynolds;
    }
    knudsen = mach / reynolds * knudsenFactor;
    localKnudsen = Math.sqrt(localMachSquared) / localReynolds * knudsenFactor;
    pitot = mach == 0 ? 1 : pitot(machSquared);
    rarefied = !continuum && mach > 0;
    if (rarefied) {
      freeMolecular.set(mach, twOverT0);
    }
  }

  /** Eq. (A 10a) and (A 10b) in one: the pressure ratio of the shock is 1 up to Mach 1. */
  private double pitot(double machSquared) {
    double gamma = gas.gamma();
    double compression = expm1(isentropic * log1p(gas.stagnationHeating(localMachSquared)));
    return 2 / (gamma * machSquared) * (pressureRatio * compression + (pressureRatio - 1));
  }
}
