package org.mailjustify.settings;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that a mistyped one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /**
   * The end of a sentence about an unknown name: {@code ; did you mean "width"?}, or nothing when
   * no known name is close.
   */
  public static String didYouMean(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT).replace('_', '-');
    String hint = "";
    int best = Math.max(1, Math.min(word.length(), 9) / 3) + 1;
    for (String name : known) {
      boolean abbreviated = word.length() >= 4 && name.contains(word);
      int distance = abbreviated && !name.equals(word) ? 1 : distance(word, name);
      if (distance < best) {
        best = distance;
        hint = "; did you mean \"" + name + "\"?";
      }
    }
    return hint;
  }

  /** The fewest letters added, dropped, replaced or swapped with a neighbour that make a into b. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
