package org.sphereload.data.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.sphereload.io.json.Json;
import org.sphereload.io.text.Faults;
import org.sphereload.model.InvalidInputException;

/** A WebPlotDigitizer project, version 3 or 4: the data sets that lie on XY axes. */
final class WpdProject {
  private WpdProject() {}

  static List<Series> read(Json root, Budget budget) {
    List<Series> series = new ArrayList<>();
    Json old = root.get("wpd");
    if (old.isPresent()) {
      if (!old.get("axesType").text().equals("XYAxes")) {
        throw new InvalidInputException("the project's axes are not XY axes");
      }
      old.get("dataSeries")
          .items()
          .forEach(
              set ->
                  series.add(
                      series(
                          set,
                          () -> new WpdAxes(old.get("calibration"), old.get("axesParameters")),
                          budget)));
    } else if (root.get("datasetColl").isPresent()) {
      Map<String, Json> xyAxes = new HashMap<>();
      root.get("axesColl").items().stream()
          .filter(axes -> axes.get("type").text().equals("XYAxes"))
          .forEach(axes -> xyAxes.put(axes.get("name").text(), axes));
      for (Json set : root.get("datasetColl").items()) {
        Json axes = set.get("axesName").isPresent() ? xyAxes.get(set.get("axesName").text()) : null;
        if (axes != null) {
          series.add(series(set, () -> new WpdAxes(axes.get("calibrationPoints"), axes), budget));
        }
      }
    } else {
      throw new InvalidInputException(
          "is JSON, but not a WebPlotDigitizer project: it has no datasetColl");
    }
    if (series.isEmpty()) {
      throw new InvalidInputException("the project has no data set on XY axes");
    }
    return series;
  }

  private static Series series(Json set, Supplier<WpdAxes> calibration, Budget budget) {
    budget.series(2);
    List<Column.Builder> columns = List.of(new Column.Builder(""), new Column.Builder(""));
    for (Json point : set.get("data").items()) {
      budget.row(2);
      double[] xy =
          point.get("value").isPresent()
              ? point.get("value").items().stream().mapToDouble(Json::number).toArray()
              : calibration.get().at(point.get("x").number(), point.get("y").number());
      if (xy.length != 2) {
        throw new InvalidInputException(
            "a point of "
                + Faults.quoted(set.get("name").text())
                + " has "
                + xy.length
                + " values, where x and y are needed");
      }
      columns.get(0).add(xy[0]);
      columns.get(1).add(xy[1]);
    }
    return Series.of(set.get("name").text(), columns);
  }
}
