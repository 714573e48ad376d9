package org.mailjustify.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mailjustify.words.Vocabulary;

/**
 * What the label of a header's field says. Shape alone finds most headers; these words decide where
 * it has no address to go by.
 */
enum Label {
  AUTHOR("author-label"),
  READER("reader-label"),
  COPY("copy-label"),
  /** Only a message is sent, where a journey or a meeting has a date as well. */
  SENT("sent-label"),
  DATE("date-label"),
  SUBJECT("subject-label"),
  UNKNOWN(""),
  /** The line is no field. */
  NONE("");

  private static final Map<String, Label> BY_SPELLING = bySpelling();
  private static final int LONGEST = 28;
  private static final int MOST_SPACES = 3;

  private final String spellings;

  Label(String spellings) {
    this.spellings = spellings;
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

  private static Map<String, Label> bySpelling() {
    Map<String, Label> labels = new HashMap<>();
    for (Label label : values()) {
      for (String spelling :
          label.spellings.isEmpty()
              ? List.<String>of()
              : Vocabulary.named(label.spellings).words()) {
        labels.put(spelling, label);
      }
    }
    return labels;
  }
}
