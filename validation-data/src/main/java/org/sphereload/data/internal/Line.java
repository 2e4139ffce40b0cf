package org.sphereload.data.internal;

import org.sphereload.model.InvalidInputException;

/** A line of a file, without its ending; the first is number 1. */
public record Line(int number, String text) {
  /** Starts with #, perhaps inside the quotes that a spreadsheet put around it. */
  public boolean isComment() {
    String start = text.stripLeading();
    return (start.startsWith("#") || start.startsWith("\"#")) && !start.startsWith("#N/A");
  }

  /** Holds nothing but white space, separators and empty quotes. */
  public boolean isBlank() {
    for (int i = 0; i < text.length(); i++) {
      if (" \t,;|\"\u00a0\u001a".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  public InvalidInputException fault(String message) {
    return Faults.atLine(number, message);
  }
}
