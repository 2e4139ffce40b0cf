package org.sphereload.reports.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;

/** The kinds of file that a chart can be. */
public enum Encoding {
  PNG,
  SVG,
  PDF,
  CSV;

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A PNG has 2.5 pixels to the point, for print. */
  public byte[] of(Chart chart) {
    return switch (this) {
      case PNG -> Encoders.png(chart, 2.5);
      case SVG -> Encoders.svg(chart);
      case PDF -> Encoders.pdf(chart);
      case CSV -> chart.csv().getBytes(UTF_8);
    };
  }

  /** A PNG of half that resolution. */
  public static byte[] forScreen(Chart chart) {
    return Encoders.png(chart, 1.25);
  }
}
