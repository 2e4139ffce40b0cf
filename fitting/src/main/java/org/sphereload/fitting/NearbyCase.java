package org.sphereload.fitting;

import org.sphereload.model.Flow;

/**
 * A case that a model was fitted to, and how far a flow is from it.
 *
 * @param distance 1 is about a factor of ten in Re, or the step from Mach 0 to 1, or a factor of
 *     seven in the wall's temperature
 */
public record NearbyCase(FitRecord.Source source, double distance) {
  /**
   * Beyond this a flow is far from every case. Random flows from the range of the bundled cases
   * seldom are.
   */
  static final double FAR = 1;

  /**
   * A flow's place in a space where equal steps change the curves about equally. Each axis ends
   * where the flow stops changing.
   */
  static double[] placeOf(Flow flow) {
    double heating = flow.twOverTInf() / flow.twOverT0();
    double stagnationRe = flow.reynolds() / Math.pow(heating, flow.gas().omega());
    double kn = flow.continuum() ? 0 : flow.knudsen();
    double slip = kn / (kn + 0.03);
    double mach2 = flow.mach() * flow.mach();
    return new double[] {
      Math.log10(stagnationRe + 1),
      1.5 * mach2 / (mach2 + 0.5) + 1.5 * mach2 / (mach2 + 16),
      Math.log(flow.twOverT0() + 0.1) / 2,
      slip + kn / (kn + 0.5),
      1.2 * flow.gas().gamma() * mach2 / (mach2 + 0.5) - 1.2 * 1.4 * mach2 / (mach2 + 0.5),
      slip * (1 - flow.sigmaT()),
      slip * (1 - flow.sigmaN())
    };
  }
}
