package org.sphereload.data;

import java.util.Locale;
import org.sphereload.io.headings.Role;
import org.sphereload.model.Landmark;
import org.sphereload.model.Load;
import org.sphereload.model.Model;
import org.sphereload.model.PreparedFlow;

/** One of the two loads on the surface. */
public enum Quantity {
  CF,
  CP;

  /** As files write it: cf or cp. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** As text writes it: Cf or Cp. */
  public String symbol() {
    return "C" + key().substring(1);
  }

  /** A model's values at the angles of a prepared flow. */
  public double[] of(Model model, PreparedFlow points) {
    return points.values(load(), points.solve(model));
  }

  /** The load of which a landmark is a feature. */
  public static Quantity of(Landmark landmark) {
    return landmark.isOfShear() ? CF : CP;
  }

  Role role() {
    return Role.valueOf(name());
  }

  /** The same load, as the model names it. */
  public Load load() {
    return Load.valueOf(name());
  }
}
