package org.sphereload.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.MathArrays;
import org.sphereload.data.Curve;

/**
 * One panel of a figure. Series that share a label share their look and their entry in the legend.
 */
public final class Plot {
  static final String ANGLE = "θ (degrees from the nose)";

  /** A curve of more points shows only so many markers, which would otherwise hide the lines. */
  private static final int MARKERS = 36;

  final String title;
  final String xLabel;
  final String yLabel;
  final List<Trace> traces = new ArrayList<>();
  boolean logX;
  boolean logY;

  /** Mach 0 has no place on a logarithmic axis; if this is set, it is drawn at this value. */
  double zeroY = Double.NaN;

  /** If set, the vertical axis reaches at least this far on both sides of zero. */
  double reachY = Double.NaN;

  private final Map<String, Look> looks = new HashMap<>();

  public Plot(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** A plot against the angle from the nose. */
  public static Plot overAngle(String title, String yLabel) {
    return new Plot(title, ANGLE, yLabel);
  }

  public Plot logX() {
    logX = true;
    return this;
  }

  public Plot logY() {
    logY = true;
    return this;
  }

  public Plot line(String label, double[] x, double[] y) {
    return band(label, x, y, Trace.noErrors(x.length));
  }

  /** A line within a band of these half widths. */
  public Plot band(String label, double[] x, double[] y, double[] halfWidths) {
    return add(new Trace(label, true, x, y, halfWidths, look(label), 1));
  }

  public Plot points(String label, double[] x, double[] y) {
    return points(label, x, y, Trace.noErrors(x.length));
  }

  /** Markers with error bars of these half widths. */
  public Plot points(String label, double[] x, double[] y, double[] errors) {
    return add(new Trace(label, false, x, y, errors, look(label), 1));
  }

  /** A curve as markers with its error bars. */
  public Plot points(String label, Curve curve) {
    return points(label, curve, 1);
  }

  Plot points(String label, Curve curve, double factor) {
    return add(
        new Trace(
            label,
            false,
            curve.thetaDeg(),
            MathArrays.scale(factor, curve.values()),
            MathArrays.scale(factor, curve.errors()),
            look(label),
            Math.max(1, (curve.size() + MARKERS - 1) / MARKERS)));
  }

  Plot add(Trace trace) {
    traces.add(trace);
    return this;
  }

  Look look(String label) {
    return looks.computeIfAbsent(label, key -> Look.numbered(looks.size()));
  }

  boolean isOverAngle() {
    return xLabel.equals(ANGLE);
  }
}
