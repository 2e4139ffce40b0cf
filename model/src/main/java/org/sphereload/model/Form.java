package org.sphereload.model;

import java.util.List;

/** A set of equations with named coefficients. */
interface Form {
  String name();

  List<Coefficient> coefficients();

  /** A fresh workspace for these values, which are in the order of the table. */
  Surface surface(double[] values);

  List<Stage> stages();
}
