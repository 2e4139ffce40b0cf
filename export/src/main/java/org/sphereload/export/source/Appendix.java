package org.sphereload.export.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sphereload.equations.typeset.Latex;
import org.sphereload.fitting.FittedModel;
import org.sphereload.forms.SphereForm;
import org.sphereload.forms.TypesetForm;
import org.sphereload.io.text.Numbers;
import org.sphereload.model.Model;

/** A model as a LaTeX document: its equations, and the table of its coefficients. */
public final class Appendix {
  private Appendix() {}

  private static String text(String users) {
    return Preface.plain(users, 4000).replace("_", "\\_").replace("%", "\\%");
  }

  private static String number(double value, int digits) {
    return Double.isNaN(value)
        ? "--"
        : "$" + Numbers.rounded(value, digits).replaceFirst("e(.*)", "\\\\times10^{$1}") + "$";
  }

  public static String of(FittedModel fitted) {
    Model model = fitted.model();
    List<Map<String, Object>> equations = new ArrayList<>();
    String section = "";
    for (TypesetForm.Equation each :
        TypesetForm.of(new SphereForm(model.name(), model.equations()), new Latex())) {
      equations.add(
          Map.of(
              "section",
              each.section().equals(section) || each.section().isEmpty()
                  ? List.of()
                  : List.of(text(each.section())),
              "math",
              each.left() + " = " + each.right(),
              "label",
              each.label().isEmpty() ? "" : "(" + text(each.label()) + ")"));
      section = each.section();
    }
    Map<String, Double> errors = new HashMap<>();
    fitted
        .fit()
        .ifPresent(
            fit ->
                fit.estimates()
                    .forEach(estimate -> errors.put(estimate.name(), estimate.standardError())));
    return Templates.fill(
        "latex",
        Map.of(
            "name",
            text(model.name()),
            "preface",
            Preface.paragraphs(fitted).stream().map(Appendix::text).toList(),
            "equations",
            equations,
            "coefficients",
            model.coefficients().stream()
                .map(
                    row ->
                        Map.of(
                            "name",
                            text(row.name()),
                            "value",
                            number(model.value(row.name()), 8),
                            "error",
                            number(errors.getOrDefault(row.name(), Double.NaN), 2),
                            "meaning",
                            text(row.meaning().replace("^", ""))))
                .toList()));
  }
}
