package org.sphereload.data.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.sphereload.io.text.Faults;
import org.sphereload.io.text.Numbers;
import org.sphereload.model.InvalidInputException;

/** Turns a column of positions into degrees from the nose, from 0 to 360; NaN stays NaN. */
final class Angles {
  /** Clicks on a plot land this far past the ends of its axis, as a share of a radius. */
  private static final double OVERSHOOT = 0.03;

  private static final Map<String, Position> BY_NAME =
      Map.of(
          "xd",
          Position.X_D,
          "xr",
          Position.X_R,
          "sd",
          Position.S_D,
          "sr",
          Position.S_R,
          "s",
          Position.S,
          "arclength",
          Position.S,
          "curvelength",
          Position.S);

  private Angles() {}

  static double[] of(Column column, Settings settings, Log log) {
    Position position =
        settings.position != null
            ? settings.position
            : settings.angleUnit != null && !BY_NAME.containsKey(column.key())
                ? Position.ANGLE
                : guess(column);
    double[] degrees =
        switch (position) {
          case ANGLE -> {
            double[] angles = column.values(); // a bad cell is named before a doubtful unit
            yield MathArrays.scale(
                unit(column, settings, log) == AngleUnit.RAD ? 180 / Math.PI : 1, angles);
          }
          case S, S_D, S_R ->
              MathArrays.scale(180 / Math.PI, inRadii(column, position, settings, log));
          case X, X_D, X_R ->
              fromAxial(
                  inRadii(column, position, settings, log),
                  position == Position.X ? centreInRadii(settings) : Double.NaN,
                  settings.origin,
                  log);
        };
    for (double angle : degrees) {
      if (angle < -365 || angle > 365) {
        throw new InvalidInputException(
            "a position comes to "
                + Numbers.rounded(angle, 5)
                + " degrees; allowed: -360 to 360. Check --angle-unit and --position");
      }
    }
    boolean axial = position == Position.X || position == Position.X_D || position == Position.X_R;
    if (settings.origin == Origin.CENTRE && !axial) {
      throw new InvalidInputException(
          "--origin centre applies to distances along the flow; an angle or arc starts at the nose"
              + " or the rear");
    }
    if (settings.origin == Origin.REAR && !axial) {
      log.conversions.add("angle measured from the rear, turned to start at the nose");
      Arrays.setAll(degrees, i -> 180 - degrees[i]);
    }
    return Arrays.stream(degrees)
        .map(angle -> angle < 0 ? angle + 360 : angle > 360 ? angle - 360 : angle)
        .map(angle -> angle < 0 ? angle + 360 : angle > 360 ? angle - 360 : angle)
        .toArray();
  }

  private static Position guess(Column column) {
    boolean angular = column.unit().equals("deg") || column.unit().equals("rad");
    if (!angular
        && (column.key().equals("position")
            || (column.key().equals("x") && column.unit().matches("[cmuµ]?m|in")))) {
      throw new InvalidInputException(
          "the column "
              + Faults.quoted(column.name())
              + " may be an angle, an arc length or a distance along the flow; say which with"
              + " --position angle, s or x");
    }
    return BY_NAME.getOrDefault(column.key(), Position.ANGLE);
  }

  private static AngleUnit unit(Column column, Settings settings, Log log) {
    String label =
        column.unit().matches("deg|rad")
            ? column.unit()
            : Vocabulary.ANGLE.matcher(column.key()).matches() ? column.key() : "";
    AngleUnit declared =
        label.contains("deg") ? AngleUnit.DEG : label.contains("rad") ? AngleUnit.RAD : null;
    if (declared != null && settings.angleUnit != null && declared != settings.angleUnit) {
      throw new InvalidInputException(
          "the file gives its angles in "
              + declared.name().toLowerCase(Locale.ROOT)
              + ", against --angle-unit; drop the flag, or rename the column with --columns");
    }
    AngleUnit unit = declared != null ? declared : settings.angleUnit;
    double largest =
        Arrays.stream(column.values()).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    if (unit == null && largest <= 2 * Math.PI * (1 + OVERSHOOT)) {
      throw new InvalidInputException(
          "the positions reach only "
              + Numbers.rounded(largest, 4)
              + ", so they could be radians, degrees or lengths; settle it with --angle-unit deg,"
              + " --angle-unit rad or --position");
    }
    log.conversions.add(
        unit == null
            ? "angles taken as degrees, since they pass 2 pi"
            : unit == AngleUnit.RAD ? "radians to degrees" : "angles in degrees");
    return unit == null ? AngleUnit.DEG : unit;
  }

  private static double[] inRadii(Column column, Position position, Settings settings, Log log) {
    boolean dimensional = position == Position.X || position == Position.S;
    log.conversions.add(
        "position "
            + position.name().replace('_', '/').toLowerCase(Locale.ROOT)
            + " to degrees"
            + (dimensional ? ", with radius " + Numbers.exact(radius(settings)) : ""));
    return MathArrays.scale(
        dimensional
            ? 1 / radius(settings)
            : position == Position.X_D || position == Position.S_D ? 2 : 1,
        column.values());
  }

  private static double radius(Settings settings) {
    if (settings.radius == null) {
      throw new InvalidInputException(
          "the positions are lengths, so the sphere's --radius is needed, in their unit");
    }
    return settings.radius;
  }

  private static double centreInRadii(Settings settings) {
    return settings.centre == null ? Double.NaN : settings.centre[0] / radius(settings);
  }

  private static double[] fromAxial(
      double[] x, double givenCentre, @Nullable Origin stated, Log log) {
    double centre = Double.isNaN(givenCentre) ? centre(x, stated) : givenCentre;
    log.conversions.add("centre at x/R = " + Numbers.rounded(centre, 6));
    return Arrays.stream(x)
        .map(
            value -> {
              double cos = centre - value;
              if (Math.abs(cos) > 1 + OVERSHOOT) {
                throw new InvalidInputException(
                    "a position lies "
                        + Numbers.rounded(Math.abs(cos), 4)
                        + " radii from the centre; check --position, --origin and --radius");
              }
              if (Math.abs(cos) > 1 + 1e-9) {
                log.warnings.add("positions just past a pole were put on it");
              }
              return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cos))));
            })
        .toArray();
  }

  /** Where the centre lies on an axis that points downstream, in radii. */
  private static double centre(double[] x, @Nullable Origin stated) {
    List<Origin> fitting =
        Arrays.stream(Origin.values())
            .filter(
                origin ->
                    Arrays.stream(x)
                        .noneMatch(value -> Math.abs(value - centre(origin)) > 1 + OVERSHOOT))
            .toList();
    if (stated == null && fitting.size() != 1) {
      throw new InvalidInputException(
          "the distances do not show whether they start at the nose, the centre or the rear; say"
              + " which with --origin, or give --centre");
    }
    return centre(stated == null ? fitting.get(0) : stated);
  }

  private static double centre(Origin origin) {
    return origin == Origin.NOSE ? 1 : origin == Origin.CENTRE ? 0 : -1;
  }
}
