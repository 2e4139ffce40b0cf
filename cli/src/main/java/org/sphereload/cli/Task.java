package org.sphereload.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One command, with its arguments as fields. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footerHeading = "%nExample:%n")
abstract class Task {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 1000,
      description = "Shows this help.")
  boolean help;

  abstract void run(Console console);
}
