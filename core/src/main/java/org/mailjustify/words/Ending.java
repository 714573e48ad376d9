package org.mailjustify.words;

/** The punctuation that a word, and so a line, ends with. */
public enum Ending {
  /** A full stop, a question or exclamation mark, or a smiley. */
  STOP,
  /** A colon, which introduces what follows. */
  COLON,
  /** A comma or a semicolon. */
  COMMA,
  /** None. */
  OPEN;

  public static Ending of(Words words, int word) {
    byte[] text = words.text();
    int start = words.start(word);
    int end = words.end(word);
    byte last = text[end - 1];
    if (last == ':') {
      return COLON;
    }
    if (last == ',' || last == ';') {
      // After a Greek letter, whose first byte is one of two, the semicolon is a question mark.
      return last == ';' && end - start > 2 && (text[end - 3] & 0xFE) == 0xCE ? STOP : COMMA;
    }
    if (end - start <= 4 && (text[start] == ':' || text[start] == ';')) {
      return STOP;
    }
    int mark = Utf8.codePoint(text, words.lastMark(word), end);
    return Scripts.endsSentence(mark) ? STOP : Scripts.isComma(mark) ? COMMA : OPEN;
  }

  /** Whether a paragraph could end here. */
  public boolean isFinal() {
    return this == STOP || this == COLON;
  }
}
