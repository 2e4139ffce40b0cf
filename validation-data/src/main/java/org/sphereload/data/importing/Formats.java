package org.sphereload.data.importing;

import java.util.List;
import java.util.regex.Pattern;
import org.sphereload.io.files.InputFile;
import org.sphereload.io.files.Sheet;
import org.sphereload.io.json.Json;
import org.sphereload.io.tables.DecimalMark;
import org.sphereload.model.InvalidInputException;

/** Recognises a file's format by its content, and reads it. */
final class Formats {
  private static final Pattern TECPLOT =
      Pattern.compile("(?im)^\\h*+(variables\\h*=|zone[\\h,]+\\w+\\h*=|zone\\h*$)");
  private static final Pattern OPENFOAM_COUNT = Pattern.compile("(?m)^#.{0,200}(FACE|POINT)_DATA");
  private static final Pattern OPENFOAM_NAMES =
      Pattern.compile("(?m)^#(\\h+(face_)?[xyz]){3}.{0,500}\\h(p\\b|wallShearStress)");

  private Formats() {}

  /** A file's series, and the name of its format. */
  record Content(String format, List<Series> series) {
    boolean isOpenFoam() {
      return format.startsWith("OpenFOAM");
    }
  }

  static Content read(InputFile file, DecimalMark decimal) {
    List<Sheet> sheets = file.sheets();
    Sheet sheet = sheets.get(0);
    Budget budget = new Budget();
    if (!sheet.name().isEmpty()) {
      return new Content(
          "xlsx",
          sheets.size() == 1
              ? Delimited.read(sheet.lines(), decimal, budget)
              : Delimited.readSheets(sheets, decimal, budget));
    }
    String opening = sheet.opening();
    if (opening.startsWith("{")) {
      return new Content(
          "WebPlotDigitizer project", WpdProject.read(Json.parse(sheet.characters()), budget));
    }
    if (opening.startsWith("#!TDV")) {
      throw new InvalidInputException("is a binary Tecplot file; write it as ASCII");
    }
    if (opening.contains("ITEM: TIMESTEP")) {
      return new Content("SPARTA surface dump", SpartaDump.read(sheet.lines(), budget));
    }
    if (opening.contains("((xy/key/label")) {
      return new Content("Fluent XY", FluentXy.read(sheet.lines(), budget));
    }
    if (TECPLOT.matcher(opening).find()) {
      return new Content("Tecplot ASCII", Tecplot.read(sheet.lines(), budget));
    }
    if (OPENFOAM_COUNT.matcher(opening).find() || OPENFOAM_NAMES.matcher(opening).find()) {
      return new Content("OpenFOAM raw surface", OpenFoamRaw.read(sheet.lines(), budget));
    }
    return new Content("delimited text", Delimited.read(sheet.lines(), decimal, budget));
  }
}
