package org.sphereload.reports.figures;

import static org.sphereload.io.text.Numbers.rounded;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.sphereload.data.Provenance;
import org.sphereload.model.Flow;
import org.sphereload.model.Model;

/** The phrases that figures and pages share. */
public final class Captions {
  public static final String SIMULATED =
      "simulated for this project; not the data of the paper's authors";
  public static final String PAPER =
      "B. D. Daniels and T. E. Schwartzentruber, \"General model for shear stress and surface"
          + " pressure distributions for flow over spheres\"";

  private Captions() {}

  /** Whose data these are. */
  public static String source(Collection<Provenance> files) {
    Set<String> parts = new LinkedHashSet<>();
    List<String> solvers =
        files.stream()
            .filter(file -> file.isBundled() && !file.get("recipe").isEmpty())
            .map(file -> file.get("source").replaceFirst("(,| \\(| v\\d).*", ""))
            .distinct()
            .toList();
    if (!solvers.isEmpty()) {
      parts.add(String.join(" and ", solvers) + ", " + SIMULATED);
    }
    for (Provenance file : files) {
      String credit =
          Stream.of(file.get("citation"), file.get("source"), file.name())
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("");
      if (!file.isBundled() || file.get("recipe").isEmpty()) {
        parts.add(credit + (file.isIndependent() ? " (independent)" : ""));
      }
    }
    return parts.isEmpty() ? "" : "Data: " + String.join(". ", parts) + ".";
  }

  static String model(Model model) {
    return "Lines: the model '" + model.name() + "'.";
  }

  static String flow(Flow flow) {
    String text = "Re " + rounded(flow.reynolds(), 4) + ", M " + rounded(flow.mach(), 4);
    if (flow.mach() > 0) {
      text +=
          ", γ "
              + rounded(flow.gas().gamma(), 3)
              + (flow.continuum() ? ", no slip" : ", Kn " + rounded(flow.knudsen(), 3));
    }
    return text
        + (flow.twOverT0() == 1 ? "" : ", Tw/T0 " + rounded(flow.twOverT0(), 3))
        + (flow.sigmaT() == 1 && flow.sigmaN() == 1
            ? ""
            : ", σt " + rounded(flow.sigmaT(), 3) + ", σn " + rounded(flow.sigmaN(), 3));
  }

  /** A fraction as "7.8 %". */
  public static String percent(double fraction) {
    return String.format(Locale.ROOT, "%.1f\u00a0%%", 100 * fraction);
  }
}
