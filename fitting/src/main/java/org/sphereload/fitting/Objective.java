package org.sphereload.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.sphereload.data.Curve;
import org.sphereload.data.DragTable;
import org.sphereload.io.text.Numbers;
import org.sphereload.model.InvalidInputException;

/** The choices that define the sum of squares. */
record Objective(Weights weights, double dragWeight, Loss loss, double lossScale) {
  /**
   * Turns predictions into residuals, in place: (predicted − value)/unit, softened, times a weight.
   */
  final class Terms {
    private final double[] values;
    private final double[] inverseUnits;
    private final double weight;

    private Terms(double[] values, double[] units, double weight) {
      this.values = values;
      this.inverseUnits = Arrays.stream(units).map(unit -> 1 / unit).toArray();
      this.weight = weight;
    }

    double[] residuals(double[] predicted) {
      for (int i = 0; i < values.length; i++) {
        predicted[i] = (predicted[i] - values[i]) * inverseUnits[i];
      }
      for (int i = 0; loss != Loss.SQUARES && i < values.length; i++) {
        predicted[i] = loss.soften(predicted[i], lossScale);
      }
      for (int i = 0; i < values.length; i++) {
        predicted[i] *= weight;
      }
      return predicted;
    }
  }

  Terms of(Curve curve) {
    double[] units = new double[curve.size()];
    Arrays.fill(units, curve.range());
    if (weights == Weights.CURVES) {
      return new Terms(curve.values(), units, 1 / Math.sqrt(curve.size()));
    }
    double[] thetaDeg = curve.thetaDeg();
    return new Terms(
        curve.values(),
        usable(curve.errors(), i -> "at " + Numbers.exact(thetaDeg[i]) + " degrees"),
        1);
  }

  Terms of(List<DragTable.Row> rows) {
    double[] cd = rows.stream().mapToDouble(DragTable.Row::cd).toArray();
    return weights == Weights.CURVES
        ? new Terms(cd, cd, dragWeight)
        : new Terms(
            cd,
            usable(
                rows.stream().mapToDouble(DragTable.Row::error).toArray(),
                i -> "at Re " + Numbers.exact(rows.get(i).flow().reynolds())),
            1);
  }

  /** A landmark has no error bar, so it always counts against a scale of its curve. */
  Terms ofLandmark(double value, double unit) {
    return new Terms(new double[] {value}, new double[] {unit}, 1);
  }

  private static double[] usable(double[] errors, IntFunction<String> where) {
    for (int i = 0; i < errors.length; i++) {
      if (!(errors[i] > 1e-100)) {
        throw new InvalidInputException(
            "the error bar "
                + where.apply(i)
                + " is "
                + (Double.isNaN(errors[i]) ? "missing" : "zero")
                + ", so it cannot be a weight; correct it, or drop --weights errors");
      }
    }
    return errors;
  }
}
