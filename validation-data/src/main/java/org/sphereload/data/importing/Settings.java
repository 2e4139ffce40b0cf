package org.sphereload.data.importing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sphereload.data.Quantity;
import org.sphereload.io.tables.DecimalMark;

/** What the user said about a file; null where nothing was said. See {@link Importer}. */
final class Settings {
  @Nullable Quantity quantity;
  boolean drag;
  @Nullable Scale scale;
  @Nullable AngleUnit angleUnit;
  @Nullable Position position;
  @Nullable Origin origin;
  @Nullable Double radius;
  double @Nullable [] centre;
  double[] flowDirection = {1, 0, 0};
  double ringWidthDeg = 2;
  @Nullable Double pInf;
  @Nullable Double qInf;

  /** Whether p∞ and q∞ were worked out from conditions in SI, and so are surely pascals. */
  boolean referencesFromFlow;

  @Nullable Integer shearSign;
  @Nullable String series;
  @Nullable String groupBy;
  List<String> columns = List.of();
  DecimalMark decimal = DecimalMark.UNSETTLED;
  final Map<String, String> header = new LinkedHashMap<>();
}
