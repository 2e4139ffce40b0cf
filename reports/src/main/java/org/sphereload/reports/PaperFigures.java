package org.sphereload.reports;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.sphereload.data.DataSet;
import org.sphereload.data.Quantity;
import org.sphereload.model.InvalidInputException;
import org.sphereload.model.Model;

/**
 * The twelve figures of the paper, drawn from their captions with any model and this project's
 * data.
 */
public final class PaperFigures {
  public static final int COUNT = 12;

  private PaperFigures() {}

  /** With the bundled cases. */
  public static Figure draw(int number, Model model) {
    return draw(number, model, DataSet.bundled());
  }

  /** With those of these cases that match the figure. */
  public static Figure draw(int number, Model model, DataSet data) {
    Drawing drawing = new Drawing(number, model, data.cases());
    return switch (number) {
      case 1 -> LandmarkFigures.peakShear(drawing);
      case 2 -> LandmarkFigures.pressures(drawing);
      case 3 -> LandmarkFigures.machFactor(drawing);
      case 4 -> LandmarkFigures.pressureRatios(drawing);
      case 5, 6 -> CurveFigures.incompressible(drawing, number == 5 ? Quantity.CF : Quantity.CP);
      case 7 -> CurveFigures.compressibleShear(drawing);
      case 8 -> CurveFigures.compressiblePressure(drawing);
      case 9, 10, 11, 12 ->
          CurveFigures.rarefied(drawing, number % 2 == 1 ? Quantity.CF : Quantity.CP, number <= 10);
      default ->
          throw new InvalidInputException("figure is " + number + "; allowed: 1 to " + COUNT);
    };
  }

  /** The name of its files, without extension: figure-01 and so on. */
  public static String fileName(int number) {
    return (number < 10 ? "figure-0" : "figure-") + number;
  }

  /** Writes these figures, each in a format and as CSV, all or none. */
  public static void write(
      List<Integer> numbers, Model model, DataSet data, Figure.Format format, Path folder) {
    List<Figure> figures = numbers.stream().map(number -> draw(number, model, data)).toList();
    try (Site site = new Site(folder)) {
      IntStream.range(0, figures.size())
          .parallel()
          .forEach(
              i ->
                  site.add(
                      fileName(numbers.get(i)),
                      figures.get(i),
                      List.of(format, Figure.Format.CSV)));
      site.publish();
    }
  }
}
