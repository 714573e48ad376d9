package org.mailjustify.history;

import org.jspecify.annotations.Nullable;
import org.mailjustify.history.SenderState.OwnText;
import org.mailjustify.text.TextLine;

/** The states in an earlier message that has no {@code >} marks, and in what introduces it. */
interface QuotedState extends AuthorState {
  @Override
  default Author author() {
    return Author.OTHER;
  }

  /** In "On Monday, Kim wrote:", with so many more of its lines to come. */
  record InAttribution(int linesLeft) implements QuotedState {
    @Override
    public Author author() {
      return Author.ATTRIBUTION;
    }

    @Override
    public @Nullable AuthorState claim(TextLine line) {
      return linesLeft > 0 ? new InAttribution(linesLeft - 1) : null;
    }

    /** A quote with marks needs no state, as each of its lines shows what it is. */
    @Override
    public AuthorState atText(TextLine line) {
      if (!line.options().keepsQuotes() || line.hasForeignQuoteMark()) {
        return new OwnText().atText(line);
      }
      return isIndented(line) ? new Indented() : new Unmarked();
    }
  }

  /** In the text under an attribution, which its indent marks as a quote. */
  record Indented() implements QuotedState {
    /** A program that wraps an indented line leaves the rest of it at the margin. */
    @Override
    public @Nullable AuthorState claim(TextLine line) {
      return line.depth() == 0 && (isIndented(line) || line.continuesSentence()) ? this : null;
    }
  }

  /**
   * In the text under an attribution, which nothing marks. It runs to the end, unless quote marks
   * further down show that the sender is answering.
   */
  record Unmarked() implements QuotedState {
    @Override
    public AuthorState atHeader() {
      return new UnderHeader();
    }

    @Override
    public AuthorState atAttribution(int lines) {
      return new UnderHeader();
    }

    @Override
    public AuthorState atIndentedText(TextLine line) {
      return new Indented();
    }

    @Override
    public AuthorState atText(TextLine line) {
      return this;
    }
  }

  /** In a banner or a header. That goes on to the next blank line, and past it with more fields. */
  record InHeader() implements QuotedState {
    @Override
    public @Nullable AuthorState claim(TextLine line) {
      return line.depth() == 0 && line.index() > 0 ? this : null;
    }

    @Override
    public AuthorState atAttribution(int lines) {
      return new UnderHeader();
    }

    @Override
    public AuthorState atIndentedText(TextLine line) {
      return atText(line);
    }

    @Override
    public AuthorState atText(TextLine line) {
      if (line.hasForeignQuoteMark()) {
        return new OwnText().atText(line);
      }
      return line.isHeaderField() ? this : new UnderHeader();
    }
  }

  /**
   * In what is surely an earlier message: under its header, or under a second attribution. Only a
   * banner that says "End" ends it.
   */
  record UnderHeader() implements QuotedState {
    @Override
    public AuthorState claim(TextLine line) {
      return Banner.endsMessage(line) ? new OwnText() : this;
    }
  }

  /** One space is what a wrap leaves behind, and no indent. */
  static boolean isIndented(TextLine line) {
    return line.indent() > 1;
  }
}
