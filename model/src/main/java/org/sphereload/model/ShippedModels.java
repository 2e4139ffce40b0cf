package org.sphereload.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sphereload.model.generated.PaperDerivatives;
import org.sphereload.model.generated.PaperKernel;
import org.sphereload.model.generated.Refined2Derivatives;
import org.sphereload.model.generated.Refined2Kernel;
import org.sphereload.model.generated.RefinedDerivatives;
import org.sphereload.model.generated.RefinedKernel;
import org.sphereload.model.kernel.DerivativeKernel;
import org.sphereload.model.kernel.Kernel;
import org.sphereload.model.kernel.KernelTable;

/** The models in the jar. Each is loaded when it is first asked for. */
final class ShippedModels {
  static final List<String> NAMES = List.of("paper", "refit", "refined", "refined2");

  private static final Map<String, Model> DEFAULTS = new ConcurrentHashMap<>();
  private static final Map<String, Model> FITTED = new ConcurrentHashMap<>();

  private ShippedModels() {}

  static Model defaultsOf(String form) {
    Model known = DEFAULTS.get(form);
    if (known == null) {
      Kernel kernel =
          switch (form) {
            case "paper" -> new PaperKernel();
            case "refined" -> new RefinedKernel();
            case "refined2" -> new Refined2Kernel();
            default ->
                throw new InvalidInputException(
                    "model form is '" + form + "'; allowed: paper, refined, refined2");
          };
      DEFAULTS.putIfAbsent(
          form,
          Model.withDefaults(new CompiledForm(kernel, KernelTable.of(kernel.getClass()), null)));
    }
    return known != null ? known : requireNonNull(DEFAULTS.get(form));
  }

  static FormDerivatives derivatives(String form) {
    DerivativeKernel kernel =
        switch (form) {
          case "paper" -> new PaperDerivatives();
          case "refined" -> new RefinedDerivatives();
          default -> new Refined2Derivatives();
        };
    return new FormDerivatives(kernel, KernelTable.of(kernel.getClass()));
  }

  static Model named(String name) {
    if (!NAMES.contains(name)) {
      throw new InvalidInputException(
          "model is '" + name + "'; allowed: " + String.join(", ", NAMES));
    }
    return name.equals("paper")
        ? defaultsOf(name)
        : FITTED.computeIfAbsent(name, key -> load(name, name.equals("refit") ? "paper" : name));
  }

  /**
   * A shipped fit is a coefficient file with a value on each line, so it can be read without a JSON
   * library.
   */
  private static Model load(String name, String form) {
    Model defaults = Model.defaultsOf(form);
    double[] values = defaults.values();
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                requireNonNull(Model.class.getResourceAsStream(name + ".json")), UTF_8))) {
      for (int i = 0; i < values.length; ) {
        String line =
            requireNonNull(lines.readLine(), name + ".json does not match its form").strip();
        String key = '"' + defaults.coefficients().get(i).name() + "\":";
        if (line.startsWith(key)) {
          values[i++] = Double.parseDouble(line.substring(key.length()).replace(",", ""));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return defaults.withValues(values).withName(name);
  }
}
