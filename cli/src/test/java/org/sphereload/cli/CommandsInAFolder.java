package org.sphereload.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands with their files in a scratch folder. */
abstract class CommandsInAFolder {
  @TempDir Path folder;

  Run run(String line) {
    return Run.of(folder, line);
  }

  void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
