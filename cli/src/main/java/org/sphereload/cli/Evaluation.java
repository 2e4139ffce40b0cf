package org.sphereload.cli;

import static org.sphereload.io.json.JsonText.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.sphereload.fitting.FittedModel;
import org.sphereload.io.json.JsonText;
import org.sphereload.io.text.CsvText;
import org.sphereload.io.text.Faults;
import org.sphereload.io.text.Numbers;
import org.sphereload.io.text.TextTable;
import org.sphereload.model.Drag;
import org.sphereload.model.Flow;
import org.sphereload.model.FreeStream;
import org.sphereload.model.InvalidInputException;
import org.sphereload.model.Landmark;
import org.sphereload.model.Loads;
import org.sphereload.model.Model;
import org.sphereload.model.PostShock;
import org.sphereload.model.PreparedFlow;

/** The results for one flow, in each of the formats of {@code eval}. */
final class Evaluation {
  final List<String> warnings;
  private final Model model;
  private final Flow flow;
  private final Loads loads;
  private final double[] thetaDeg;
  private final FlowOptions.@Nullable Physical physical;
  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private double dragBand = Double.NaN;

  Evaluation(
      Model model,
      Flow flow,
      double[] thetaDeg,
      FlowOptions.@Nullable Physical physical,
      List<String> warnings) {
    this.model = model;
    this.flow = flow;
    this.thetaDeg = thetaDeg;
    this.physical = physical;
    this.warnings = warnings;
    loads = model.at(flow);
    double[] cf = new double[thetaDeg.length];
    double[] cp = new double[thetaDeg.length];
    loads.fill(thetaDeg, cf, cp);
    for (int i = 0; i < cf.length; i++) {
      model.requireFinite(cf[i] + cp[i], flow, thetaDeg[i]);
    }
    columns.put("theta_deg", thetaDeg);
    columns.put("cf", cf);
    columns.put("cp", cp);
    if (physical != null) {
      double q = physical.stream().dynamicPressure(physical.speed());
      columns.put("tau_pa", Arrays.stream(cf).map(value -> value * q).toArray());
      columns.put(
          "p_pa",
          Arrays.stream(cp).map(value -> physical.stream().pressure() + value * q).toArray());
    }
  }

  void addBands(FittedModel fitted) {
    if (thetaDeg.length > 10_000) {
      throw new InvalidInputException("--band takes at most 10000 angles");
    }
    PreparedFlow points = new PreparedFlow(flow, thetaDeg);
    columns.put("cf_band", fitted.band(points::cf));
    columns.put("cp_band", fitted.band(points::cp));
    dragBand = fitted.band(each -> new double[] {points.solve(each).drag().total()})[0];
  }

  private Map<String, Object> row(int i) {
    Map<String, Object> row = new LinkedHashMap<>();
    for (Map.Entry<String, double[]> column : columns.entrySet()) {
      row.put(column.getKey(), column.getValue()[i]);
    }
    return row;
  }

  private Map<String, Object> summary() {
    PostShock shock = flow.postShock();
    Drag drag = loads.drag();
    model.requireFinite(drag.total(), flow);
    Map<String, Object> intermediates = new LinkedHashMap<>(loads.intermediates());
    Map<String, Object> angles = new LinkedHashMap<>();
    for (Landmark landmark :
        List.of(
            Landmark.THETA_MAX_DEG,
            Landmark.THETA_SEP_DEG,
            Landmark.THETA_MIN_DEG,
            Landmark.THETA_BASE_DEG)) {
      angles.put(landmark.key(), intermediates.remove(landmark.key()));
    }
    Map<String, Object> summary =
        object(
            "model",
            model.name(),
            "regime",
            flow.regime(),
            "re",
            flow.reynolds(),
            "mach",
            flow.mach(),
            "kn",
            flow.knudsen(),
            "gas",
            object(
                "gamma",
                flow.gas().gamma(),
                "omega",
                flow.gas().omega(),
                "pr",
                flow.gas().prandtl()),
            "wall",
            object(
                "tw_t0",
                flow.twOverT0(),
                "tw_tinf",
                flow.twOverTInf(),
                "sigma_t",
                flow.sigmaT(),
                "sigma_n",
                flow.sigmaN(),
                "continuum",
                flow.continuum()),
            "post_shock",
            object(
                "re",
                shock.reynolds(),
                "mach",
                shock.mach(),
                "kn",
                shock.knudsen(),
                "pressure_ratio",
                shock.pressureRatio(),
                "temperature_ratio",
                shock.temperatureRatio()),
            "angles",
            angles,
            "cd",
            drag.total(),
            "cd_pressure",
            drag.pressure(),
            "cd_friction",
            drag.friction());
    if (!Double.isNaN(dragBand)) {
      summary.put("cd_band", dragBand);
    }
    if (physical != null) {
      FreeStream stream = physical.stream();
      summary.put("drag_n", stream.force(drag.total(), physical.diameter(), physical.speed()));
      summary.put(
          "free_stream",
          object(
              "p_pa",
              stream.pressure(),
              "q_pa",
              stream.dynamicPressure(physical.speed()),
              "density_kg_m3",
              stream.density(),
              "viscosity_pa_s",
              stream.viscosity()));
    }
    summary.put("intermediates", intermediates);
    return summary;
  }

  String csv() {
    StringBuilder text = new StringBuilder(CsvText.row(columns.keySet().toArray()));
    for (int i = 0; i < thetaDeg.length; i++) {
      text.append(CsvText.row(row(i).values().toArray()));
    }
    return text.toString();
  }

  String json() {
    List<Object> points = new ArrayList<>();
    for (int i = 0; i < thetaDeg.length; i++) {
      points.add(row(i));
    }
    Map<String, Object> all = summary();
    all.putAll(object("warnings", warnings, "points", points));
    return JsonText.of(all);
  }

  String table() {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, Object> entry : summary().entrySet()) {
      if (!entry.getKey().equals("intermediates")) {
        text.append(entry.getKey())
            .append(" ".repeat(13 - entry.getKey().length()))
            .append(shown(entry.getValue()))
            .append('\n');
      }
    }
    TextTable table = new TextTable(columns.keySet().toArray(new String[0]));
    for (int i = 0; i < thetaDeg.length; i++) {
      List<String> cells = new ArrayList<>();
      for (Object value : row(i).values()) {
        cells.add(shown(value));
      }
      table.add(cells.toArray(new String[0]));
    }
    return text.append('\n').append(table).toString();
  }

  private static String shown(Object value) {
    if (!(value instanceof Map<?, ?> members)) {
      return value instanceof Double number
          ? Numbers.rounded(number, 6)
          : Faults.printable(value.toString());
    }
    StringJoiner line = new StringJoiner(", ");
    for (Map.Entry<?, ?> member : members.entrySet()) {
      line.add(member.getKey() + " " + shown(member.getValue()));
    }
    return line.toString();
  }
}
