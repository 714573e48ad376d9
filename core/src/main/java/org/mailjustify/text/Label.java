package org.mailjustify.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mailjustify.words.Vocabulary;

/**
 * What the label of a line such as {@code Subject: Pump} says. Shape alone finds most headers. The
 * labels' words, which are in {@code vocabulary.txt}, decide where a header has no address.
 */
public enum Label {
  AUTHOR,
  READER,
  COPY,
  /** Only a message is sent, where a journey or a meeting has a date as well. */
  SENT,
  DATE,
  SUBJECT,
  /** Any other label. */
  UNKNOWN,
  /** The line has no label. */
  NONE;

  private static final Map<String, Label> BY_SPELLING = new HashMap<>();

  /** As in "Fecha de envío:". What is longer is the start of a sentence. */
  private static final int MOST_WORDS = 3;

  static {
    for (Label label : List.of(AUTHOR, READER, COPY, SENT, DATE, SUBJECT)) {
      String list = label.name().toLowerCase(Locale.ROOT) + "-label";
      for (String spelling : Vocabulary.named(list).words()) {
        BY_SPELLING.put(spelling, label);
      }
    }
  }

  /** That of a line, whatever its case, emphasis and spacing. */
  static Label of(WordRange line) {
    for (int i = 0; i < Math.min(line.wordCount(), MOST_WORDS); i++) {
      if (line.word(i).holdsColon()) {
        return endingAt(i, line);
      }
    }
    // Lotus Notes puts a label on a line of its own, with no colon.
    boolean bare = line.wordIs(0, "To") || line.wordIs(0, "cc") || line.wordIs(0, "Subject");
    return bare && line.wordCount() == 1 ? BY_SPELLING.getOrDefault(spelling(line), NONE) : NONE;
  }

  /** That of a line whose first colon is in the word of some number. */
  private static Label endingAt(int last, WordRange line) {
    if (line.range(0, last + 1).has(word -> word.startsWith("\"") || word.endsWith(","))) {
      return NONE;
    }
    // Several words are more likely a sentence's, unless they have a capital and a value.
    boolean named = line.first().wordClass().isPlain() && !line.first().startsInLowerCase();
    boolean field =
        line.word(last).endsLabel() && (last == 0 || (named && last + 1 < line.wordCount()));
    return BY_SPELLING.getOrDefault(spelling(line), field ? UNKNOWN : NONE);
  }

  /** The letters and digits before a line's first colon, in lower case. */
  private static String spelling(WordRange line) {
    String head = line.range(0, MOST_WORDS).decoded();
    StringBuilder letters = new StringBuilder();
    for (int at = 0; at < head.length() && ":：".indexOf(head.charAt(at)) < 0; at++) {
      if (Character.isLetterOrDigit(head.charAt(at))) {
        letters.append(Character.toLowerCase(head.charAt(at)));
      }
    }
    return letters.toString();
  }
}
