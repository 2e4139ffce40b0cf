package org.sphereload.model;

import java.util.ArrayList;
import java.util.List;

/** The range of conditions that the paper, or the bundled cases, give ground for. */
final class Validity {
  private Validity() {}

  static List<String> warnings(Flow flow, int highestMach) {
    List<String> found = new ArrayList<>(0);
    if (flow.reynolds() > 3e5) {
      found.add("Re is above 3e5, outside the model's range: the boundary layer turns turbulent");
    }
    if (flow.mach() > highestMach) {
      found.add("M is above " + highestMach + ", outside the range the model was checked on");
    }
    if (flow.twOverT0() > 2) {
      found.add("Tw/T0 is above 2, outside the range the model was checked on");
    }
    if (flow.gas().gamma() < 1.25 || flow.gas().gamma() > 1.7) {
      found.add("gamma is outside 1.25 to 1.7, the range of gases the model was checked on");
    }
    if (flow.gas().omega() < 0.5 || flow.gas().omega() > 1) {
      found.add("omega is outside 0.5 to 1, the range from hard spheres to Maxwell molecules");
    }
    if (flow.gas().prandtl() < 0.6 || flow.gas().prandtl() > 1) {
      found.add("Pr is outside 0.6 to 1, the range of ordinary gases");
    }
    return found;
  }
}
