package org.sphereload.data.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphereload.io.files.Line;
import org.sphereload.io.files.LineReader;
import org.sphereload.io.text.Limits;

/** Tecplot ASCII: the variables, then a series for each zone. */
final class Tecplot {
  private static final Pattern VARIABLES = Pattern.compile("(?i)\\bvariables\\s*=");
  private static final Pattern NAME = Pattern.compile("\"([^\"]*)\"|([^\\s,\"]+)");
  private static final Pattern OTHER_RECORD =
      Pattern.compile(
          "(?i)(title|filetype|datasetauxdata|varauxdata|text|geometry|customlabels)\\b.*");

  private Tecplot() {}

  static List<Series> read(LineReader lines, Budget budget) {
    List<Series> zones = new ArrayList<>();
    List<String> variables = new ArrayList<>();
    StringBuilder header = new StringBuilder();
    boolean inVariables = false;
    TecplotZone zone = null;
    for (Line line; (line = lines.next()) != null; ) {
      String text = line.text().strip();
      if (line.isBlank() || line.isComment()) {
        continue;
      }
      Matcher listed = VARIABLES.matcher(text);
      if (text.regionMatches(true, 0, "zone", 0, 4)) {
        if (zone != null || header.length() > 0) {
          zones.add(
              (zone != null ? zone : new TecplotZone(header.toString(), variables, zones, budget))
                  .series());
        }
        zone = null;
        inVariables = false;
        header = new StringBuilder(text);
      } else if ("+-.0123456789\u2212".indexOf(text.charAt(0)) >= 0
          || (zone != null && !OTHER_RECORD.matcher(text).matches())) {
        zone = zone != null ? zone : new TecplotZone(header.toString(), variables, zones, budget);
        zone.add(line);
      } else if (listed.find() && variables.isEmpty()) {
        inVariables = true;
        addNames(text.substring(listed.end()), variables);
      } else if (OTHER_RECORD.matcher(text).matches()) {
        inVariables = false;
      } else if (inVariables) {
        addNames(text, variables);
      } else if (header.length() > 0) {
        Limits.check(
            header.append(' ').append(text).length(), 20_000, "characters in a zone's header");
      }
    }
    if (zone != null || header.length() > 0) {
      zones.add(
          (zone != null ? zone : new TecplotZone(header.toString(), variables, zones, budget))
              .series());
    }
    return zones;
  }

  private static void addNames(String text, List<String> variables) {
    NAME.matcher(text)
        .results()
        .limit(Limits.COLUMNS + 1L)
        .forEach(name -> variables.add(name.group(1) != null ? name.group(1) : name.group(2)));
    Limits.check(variables.size(), Limits.COLUMNS, "columns");
  }
}
