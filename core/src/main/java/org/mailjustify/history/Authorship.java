package org.mailjustify.history;

import java.util.ArrayList;
import java.util.List;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.history.SenderState.OwnText;
import org.mailjustify.history.SenderState.Start;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.Section;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.TextOptions;
import org.mailjustify.text.WordRange;
import org.mailjustify.words.Words;

/**
 * Follows whose words a letter holds, line by line. It is immutable: {@link #next} gives the
 * authorship at the next line.
 *
 * <p>It finds what a line is, such as a header or an attribution, and the current {@link
 * AuthorState} says where that leads. The main ways are these:
 *
 * <pre>
 * in state        the line                       leads to
 * OwnText         "Kind regards,"                UnderClosing, and a name then to UnderName
 * OwnText         a ruled line                   UnderRule, and a full name then to SmallPrint
 * OwnText         a legal notice                 SmallPrint
 * OwnText         "-- "                          UnderSeparator
 * a signature     more of the letter             OwnText
 * nearly any      a banner or a header           InHeader, and the text then to UnderHeader
 * nearly any      "On 4 May 2026, Kim wrote:"    InAttribution
 * InAttribution   a quote with marks             OwnText, as the marks tell each line's author
 * InAttribution   indented text, or any other    Indented, or Unmarked
 * </pre>
 *
 * @param quotesByIndent whether this letter has been seen to mark a quote only by its indent
 * @param looseFields those read so far of a header that has blank lines between its fields, as HTML
 *     has if "From:", "Sent:" and "To:" are a paragraph each
 */
public record Authorship(AuthorState state, boolean quotesByIndent, HeaderFields looseFields) {
  /** That before a letter's first line. */
  public static final Authorship START = new Authorship(new Start(), false, HeaderFields.NONE);

  /** That in the midst of the sender's own text, with nothing to remember. */
  public static final Authorship OWN = new Authorship(new OwnText(), false, HeaderFields.NONE);

  /** Where blank lines part the fields of a header, no section of it has more lines. */
  private static final int MOST_LINES_OF_LOOSE_FIELD = 3;

  /**
   * The author of each line of a letter, in which a quoted line starts with {@code >}. A blank line
   * has the author of the one above. This is the way in for HTML, which has no sections.
   */
  public static List<Author> authorsOf(List<String> letter, boolean keepQuotes) {
    TextOptions options =
        TextOptions.of(Settings.DEFAULTS.with(Settings.QUOTES, keepQuotes ? "keep" : "justify"));
    Words words = new Words();
    List<Author> authors = new ArrayList<>(letter.size());
    Authorship current = START;
    for (int first = 0, end; first < letter.size(); first = end + 1) {
      for (end = first; end < letter.size() && !letter.get(end).isBlank(); ) {
        end++;
      }
      Bytes text = Bytes.utf8(String.join("\n", letter.subList(first, end)));
      Section section = Section.firstIn(text, options, words);
      for (TextLine line : section == null ? List.<TextLine>of() : section.lines()) {
        current = current.next(line);
        authors.add(current.author());
      }
      while (authors.size() < Math.min(end + 1, letter.size())) {
        authors.add(current.author());
      }
    }
    return authors;
  }

  /** Whether a line of these words could lead away from {@link #OWN}. If not, it surely cannot. */
  public static boolean mayChangeAt(WordRange line) {
    return line.first().startsWith("-")
        || line.last().endsInColon()
        || line.isLabelled()
        || Signature.isSeparator(line)
        || line.isRuledLine()
        || Signature.isClosing(line);
  }

  /** Whose words the last line held. */
  public Author author() {
    return state.author();
  }

  /** Whether no line has been read. */
  public boolean isStart() {
    return state instanceof Start;
  }

  /** Whether this is the same as {@link #OWN}. */
  public boolean isPlainlyOwn() {
    return state instanceof OwnText && !quotesByIndent && looseFields.isEmpty();
  }

  /** The authorship at a line, if this is the one at the line before. */
  public Authorship next(TextLine line) {
    AuthorState claimed = state.claim(line);
    if (claimed != null) {
      return in(claimed, HeaderFields.NONE);
    }
    boolean startsSection = line.index() == 0;
    HeaderFields fields = (startsSection ? looseFields : HeaderFields.NONE).continuedAt(line);
    if (Banner.opensMessage(line) || fields.areHeader()) {
      // With quotes = justify, an earlier message is laid out as the sender's own text is.
      boolean kept = line.options().keepsQuotes();
      return in(kept ? state.atHeader() : new OwnText(), HeaderFields.NONE);
    }
    if (line.isEmpty()) { // a quote that is kept, or nothing but quote marks
      return in(state.atQuoteMarks(line), HeaderFields.NONE);
    }
    int attribution = Attribution.linesAt(line);
    if (attribution > 0) {
      return in(state.atAttribution(attribution), HeaderFields.NONE);
    }
    boolean resumesQuote = quotesByIndent && startsSection && QuotedState.isIndented(line);
    AuthorState next = resumesQuote ? state.atIndentedText(line) : state.atText(line);
    boolean mayBeLooseField =
        next instanceof OwnText && line.section().lines().size() <= MOST_LINES_OF_LOOSE_FIELD;
    // A section's fields were all counted at its first line, so its later lines add none.
    HeaderFields counted = startsSection ? fields : looseFields;
    return in(next, mayBeLooseField ? counted : HeaderFields.NONE);
  }

  private Authorship in(AuthorState next, HeaderFields fields) {
    return new Authorship(next, quotesByIndent || next instanceof QuotedState.Indented, fields);
  }
}
