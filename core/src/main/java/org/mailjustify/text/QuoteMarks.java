package org.mailjustify.text;

import org.mailjustify.bytes.Bytes;

/** How the {@code >} marks at the start of a line are read, and where they end. */
public enum QuoteMarks {
  /** As part of a word. */
  AS_WORDS,
  /** As quote marks. The words behind them are not needed. */
  SKIPPED,
  /** As quote marks, with words behind them. */
  READ;

  /** The offset after the marks that a text starts with, such as {@code >>} or {@code > >}. */
  public static int end(Bytes text) {
    return end(text, Integer.MAX_VALUE);
  }

  /** The same, for at most so many marks. */
  static int end(Bytes text, int deepest) {
    int end = text.from;
    for (int at = text.from, depth = 0; depth < deepest && text.at(at) == '>'; depth++) {
      end = at + 1;
      at = text.at(end) == ' ' ? end + 1 : end;
    }
    return end;
  }

  /** The number of marks between two offsets. */
  public static int count(byte[] text, int from, int to) {
    int depth = 0;
    for (int at = from; at < to; at++) {
      depth += text[at] == '>' ? 1 : 0;
    }
    return depth;
  }
}
