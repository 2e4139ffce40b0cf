package org.sphereload.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;

/**
 * The fitted models in the jar. Each is a coefficient file as {@code sphereload fit} writes it,
 * with a value on each line, so its values can be taken without a JSON library.
 */
final class ShippedFits {
  private ShippedFits() {}

  static final class Refit {
    static final Model MODEL = load("refit", "paper");

    private Refit() {}
  }

  static final class Refined {
    static final Model MODEL = load("refined", "refined");

    private Refined() {}
  }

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
