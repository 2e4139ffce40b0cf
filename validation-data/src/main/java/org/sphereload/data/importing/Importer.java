package org.sphereload.data.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sphereload.data.Conditions;
import org.sphereload.data.Curve;
import org.sphereload.data.DataSet;
import org.sphereload.data.DragTable;
import org.sphereload.data.Provenance;
import org.sphereload.data.Quantity;
import org.sphereload.data.SurfaceCase;
import org.sphereload.io.files.InputFile;
import org.sphereload.io.tables.DecimalMark;
import org.sphereload.io.text.Faults;
import org.sphereload.model.Flow;
import org.sphereload.model.FreeStream;
import org.sphereload.model.InvalidInputException;

/**
 * Turns a digitizer's, spreadsheet's or solver's file into cases. Say what the file does not, then
 * read it:
 *
 * <pre>{@code
 * SurfaceCase data = new Importer().quantity(Quantity.CP).read(file, Flow.of(300, 2)).onlyCase();
 * }</pre>
 *
 * <p>Each setting matches the flag of the same name of {@code sphereload import}, by which the
 * messages call it.
 */
public final class Importer {
  private final Settings settings = new Settings();

  /** What unnamed values are, or which of a solver's loads to take. */
  public Importer quantity(Quantity quantity) {
    settings.quantity = quantity;
    return this;
  }

  /** The file is a drag table, though its names do not say so. */
  public Importer drag() {
    settings.drag = true;
    return this;
  }

  public Importer scale(Scale scale) {
    settings.scale = scale;
    return this;
  }

  public Importer angleUnit(AngleUnit unit) {
    settings.angleUnit = unit;
    return this;
  }

  public Importer position(Position position) {
    settings.position = position;
    return this;
  }

  public Importer origin(Origin origin) {
    settings.origin = origin;
    return this;
  }

  /** In the unit of the file's lengths. */
  public Importer radius(double radius) {
    settings.radius = positive("--radius", radius);
    return this;
  }

  /** Two or three coordinates. */
  public Importer centre(double... point) {
    settings.centre = vector("--centre", point);
    return this;
  }

  /** Two or three components; +x unless given. */
  public Importer flowDirection(double... direction) {
    positive("the length of --flow-direction", Arrays.stream(direction).map(Math::abs).sum());
    settings.flowDirection = vector("--flow-direction", direction);
    return this;
  }

  /** The width of the rings in which a 3D surface is averaged; 2 degrees unless given. */
  public Importer ringWidthDeg(double width) {
    if (!(width >= 0.01 && width <= 45)) {
      throw new InvalidInputException("--ring-width is " + width + "; allowed: 0.01 to 45");
    }
    settings.ringWidthDeg = width;
    return this;
  }

  /** Static pressure of the free stream, in the file's unit; in Pa if the file names a unit. */
  public Importer pInf(double pressure) {
    settings.pInf = vector("--p-inf", pressure)[0];
    return this;
  }

  /** Dynamic pressure of the free stream, in the unit of {@link #pInf}. */
  public Importer qInf(double pressure) {
    settings.qInf = positive("--q-inf", pressure);
    settings.referencesFromFlow = false;
    return this;
  }

  /** Takes p∞ and q∞, in pascals, from a gas and a speed in m/s. */
  public Importer references(FreeStream stream, double speed) {
    pInf(stream.pressure()).qInf(stream.dynamicPressure(speed));
    settings.referencesFromFlow = true;
    return this;
  }

  /** 1 if the file gives the shear on the body, −1 if that on the fluid. */
  public Importer shearSign(int sign) {
    if (Math.abs(sign) != 1) {
      throw new InvalidInputException("--shear-sign is " + sign + "; allowed: 1, -1");
    }
    settings.shearSign = sign;
    return this;
  }

  /** The name of one series, or "all". */
  public Importer series(String name) {
    settings.series = name;
    return this;
  }

