package org.mailjustify.history;

import org.jspecify.annotations.Nullable;
import org.mailjustify.history.SenderState.OwnText;
import org.mailjustify.text.TextLine;

/**
 * Where a reader stands in a letter: in the sender's text, under a closing, in a header, and so on.
 * Each state is a small class in {@link SenderState} or {@link QuotedState}.
 *
 * <p>{@link Authorship} first lets the state claim a line. If it does not, just one of the other
 * methods is called, by what the line is. Each returns the state at that line, and the defaults
 * here are what holds in the sender's text.
 */
public interface AuthorState {
  Author author();

  /** The state at a line that belongs to this one whatever it says; otherwise null. */
  default @Nullable AuthorState claim(TextLine line) {
    return null;
  }

  /** At the banner or the header of an earlier message. */
  default AuthorState atHeader() {
    return new QuotedState.InHeader();
  }

  /** At a line of a quote that is kept, or one with nothing but quote marks. */
  default AuthorState atQuoteMarks(TextLine line) {
    return new OwnText();
  }

  /** At "On Monday, Kim wrote:", which takes so many lines. */
  default AuthorState atAttribution(int lines) {
    return new QuotedState.InAttribution(lines - 1);
  }

  /** At indented text after a blank line, in a letter that has quoted by indenting before. */
  default AuthorState atIndentedText(TextLine line) {
    return line.hasForeignQuoteMark() ? atText(line) : new QuotedState.Indented();
  }

  /** At any other line. */
  default AuthorState atText(TextLine line) {
    return new OwnText().atText(line);
  }
}
