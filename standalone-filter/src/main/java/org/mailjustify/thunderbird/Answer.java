package org.mailjustify.thunderbird;

import org.jspecify.annotations.Nullable;

/**
 * What the host tells the add-on.
 *
 * @param why a sentence on what was done
 * @param text the new text, only if it has changed
 * @param error a label such as {@code too-large}, only if the writer is to be warned
 */
record Answer(String why, @Nullable String text, @Nullable String error) {
  static Answer unchanged(String why) {
    return new Answer(why, null, null);
  }

  static Answer failure(String label, String why) {
    return new Answer(why, null, label);
  }
}
