package org.mailjustify.html.letter;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The style sheet of a letter: what depends on the width of the screen, and nothing else. Some
 * readers drop it, and then show paragraphs ragged and wide tables wrapped.
 */
final class LetterSheet {
  private static final String JUSTIFIED = ".justified{text-align:justify;word-spacing:-.06em}";

  /**
   * Thunderbird drops media queries. Its screen is wide, and it puts that class around a letter.
   */
  private static final String IF_WIDE =
      "@media (min-width:560px){" + JUSTIFIED + "}\n.moz-text-html " + JUSTIFIED;

  private static final Pattern SHRUNK =
      Pattern.compile(
          "@media \\(max-width:\\d+px\\)\\{\\.columns\\d+\\{font-size:[1-3]\\.\\dvw !important\\}\\}");

  /** So many columns fit a phone as they are. */
  private static final int NARROW = 40;

  /**
   * More would be too small to read. A table cannot scroll instead, as Android's readers do not.
   */
  private static final int WIDEST = 80;

  private static final int STEP = 4;

  private final Set<String> rules = new TreeSet<>();

  /** The class attribute for a paragraph that is ragged on a phone. */
  String justifiedIfWide() {
    rules.add(IF_WIDE);
    return " class=\"justified\"";
  }

  /** The class attribute, if any, for a table whose rows stay whole in a smaller font. */
  String shrunkToFit(int columns) {
    if (columns <= NARROW || columns > WIDEST) {
      return "";
    }
    int room = (columns + STEP - 1) / STEP * STEP;
    // A letter is 0.6 em or 8.2 px wide, and margins take up to a tenth of the screen.
    int tenths = 1500 / room;
    String size = "font-size:" + tenths / 10 + "." + tenths % 10 + "vw !important";
    rules.add("@media (max-width:" + 9 * room + "px){.columns" + room + "{" + size + "}}");
    return " class=\"columns" + room + "\"";
  }

  /** Whether a sheet has only such rules as we write, which neither fetch nor hide anything. */
  static boolean isOurs(String sheet) {
    return sheet
        .lines()
        .allMatch(
            rule ->
                rule.isEmpty()
                    || IF_WIDE.lines().anyMatch(rule::equals)
                    || SHRUNK.matcher(rule).matches());
  }

  /** The style element, or "" if no rule was asked for. */
  String element() {
    return rules.isEmpty() ? "" : "<style>\n" + String.join("\n", rules) + "\n</style>\n";
  }
}