  /** Makes a series of the rows with each value in this column. */
  public Importer groupBy(String column) {
    settings.groupBy = column;
    return this;
  }

  /** Names for the last columns of the file. */
  public Importer columns(String... names) {
    settings.columns = List.of(names);
    return this;
  }

  /** The decimal mark: "point" or "comma". */
  public Importer decimal(String mark) {
    settings.decimal = DecimalMark.named(mark);
    return this;
  }

  /** A line for the header of the case, such as its {@code citation}. */
  public Importer header(String key, String value) {
    settings.header.put(key, value);
    return this;
  }

  private static double positive(String name, double value) {
    if (!(value >= 1e-100 && value <= 1e100)) {
      throw new InvalidInputException(
          name + " is " + value + "; a positive, finite number is needed");
    }
    return value;
  }

  private static double[] vector(String name, double... parts) {
    if (parts.length > 3 || !Arrays.stream(parts).allMatch(Double::isFinite)) {
      throw new InvalidInputException(
          name + " is " + Arrays.toString(parts) + "; up to three finite numbers are needed");
    }
    return Arrays.copyOf(parts, 3);
  }

  /** The names of the series in a file, each with its number of rows. */
  public Map<String, Integer> list(Path file) {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    Faults.at(
            file.toString(),
            () ->
                SeriesChoice.all(
                    Formats.read(InputFile.read(file), settings.decimal).series(), settings))
        .forEach(
            series ->
                sizes.put(
                    series.name(),
                    (int)
                        IntStream.range(0, series.size())
                            .filter(
                                i -> series.columns().get(series.columns().size() - 1).isNumber(i))
                            .count()));
    return sizes;
  }

  public Imported read(Path file, Flow flow) {
    return read(file, Conditions.of(flow));
  }

  /** The conditions of a drag table need not be whole: its columns give the rest. */
  public Imported read(Path file, Conditions conditions) {
    return Faults.at(file.toString(), () -> read(InputFile.read(file), conditions));
  }

  private Imported read(InputFile file, Conditions conditions) {
    Formats.Content content = Formats.read(file, settings.decimal);
    List<SurfaceCase> cases = new ArrayList<>();
    List<DragTable> tables = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<List<Series>> picked =
        SeriesChoice.pick(SeriesChoice.all(content.series(), settings), settings);
    for (List<Series> parts : picked) {
      Log log = new Log();
      Series first = parts.get(0);
      String name = picked.size() == 1 ? file.stem() : first.name();
      if (settings.drag || (settings.quantity == null && DragConversion.fits(first))) {
        tables.add(
            new DragTable(
                provenance(name, file, content, parts, log),
                DragConversion.rows(first, conditions)));
        continue;
      }
      Flow flow = conditions.flow();
      Map<Quantity, Curve> curves = new EnumMap<>(Quantity.class);
      parts.forEach(
          series ->
              curves.putAll(
                  new Conversion(
                          series,
                          SeriesChoice.quantityFor(series, settings),
                          flow,
                          settings,
                          content.isOpenFoam(),
                          log)
                      .curves()));
      curves.forEach(
          (quantity, curve) ->
              Plausibility.doubt(flow, quantity, curve).ifPresent(log.warnings::add));
      cases.add(new SurfaceCase(provenance(name, file, content, parts, log), flow, curves));
      log.warnings.forEach(warning -> warnings.add(name + ": " + warning));
    }
    return new Imported(new DataSet(cases, tables), warnings);
  }

  private Provenance provenance(
      String name, InputFile file, Formats.Content content, List<Series> parts, Log log) {
    Map<String, String> header = new LinkedHashMap<>(settings.header);
    header.put("source_file", file.fileName());
    header.put("source_sha256", file.sha256());
    header.put("source_format", content.format());
    header.put("source_series", parts.stream().map(Series::name).collect(Collectors.joining(", ")));
    if (!log.conversions.isEmpty()) {
      header.put("conversions", String.join("; ", log.conversions));
    }
    return new Provenance(name, "", "", header);
  }
}
