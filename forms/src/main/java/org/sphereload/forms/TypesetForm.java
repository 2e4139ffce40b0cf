package org.sphereload.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sphereload.equations.syntax.Definition;
import org.sphereload.equations.typeset.Notation;
import org.sphereload.equations.typeset.Typesetter;

/** A form's equations as mathematics, in the paper's symbols. */
public final class TypesetForm {
  private static final Map<String, String> SYMBOLS =
      Map.ofEntries(
          Map.entry("cf", "C_f"),
          Map.entry("cp", "C_p"),
          Map.entry("ch", "C_h"),
          Map.entry("cd", "C_d"),
          Map.entry("re", "Re"),
          Map.entry("mach", "M"),
          Map.entry("kn", "Kn"),
          Map.entry("pr", "Pr"),
          Map.entry("br", "Br"),
          Map.entry("f_m", "F_M"),
          Map.entry("w_r", "W_r"),
          Map.entry("cf_continuum", "C_f_c"),
          Map.entry("cp_continuum", "C_p_c"));

  /**
   * One equation; the label is its number, and the section the heading above it. Both are the
   * author's plain text.
   */
  public record Equation(String left, String right, String label, String section) {}

  private TypesetForm() {}

  /** The equations in use, in the order of their files. */
  public static List<Equation> of(SphereForm sphere, Notation notation) {
    Typesetter setter = new Typesetter(notation, SYMBOLS);
    List<Equation> equations = new ArrayList<>();
    for (Definition definition : sphere.form().definitions()) {
      equations.add(
          new Equation(
              setter.left(definition),
              setter.right(definition),
              definition.label(),
              definition.section()));
    }
    return equations;
  }
}
