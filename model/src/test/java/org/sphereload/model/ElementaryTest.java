package org.sphereload.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Against the JDK's functions and Commons Numbers. */
class ElementaryTest {
  private static void assertClose(
      DoubleUnaryOperator expected,
      DoubleUnaryOperator actual,
      double least,
      double most,
      double relative,
      double absolute) {
    new Random(6)
        .doubles(100_000, least, most)
        .forEach(
            x ->
                assertEquals(
                    expected.applyAsDouble(x),
                    actual.applyAsDouble(x),
                    relative * Math.abs(expected.applyAsDouble(x)) + absolute,
                    () -> "at " + x));
  }

  @Test
  void theyAreGoodToTheLastDigits() {
    assertClose(StrictMath::exp, Elementary::exp, -750, 709, 5e-16, 0);
    assertClose(StrictMath::log, Elementary::log, 0, 3, 5e-16, 3e-16);
    assertClose(
        x -> StrictMath.log(Math.exp(x)),
        x -> Elementary.log(Math.exp(x)),
        -740,
        709,
        5e-16,
        3e-16);
    assertClose(
        x -> StrictMath.log1p(Math.exp(x)), x -> Elementary.log1p(Math.exp(x)), -60, 3, 2e-14, 0);
    assertClose(
        x -> StrictMath.expm1(Math.exp(x)), x -> Elementary.expm1(Math.exp(x)), -60, 3, 2e-14, 0);
    assertClose(x -> StrictMath.sin(Math.PI / 2 * x), Elementary::quarterSine, -1, 1, 8e-16, 0);
    assertClose(org.apache.commons.numbers.gamma.Erfcx::value, ScaledErfc::of, 0, 20, 2e-15, 0);
  }

  @Test
  void theGaussRuleIsThatOfHipparchus() {
    var rule =
        new org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory()
            .legendreHighPrecision(Quadrature.ORDER, 0, 1);
    for (int i = 0; i < Quadrature.ORDER; i++) {
      assertEquals(rule.getPoint(i), Quadrature.node(i), 1e-15);
      assertEquals(rule.getWeight(i), Quadrature.weight(i), 1e-15);
    }
  }

  @Test
  void theyKeepTheSpecialValues() {
    for (double x :
        new double[] {
          0,
          -1,
          1,
          Double.NaN,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.MIN_VALUE,
          Double.MAX_VALUE
        }) {
      assertEquals(StrictMath.log(x), Elementary.log(x), 1e-12);
      assertEquals(StrictMath.exp(x), Elementary.exp(x), 1e-15);
    }
  }
}
