package org.sphereload.forms;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sphereload.equations.CurveNotes;
import org.sphereload.equations.Form;
import org.sphereload.equations.graph.DirectEvaluation;
import org.sphereload.equations.graph.Node;

/**
 * Holds an "integral" statement against its curve, since an edit of the curve would leave it stale
 * in silence.
 */
final class StatedIntegrals {
  private static final int STEPS = 40;

  /** Any flow with no special value will do; it need not be a consistent one. */
  private static final Map<String, Double> FLOW =
      Map.of(
          "re", 3.0, "mach", 1.3, "kn", 0.6, "tw_tinf", 0.9, "tw_t0", 0.7, "gamma", 1.4, "omega",
          0.8, "pr", 0.7, "sigma_t", 0.8, "sigma_n", 0.6);

  private StatedIntegrals() {}

  static void check(Form form, CurveNotes.Integral stated, Node perDegree) {
    Map<String, Double> values = new HashMap<>(FLOW);
    form.coefficients().forEach(line -> values.put(line.name(), line.value()));
    double sum = 0;
    double size = 0;
    for (int i = 0; i <= STEPS; i++) {
      values.put("theta_deg", 180.0 * i / STEPS);
      double value =
          new DirectEvaluation(List.of(perDegree), name -> values.getOrDefault(name, 0.0))
              .of(perDegree);
      double simpson = (i == 0 || i == STEPS ? 1 : 2 + 2 * (i % 2)) * 60.0 / STEPS;
      sum += simpson * value;
      size += simpson * Math.abs(value);
    }
    double claimed =
        new DirectEvaluation(List.of(stated.value()), name -> values.getOrDefault(name, 0.0))
            .of(stated.value());
    if (Math.abs(claimed - sum) > 1e-3 * size) {
      throw stated
          .place()
          .fault(
              String.format(
                  Locale.ROOT,
                  "this is not the integral of the curve: at Mach 1.3 it gives %.5g, and the curve"
                      + " %.5g. Correct it, or delete it and the curve is integrated numerically",
                  claimed,
                  sum));
    }
  }
}
