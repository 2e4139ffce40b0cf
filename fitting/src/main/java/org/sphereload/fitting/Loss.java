package org.sphereload.fitting;

/** How a residual counts once it is larger than the loss scale. */
public enum Loss {
  /** Its square, however large. */
  SQUARES,

  /** In proportion to its size. */
  HUBER,

  /** With its logarithm, so that a stray point counts for little. */
  CAUCHY;

  /** The residual whose square is this loss. */
  double soften(double residual, double scale) {
    double size = Math.abs(residual);
    return switch (this) {
      case SQUARES -> residual;
      case HUBER ->
          size <= scale ? residual : Math.copySign(Math.sqrt(scale * (2 * size - scale)), residual);
      case CAUCHY ->
          Math.copySign(scale * Math.sqrt(Math.log1p(size * size / (scale * scale))), residual);
    };
  }
}
