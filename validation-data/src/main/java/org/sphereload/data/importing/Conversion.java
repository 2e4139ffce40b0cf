package org.sphereload.data.importing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sphereload.data.Curve;
import org.sphereload.data.Quantity;
import org.sphereload.model.Flow;
import org.sphereload.model.InvalidInputException;

/** Turns one series into curves of Cf and Cp. */
final class Conversion {
  private final Series series;
  private final @Nullable Quantity only;
  private final Flow flow;
  private final Settings settings;
  private final boolean openFoam;
  private final Log log;
  private final @Nullable SurfacePoints surface;
  private final @Nullable Column position;

  Conversion(
      Series series,
      @Nullable Quantity only,
      Flow flow,
      Settings settings,
      boolean openFoam,
      Log log) {
    this.only = only;
    this.series = series;
    this.flow = flow;
    this.settings = settings;
    this.openFoam = openFoam;
    this.log = log;
    boolean byCoordinates = Vocabulary.hasCoordinates(series) && settings.position == null;
    surface =
        byCoordinates
                && (!series.has(Vocabulary.ANGLE)
                    || Arrays.stream(LoadKind.values()).anyMatch(kind -> kind.isVectorIn(series)))
            ? new SurfacePoints(series, settings, log)
            : null;
    position = surface == null ? positionColumn() : null;
  }

  private Column positionColumn() {
    boolean axial = settings.position != null && settings.position.name().startsWith("X");
    List<Pattern> names =
        axial
            ? List.of(Vocabulary.COORDINATES.get(0), Vocabulary.ALONG_SURFACE)
            : List.of(Vocabulary.ANGLE, Vocabulary.ALONG_SURFACE, Vocabulary.COORDINATES.get(0));
    List<Column> others =
        series.columns().stream()
            .filter(
                column ->
                    !LoadKind.names(column.key())
                        && column.hasNumbers()
                        && (series.columns().size() == 2 || !Vocabulary.isIndex(column.name())))
            .toList();
    return names.stream()
        .flatMap(name -> series.find(name).stream())
        .findFirst()
        .or(
            () ->
                others.size() == 1 || series.columns().size() == 2
                    ? others.stream().findFirst()
                    : Optional.empty())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "no column gives the position (theta, x/D, or coordinates x and y); there are "
                        + series.columnNames()
                        + ". Name them with --columns"));
  }

  Map<Quantity, Curve> curves() {
    List<Quantity> named = LoadKind.quantitiesIn(series);
    boolean plain = named.isEmpty() && surface == null && series.columns().size() == 2;
    if (only == null ? named.isEmpty() : !plain && !named.contains(only)) {
      if (plain) {
        throw new InvalidInputException(
            "nothing says what the values are; give --quantity cf or --quantity cp");
      }
      String missing =
          only == null
              ? "pressure or shear (cp, p, cf, shx and shy, ...)"
              : only == Quantity.CP
                  ? "pressure (cp, p, Pressure_Coefficient, ...)"
                  : "shear (cf, wallShearStress, Skin_Friction_Coefficient_x, ...)";
      throw new InvalidInputException(
          "no column holds the "
              + missing
              + "; there are "
              + series.columnNames()
              + ". If some do, name the last ones with --columns");
    }
    double[] thetaDeg =
        surface != null ? surface.thetaDeg() : Angles.of(requireNonNull(position), settings, log);
    Map<Quantity, Curve> curves = new EnumMap<>(Quantity.class);
    for (Quantity quantity : only == null ? named : List.of(only)) {
      List<Folding.Point> points = Folding.folded(points(quantity, thetaDeg), quantity, log);
      points =
          surface != null && surface.areSpatial()
              ? Folding.inRings(points, settings.ringWidthDeg, log)
              : points;
      if (points.isEmpty()) {
        continue;
      }
      Curve curve =
          Curve.of(
              part(points, Folding.Point::thetaDeg),
              part(points, Folding.Point::value),
              part(points, Folding.Point::error));
      if (curve.size() < points.size()) {
        log.conversions.add("points at the same angle averaged");
      }
      curves.put(quantity, curve);
    }
    return curves;
  }

  private static double[] part(List<Folding.Point> points, ToDoubleFunction<Folding.Point> part) {
    return points.stream().mapToDouble(part).toArray();
  }

  private List<Folding.Point> points(Quantity quantity, double[] thetaDeg) {
    Optional<LoadKind> kind = LoadKind.of(quantity, series);
    boolean vector = surface != null && kind.isPresent() && kind.get().isVectorIn(series);
    Column column =
        kind.isEmpty()
            ? series.columns().get(1)
            : vector
                ? component(kind.get(), 0)
                : series
                    .find(kind.get().scalar)
                    .orElseThrow(
                        () ->
                            new InvalidInputException(
                                "a shear vector needs coordinates; drop --position"));
    double[] values = vector ? projected(kind.orElseThrow()) : column.values();
    Scale scale =
        settings.scale != null
            ? settings.scale
            : kind.map(k -> k.scale)
                .orElse(
                    (settings.qInf != null || settings.pInf != null)
                            && (!settings.referencesFromFlow || column.unit().endsWith("pa"))
                        ? Scale.DIMENSIONAL
                        : Scale.NONE);
    Rescaling rescaling = Rescaling.of(quantity, scale, column.unit(), flow, settings, openFoam);
    log.conversions.add(rescaling.description());
    int sign = quantity == Quantity.CF ? shearSign(column, vector) : 1;
    double[] errors = kind.flatMap(k -> series.find(k.error())).map(Column::values).orElse(null);
    List<Folding.Point> points = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        continue;
      }
      if (Double.isNaN(thetaDeg[i])) {
        throw new InvalidInputException("data row " + (i + 1) + " has a value but no position");
      }
      points.add(
          new Folding.Point(
              thetaDeg[i],
              sign * values[i] * rescaling.factor() + rescaling.offset(),
              errors == null ? Double.NaN : errors[i] * rescaling.factor()));
    }
    return points;
  }

  private Column component(LoadKind kind, int axis) {
    return series
        .find(kind.component(axis))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the shear vector lacks its "
                        + "xyz".charAt(axis)
                        + " column; there are "
                        + series.columnNames()));
  }

  private double[] projected(LoadKind kind) {
    log.conversions.add("shear vector projected on the tangent");
    SurfacePoints points = requireNonNull(surface);
    boolean needsZ = series.has(kind.component(2)) || points.areSpatial();
    return points.alongTangent(
        List.of(
            component(kind, 0).values(),
            component(kind, 1).values(),
            needsZ ? component(kind, 2).values() : new double[series.size()]));
  }

  /** OpenFOAM's wallShearStress is the load on the fluid, in whichever file it arrives. */
  private int shearSign(Column column, boolean vector) {
    int sign =
        settings.shearSign != null
            ? settings.shearSign
            : vector && column.key().startsWith("wallshearstress") ? -1 : 1;
    if (sign < 0) {
      log.conversions.add("sign of the shear turned, to give the load on the body");
    }
    return sign;
  }
}
