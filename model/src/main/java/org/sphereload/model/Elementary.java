package org.sphereload.model;

/**
 * The elementary functions of the hot path, good to a few units in the last place. Unlike those of
 * the JDK they are inlined, so the processor works on several at once; and they give the same bits
 * on every machine.
 */
final class Elementary {
  private static final int STEPS = 256;

  /** ln 2 in two parts; the first has so few bits that multiples of it are exact. */
  private static final double LN2_HIGH = 0x1.62e42feep-1;

  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  /** Adding this leaves the nearest whole number in the low bits of a double. */
  static final double ROUNDER = 0x1.8p52;

  private static final double[] POWERS_OF_TWO = new double[STEPS];
  private static final double[] LOGARITHMS = new double[STEPS];
  private static final double[] RECIPROCALS = new double[STEPS];

  static {
    for (int i = 0; i < STEPS; i++) {
      POWERS_OF_TWO[i] = StrictMath.pow(2, (double) i / STEPS);
      LOGARITHMS[i] = StrictMath.log1p((double) i / STEPS);
      RECIPROCALS[i] = STEPS / (double) (STEPS + i);
    }
  }

  private Elementary() {}

  /** With x = n ln 2/256 + r, the power of two comes from a table and e^r from its series. */
  static double exp(double x) {
    if (!(Math.abs(x) < 700)) {
      return StrictMath.exp(x);
    }
    double rounded = x * (STEPS / (LN2_HIGH + LN2_LOW)) + ROUNDER;
    long n = Double.doubleToRawLongBits(rounded);
    double steps = rounded - ROUNDER;
    double r = x - steps * (LN2_HIGH / STEPS) - steps * (LN2_LOW / STEPS);
    double scale =
        Double.longBitsToDouble(
            Double.doubleToRawLongBits(POWERS_OF_TWO[(int) n & (STEPS - 1)]) + (n >> 8 << 52));
    double r2 = r * r;
    return scale + scale * (r + r2 * (0.5 + r * (1.0 / 6) + r2 * (1.0 / 24)));
  }

  static double expm1(double x) {
    if (!(Math.abs(x) < 0.03)) {
      return exp(x) - 1;
    }
    return x
        + x
            * x
            * (1.0 / 2
                + x
                    * (1.0 / 6
                        + x * (1.0 / 24 + x * (1.0 / 120 + x * (1.0 / 720 + x * (1.0 / 5040))))));
  }

  /** With x = 2^e c (1 + r), ln c comes from a table and ln(1 + r) from its series. */
  static double log(double x) {
    long bits = Double.doubleToRawLongBits(x);
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return Math.log(x);
    }
    long nearest = (bits + (1L << 43)) >> 44;
    long exponent = (nearest >> 8) - 1023;
    int i = (int) nearest & (STEPS - 1);
    double r =
        (Double.longBitsToDouble(bits - (exponent << 52))
                - Double.longBitsToDouble((nearest << 44) - (exponent << 52)))
            * RECIPROCALS[i];
    double r2 = r * r;
    double twos = Double.longBitsToDouble(Double.doubleToRawLongBits(ROUNDER) + exponent) - ROUNDER;
    return twos * (LN2_HIGH + LN2_LOW)
        + LOGARITHMS[i]
        + r
        + r2 * (r * (1.0 / 3) - 0.5 + r2 * (r * 0.2 - 0.25));
  }

  /** The second term restores what rounding 1 + x lost. */
  static double log1p(double x) {
    double sum = 1 + x;
    return log(sum) + (x - (sum - 1)) / sum;
  }

  /** For a base that is not negative. */
  static double pow(double base, double exponent) {
    return exp(exponent * log(base));
  }

  static double square(double x) {
    return x * x;
  }

  /** sin(πx/2) for x from −1 to 1, by a polynomial that interpolates it at Chebyshev nodes. */
  static double quarterSine(double x) {
    double x2 = x * x;
    double x4 = x2 * x2;
    double low =
        1.5707963267948966
            - 0.6459640975062462 * x2
            + x4 * (0.07969262624616565 - 0.004681754135304255 * x2);
    double high =
        0.0001604411847130916
            - 3.5988430204672576e-06 * x2
            + x4
                * (5.6921364280986254e-08 - 6.684416831856085e-10 * x2 + x4 * 5.87297574479995e-12);
    return x * (low + x4 * x4 * high);
  }

  /** Exactly zero at both poles. */
  static double sinDegrees(double thetaDeg) {
    return quarterSine(Math.min(thetaDeg, 180 - thetaDeg) * (1.0 / 90));
  }

  static double cosDegrees(double thetaDeg) {
    return quarterSine((90 - thetaDeg) * (1.0 / 90));
  }
}
