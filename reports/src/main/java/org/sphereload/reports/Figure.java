package org.sphereload.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.sphereload.io.files.Output;
import org.sphereload.io.text.CsvText;
import org.sphereload.model.InvalidInputException;

/**
 * Panels under one title.
 *
 * @param source whose data and which model it shows; it is printed on the figure
 */
public record Figure(String title, String source, List<Plot> panels) {
  /** The kinds of file that a figure can be; the CSV holds its numbers. */
  public enum Format {
    PNG,
    SVG,
    PDF,
    CSV;

    public String extension() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The format that a file's extension names. */
    public static Format of(Path file) {
      return Arrays.stream(values())
          .filter(
              format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.extension()))
          .findFirst()
          .orElseThrow(
              () ->
                  new InvalidInputException(
                      file + ": a plot's name must end in .png, .svg, .pdf or .csv"));
    }
  }

  public Figure {
    if (panels.isEmpty()) {
      throw new InvalidInputException("a figure needs a panel");
    }
    panels = List.copyOf(panels);
  }

  /** A figure without a source. */
  public static Figure of(String title, Plot... panels) {
    return new Figure(title, "", List.of(panels));
  }

  /** The panel of this letter, to which series can still be added. */
  public Plot panel(char letter) {
    if (letter < 'a' || letter - 'a' >= panels.size()) {
      throw new InvalidInputException(
          "panel is '" + letter + "'; allowed: a to " + (char) ('a' + panels.size() - 1));
    }
    return panels.get(letter - 'a');
  }

  public byte[] bytes(Format format) {
    return switch (format) {
      case PNG -> Encoders.png(this, 2.5);
      case SVG -> Encoders.svg(this);
      case PDF -> Encoders.pdf(this);
      case CSV -> csv().getBytes(UTF_8);
    };
  }

  /** In the format that the extension names. */
  public void write(Path file) {
    Output.write(file, bytes(Format.of(file)));
  }

  /** In points; a PNG has 2.5 pixels to the point. */
  public int width() {
    return new Canvas(this).width;
  }

  private String csv() {
    StringBuilder text =
        new StringBuilder(
            CsvText.row("panel", "series", "kind", "x_name", "y_name", "x", "y", "y_err"));
    for (int p = 0; p < panels.size(); p++) {
      Plot panel = panels.get(p);
      for (Trace trace : panel.traces) {
        String names =
            CsvText.row(
                    ((char) ('a' + p % 26) + " " + panel.title).strip(),
                    trace.label(),
                    trace.isLine() ? "line" : "points",
                    panel.isOverAngle() ? "theta_deg" : panel.xLabel,
                    panel.yLabel)
                .stripTrailing();
        for (int i = 0; i < trace.x().length; i++) {
          text.append(names)
              .append(',')
              .append(CsvText.row(trace.x()[i], trace.y()[i], trace.errors()[i]));
        }
      }
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return title;
  }
}
