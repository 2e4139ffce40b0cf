package org.sphereload.cli;

/** Writes words so that a shell takes them as they are. */
final class Shell {
  private Shell() {}

  static String quoted(String word) {
    return word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
