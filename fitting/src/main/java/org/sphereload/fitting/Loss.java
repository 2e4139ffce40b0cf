package org.sphereload.fitting;

/** How a residual counts once it is larger than the loss scale. */
public enum Loss {
  /** Its square, however large. */
  SQUARES,

  /** In proportion to its size. */
  HUBER,

  /** With its logarithm, so that a stray point counts for little. */
  CAUCHY;
}
