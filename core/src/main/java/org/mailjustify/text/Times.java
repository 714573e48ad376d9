package org.mailjustify.text;

import java.util.regex.Pattern;

/** Finds dates and times that are written in figures, which look the same in every language. */
final class Times {
  /** One of our time, also by the Persian calendar (1404) and the Thai (2569). */
  private static final String YEAR = "(19|20|13|14|25)\\d\\d(?!\\d)";

  /** As in 4/5/26 or 04.05.2026. */
  private static final String DAY = "\\d\\d?(/\\d\\d?/|\\.\\d\\d?\\.|-\\d\\d?-)\\d";

  private static final Pattern DATE = Pattern.compile("\\D(" + YEAR + "|" + DAY + ")");

  /** As in 9:40, 9h40 or 9.40, but not the day and month of 09.04.2026. */
  private static final Pattern TIME = Pattern.compile("\\D\\d\\d?[:.h时時]\\d\\d(?!\\d|\\.\\d{4})");

  private static final Pattern TIME_WITH_SECONDS = Pattern.compile("\\d:\\d\\d:\\d\\d");

  private Times() {}

  /** Whether a text holds a year or a whole date. */
  static boolean hasDate(String text) {
    return holds(text, DATE);
  }

  /** Whether it holds a time of day. */
  static boolean hasTime(String text) {
    return holds(text, TIME);
  }

  /** Whether it holds a time as a program's log gives it. People leave the seconds out. */
  static boolean hasSeconds(String text) {
    return holds(text, TIME_WITH_SECONDS);
  }

  /** The pattern sees a space before the text, and the digits of every script as ASCII's. */
  private static boolean holds(String text, Pattern pattern) {
    char[] plain = (" " + text).toCharArray();
    boolean figures = false;
    for (int i = 0; i < plain.length; i++) {
      if (Character.isDigit(plain[i])) {
        plain[i] = (char) ('0' + Character.digit(plain[i], 10));
        figures = true;
      }
    }
    return figures && pattern.matcher(new String(plain)).find();
  }
}
