package org.mailjustify.mime;

/** Makes a stranger's text fit to stand in a log line. */
public final class Printable {
  private Printable() {}

  /** At most so many characters, with a question mark for a space and all but printable ASCII. */
  public static String word(String text, int longest) {
    return phrase(text.substring(0, Math.min(text.length(), longest))).replace(' ', '?');
  }

  /** With a question mark for all but printable ASCII and spaces. */
  public static String phrase(String text) {
    char[] safe = text.toCharArray();
    for (int i = 0; i < safe.length; i++) {
      if (safe[i] < ' ' || safe[i] > '~') {
        safe[i] = '?';
      }
    }
    return new String(safe);
  }
}
