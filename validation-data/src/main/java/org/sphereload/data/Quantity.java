package org.sphereload.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.sphereload.io.headings.Role;
import org.sphereload.model.Flow;
import org.sphereload.model.Landmark;
import org.sphereload.model.Load;
import org.sphereload.model.Loads;
import org.sphereload.model.Model;
import org.sphereload.model.PreparedFlow;

/** A load on the surface: shear, pressure or heat flux. */
public enum Quantity {
  CF,
  CP,
  CH;

  /** As files write it: cf, cp or ch. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** As text writes it: Cf, Cp or Ch. */
  public String symbol() {
    return "C" + key().substring(1);
  }

  /**
   * A model's values at the angles of a prepared flow; all NaN if the model lacks this load, so
   * that a loop over every quantity goes on.
   */
  public double[] of(Model model, PreparedFlow points) {
    Loads loads = points.solve(model);
    return model.has(load())
        ? points.values(load(), loads)
        : Arrays.stream(points.values(Load.CF, loads)).map(unused -> Double.NaN).toArray();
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

  /** Those that a model gives. */
  public static List<Quantity> of(Model model) {
    return Arrays.stream(values()).filter(quantity -> model.has(quantity.load())).toList();
  }

  /** Those that a model gives for a flow. Ch is divided by U³, so it has no value at Mach 0. */
  public static List<Quantity> of(Model model, Flow flow) {
    return of(model).stream().filter(quantity -> quantity != CH || flow.mach() > 0).toList();
  }

  /**
   * What the errors of a curve are divided by: its range, or for heat, whose curve can be nearly
   * flat, its peak.
   */
  public double scaleOf(Curve curve) {
    return this == CH ? curve.peak() : curve.range();
  }
}
