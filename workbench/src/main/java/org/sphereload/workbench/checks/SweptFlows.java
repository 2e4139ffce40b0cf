package org.sphereload.workbench.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sphereload.io.text.Numbers;
import org.sphereload.model.Flow;
import org.sphereload.model.Load;
import org.sphereload.model.Model;
import org.sphereload.model.PreparedFlow;
import org.sphereload.model.Species;

/**
 * The flows that a check visits: all that a particle is likely to meet, and the limits beside them.
 */
final class SweptFlows {
  static final double[] ANGLES = IntStream.rangeClosed(0, 90).mapToDouble(i -> 2 * i).toArray();

  private SweptFlows() {}

  /** Gases and walls, each at Re 1 and M 0. */
  static List<Flow> settings() {
    Flow air = Flow.of(1, 0);
    return List.of(
        air.withContinuum(true),
        air,
        air.withTwOverT0(0.02),
        air.withTwOverT0(0.05).withContinuum(true),
        air.withGas(Species.HE.gas()).withAccommodation(0.4, 0.01),
        air.withGas(Species.CO2.gas()).withTwOverT0(2).withAccommodation(0.7, 0.7));
  }

  static List<Flow> grid() {
    List<Flow> flows = new ArrayList<>();
    for (Flow setting : settings()) {
      for (double mach :
          new double[] {0, 1e-6, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 1, 1.1, 1.5, 2, 3, 5, 10, 15, 25}) {
        IntStream.rangeClosed(-16, 22)
            .forEach(
                i ->
                    flows.add(
                        setting.withMach(mach).withReynolds(Math.min(3e5, Math.pow(10, i / 4.0)))));
      }
    }
    return flows;
  }

  static String describe(Flow flow) {
    return "Re "
        + Numbers.rounded(flow.reynolds(), 4)
        + ", M "
        + Numbers.rounded(flow.mach(), 4)
        + (flow.gas().equals(Species.AIR.gas())
            ? ""
            : ", gamma " + Numbers.rounded(flow.gas().gamma(), 3))
        + (flow.twOverT0() == 1 ? "" : ", Tw/T0 " + Numbers.rounded(flow.twOverT0(), 3))
        + (flow.continuum()
            ? ", no slip"
            : flow.sigmaT() == 1 ? "" : ", sigma_t " + Numbers.rounded(flow.sigmaT(), 3));
  }

  static String describe(Flow flow, double thetaDeg) {
    return describe(flow) + ", " + Numbers.rounded(thetaDeg, 5) + " degrees";
  }

  static List<Load> loadsOf(Model model) {
    return Arrays.stream(Load.values()).filter(model::has).toList();
  }

  static double[] curve(Model model, Flow flow, Load load) {
    return new PreparedFlow(flow, ANGLES).values(load, model.at(flow));
  }

  static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }
}
