package org.sphereload.data.importing;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sphereload.io.tables.Label;

/** The names, as keys of a {@link Label}, by which files call their columns. */
final class Vocabulary {
  static final Pattern ANGLE =
      Pattern.compile(
          "(theta|phi|angle|polarangle|angularposition)(deg|degrees|rad|radians)?|deg|degrees|rad|radians");
  static final Pattern ALONG_SURFACE = Pattern.compile("[xs][dr]|s|arclength|curvelength|position");
  static final Pattern REYNOLDS = Pattern.compile("re|reynolds|reynoldsnumber");
  static final Pattern MACH = Pattern.compile("m|ma|mach|machnumber");
  static final Pattern DRAG = Pattern.compile("cd|dragcoefficient");
  static final Pattern VALID = Pattern.compile("vtkvalidpointmask");
  static final List<Pattern> COORDINATES =
      IntStream.range(0, 3)
          .mapToObj(
              i ->
                  Pattern.compile(
                      "(pos|coordinate)?" + "xyz".charAt(i) + "(coord|coordinate)?|points" + i))
          .toList();

  private static final Pattern INDEX =
      Pattern.compile("|i|n|no|nr|id|idx|index|row|point|pointid|unnamed0|nodenumber|cellnumber");

  private Vocabulary() {}

  static boolean isIndex(String name) {
    return INDEX.matcher(Label.of(name).key()).matches();
  }

  static boolean namesAPosition(String name) {
    String key = Label.of(name).key();
    return Stream.of(ANGLE, ALONG_SURFACE, COORDINATES.get(0), REYNOLDS)
        .anyMatch(pattern -> pattern.matcher(key).matches());
  }

  static boolean isKnown(String name) {
    return namesAPosition(name)
        || LoadKind.names(Label.of(name).key())
        || DRAG.matcher(Label.of(name).key()).matches();
  }

  static boolean hasCoordinates(Series series) {
    return series.columns().size() > 2
        && series.has(COORDINATES.get(0))
        && series.has(COORDINATES.get(1));
  }
}
