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

  /** In characters. What is longer is the start of a sentence. */
  private static final int LONGEST = 28;

  private static final int MOST_SPACES = 3;

  static {
    for (Label label : List.of(AUTHOR, READER, COPY, SENT, DATE, SUBJECT)) {
      String list = label.name().toLowerCase(Locale.ROOT) + "-label";
      for (String spelling : Vocabulary.named(list).words()) {
        BY_SPELLING.put(spelling, label);
      }
    }
  }

  /** That of a line, whatever its case, emphasis and spacing. */
  static Label of(String line) {
    StringBuilder name = new StringBuilder();
    int spaces = 0;
    for (int at = 0; at < Math.min(line.length(), LONGEST) && spaces <= MOST_SPACES; at++) {
      char c = line.charAt(at);
      if (c == ':' || c == '：') {
        return name.length() == 0 || line.startsWith("//", at + 1)
            ? NONE
            : BY_SPELLING.getOrDefault(name.toString(), UNKNOWN);
      }
      if (Character.isLetter(c)) {
        name.append(Character.toLowerCase(c));
      } else if (Character.isDigit(c) || ".,;\"".indexOf(c) >= 0) {
        break;
      }
      spaces += c == ' ' ? 1 : 0;
    }
    // Lotus Notes puts a label on a line of its own, with no colon.
    boolean bare = line.equals("To") || line.equals("cc") || line.equals("Subject");
    return bare ? BY_SPELLING.getOrDefault(name.toString(), NONE) : NONE;
  }
}
