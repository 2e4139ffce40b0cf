package org.sphereload.cli;

import picocli.CommandLine.Option;

/** The choice of a model. */
final class ModelOption {
  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "paper (the default), refit, refined, a coefficient file, or an equation file.")
  String name = "paper";
}
