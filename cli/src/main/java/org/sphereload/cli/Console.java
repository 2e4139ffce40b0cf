package org.sphereload.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.sphereload.io.text.Faults;

/** Results to standard output, all else to standard error, both as UTF-8. */
final class Console {
  private static final long PROGRESS_NANOS = 500_000_000;

  private final PrintStream out;
  private final PrintStream err;
  private long lastProgress = System.nanoTime() - PROGRESS_NANOS;

  Console(OutputStream out, OutputStream err) {
    this.out = new PrintStream(new BufferedOutputStream(out, 1 << 16), false, UTF_8);
    this.err = new PrintStream(err, true, UTF_8);
  }

  /** Java cannot tell where standard error goes, so the launcher says. */
  boolean isTerminal() {
    return Boolean.getBoolean("sphereload.terminal");
  }

  OutputStream stream() {
    return out;
  }

  void print(Object text) {
    out.print(text);
  }

  void note(String message) {
    out.flush();
    err.println(Faults.printable(message));
  }

  void warn(String message) {
    note("warning: " + message);
  }

  void error(String message) {
    // A mistake in an equation file brings its line along, indented.
    for (String line : ("sphereload: " + message).split("\n(?=  )", -1)) {
      note(line);
    }
  }

  /** At most two lines a second; the others are dropped. */
  synchronized void progress(String message) {
    if (System.nanoTime() - lastProgress >= PROGRESS_NANOS) {
      lastProgress = System.nanoTime();
      note(message);
    }
  }

  /** False if the output could not all be written, as to a full disk or a closed pipe. */
  boolean finish() {
    return !out.checkError();
  }
}
