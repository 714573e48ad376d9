package org.mailjustify.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mailjustify.Block;
import org.mailjustify.text.Kind;

/**
 * A block as the page shows it, cut short if it is long.
 *
 * @param laidOut its new text, divided at the gaps that are wider than two spaces; empty if it is
 *     kept
 */
record Excerpt(Kind kind, String before, List<Run> laidOut) {
  /** Text, and the wide gap after it, if any. */
  record Run(String text, String gap) {
    /** Its bar in the chart. */
    int shade() {
      return Math.min(gap.length(), Details.WIDEST_CHARTED);
    }
  }

  private static final int KEPT_LINES = 8;
  private static final int KEPT_CHARACTERS = 800;
  private static final int LAID_OUT_CHARACTERS = 3000;

  private static final Pattern WIDE_GAP = Pattern.compile("(?<=[^ \t\n]) {3,}+(?=[^\n])");

  /** Controls, and the overrides of direction with which text can be made to read as other text. */
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069&&[^\t\n]]");

  static Excerpt of(Block block) {
    if (block.cost().isEmpty()) {
      List<String> lines = block.before().lines().limit(KEPT_LINES + 1).toList();
      String start = lines.stream().limit(KEPT_LINES).collect(Collectors.joining("\n"));
      String text = cut(lines.size() > KEPT_LINES ? start + "\n…" : start, KEPT_CHARACTERS);
      return new Excerpt(block.kind(), visible(text), List.of());
    }
    return new Excerpt(
        block.kind(),
        visible(cut(block.before(), LAID_OUT_CHARACTERS)),
        runs(visible(cut(block.after(), LAID_OUT_CHARACTERS))));
  }

  boolean kept() {
    return laidOut.isEmpty();
  }

  static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length)
        + "…";
  }

  static String visible(String text) {
    return INVISIBLE.matcher(text).replaceAll("\uFFFD");
  }

  private static List<Run> runs(String text) {
    List<Run> runs = new ArrayList<>();
    int start = 0;
    for (Matcher gap = WIDE_GAP.matcher(text); gap.find(); start = gap.end()) {
      runs.add(new Run(text.substring(start, gap.start()), gap.group()));
    }
    runs.add(new Run(text.substring(start), ""));
    return runs;
  }
}
