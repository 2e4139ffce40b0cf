package org.sphereload.cli;

import org.sphereload.io.text.Faults;
import org.sphereload.model.InvalidInputException;
import org.sphereload.model.Model;
import picocli.CommandLine.Option;

/** The choice of a model. */
final class ModelOption {
  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "paper (the default), refit, refined, or a coefficient file.")
  String name = "paper";

  /** Refitted values can take a form to where it has no value. */
  static void requireFinite(Model model, double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          "the model "
              + Faults.quoted(model.name())
              + " is not finite for this flow; its coefficients do not hold that far");
    }
  }
}
