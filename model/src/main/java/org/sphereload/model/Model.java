package org.sphereload.model;

import java.util.Collection;
import java.util.List;

/** A model form with a value for each of its coefficients. Immutable and thread-safe. */
public final class Model {
  private final String name;
  private final Form form;
  private final double[] values;

  private Model(String name, Form form, double[] values) {
    this.name = name;
    this.form = form;
    this.values = values;
  }

  /** Appendix A of the paper, as printed. */
  public static Model paper() {
    return defaultsOf("paper");
  }

  /**
   * The paper's form, with its coefficients fitted to this project's cases and to measured drag.
   */
  public static Model refit() {
    return ShippedFits.Refit.MODEL;
  }

  /** This project's own, more accurate form. */
  public static Model refined() {
    return ShippedFits.Refined.MODEL;
  }

  /** The names of the models that {@link #named} knows. */
  public static List<String> names() {
    return List.of("paper", "refit", "refined");
  }

  /** A built-in model. */
  public static Model named(String name) {
    return switch (name) {
      case "paper" -> paper();
      case "refit" -> refit();
      case "refined" -> refined();
      default ->
          throw new InvalidInputException(
              "model is '" + name + "'; allowed: " + String.join(", ", names()));
    };
  }

  /** A form with the default values of its table. */
  public static Model defaultsOf(String formName) {
    Form form =
        switch (formName) {
          case "paper" -> PaperForm.INSTANCE;
          case "refined" -> RefinedForm.INSTANCE;
          default ->
              throw new InvalidInputException(
                  "model form is '" + formName + "'; allowed: paper, refined");
        };
    double[] values = new double[form.coefficients().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = form.coefficients().get(i).defaultValue();
    }
    return new Model(formName, form, values);
  }

  public String name() {
    return name;
  }

  /** The name of its set of equations. */
  public String form() {
    return form.name();
  }

  public List<Coefficient> coefficients() {
    return form.coefficients();
  }

  /** The values, in the order of {@link #coefficients}. */
  public double[] values() {
    return values.clone();
  }

  public double value(String coefficient) {
    return values[indexOf(coefficient)];
  }

  /** The steps in which its coefficients can be fitted, a few at a time. */
  public List<Stage> stages() {
    return form.stages();
  }

  public Model withName(String newName) {
    return new Model(newName, form, values);
  }

  /** A copy with one other value. */
  public Model with(String coefficient, double value) {
    double[] changed = values();
    changed[indexOf(coefficient)] = value;
    return withValues(changed);
  }

  /** A copy with other values, in the order of {@link #coefficients} and within their bounds. */
  public Model withValues(double[] newValues) {
    Require.sameLength(values.length, newValues);
    double[] copy = newValues.clone();
    for (int i = 0; i < copy.length; i++) {
      Coefficient row = coefficients().get(i);
      Require.within(row.name(), copy[i], row.lower(), row.upper());
    }
    return new Model(name, form, copy);
  }

  /**
   * The coefficients that these names and groups stand for, in the order of the table; {@code all}
   * is every one.
   */
  public List<Coefficient> select(Collection<String> namesOrGroups) {
    return CoefficientNames.select(coefficients(), namesOrGroups);
  }

  private int indexOf(String coefficient) {
    return CoefficientNames.indexOf(coefficients(), coefficient);
  }

  /** Solves the model for a flow. */
  public Loads at(Flow flow) {
    return new Loads(FlowState.of(flow), surface());
  }

  /**
   * Fills the caller's two arrays with Cf and Cp of many flows, each at its own angle. It allocates
   * nothing per flow.
   */
  public void fill(Flows flows, double[] thetaDeg, double[] cf, double[] cp) {
    Require.sameLength(flows.size(), thetaDeg, cf, cp);
    Require.distinct(cf, cp);
    FlowState state = flows.newState();
    Surface surface = surface();
    int i = 0;
    try {
      for (; i < thetaDeg.length; i++) {
        Angle.check(thetaDeg[i]);
        flows.load(i, state);
        surface.solve(state);
        surface.loads(state, thetaDeg[i], cf, cp, i);
      }
    } catch (InvalidInputException e) {
      throw e.at("index " + i);
    }
  }

  /** Fills the caller's array with Cd of many flows. It allocates nothing per flow. */
  public void fillDrag(Flows flows, double[] cd) {
    Require.sameLength(flows.size(), cd);
    FlowState state = flows.newState();
    Surface surface = surface();
    int i = 0;
    try {
      for (; i < cd.length; i++) {
        flows.load(i, state);
        surface.solve(state);
        cd[i] = surface.pressureDrag(state) + surface.frictionDrag(state);
      }
    } catch (InvalidInputException e) {
      throw e.at("index " + i);
    }
  }

  /** One sentence for each way in which a flow lies outside the range the form was built for. */
  public List<String> warnings(Flow flow) {
    return Validity.warnings(flow);
  }

  Surface surface() {
    return form.surface(values);
  }

  @Override
  public String toString() {
    return name;
  }
}
