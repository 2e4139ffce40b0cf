package org.sphereload.io.text;

import java.util.stream.IntStream;

/** How far apart two spellings are. */
public final class Spelling {
  private Spelling() {}

  /** The fewest letters to insert, drop or change that turn one text into the other. */
  public static int editDistance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
