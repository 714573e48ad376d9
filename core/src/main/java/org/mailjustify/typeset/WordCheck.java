package org.mailjustify.typeset;

import java.util.Arrays;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.text.QuoteMarks;
import org.mailjustify.text.TextDocument;
import org.mailjustify.text.TextOptions;
import org.mailjustify.words.Words;

/**
 * The run-time check of a plain text. It compares words byte by byte, and trusts nothing that laid
 * them out.
 */
public final class WordCheck {
  private final byte[] text;
  private final int from;
  private final int to;
  private final boolean marksAside;
  private int at;
  private int depth;

  /** The words of a text, to which quote marks belong unless they are set aside. */
  private WordCheck(Bytes shown, boolean marksAside) {
    this.text = shown.array;
    this.from = shown.from;
    this.to = shown.to;
    this.marksAside = marksAside;
    this.at = from;
  }

  /** Whether a result shows a document's words in the same order, each at the same quote depth. */
  public static boolean passes(TextDocument document, Bytes result) {
    TextOptions options = document.options();
    Bytes shown = options.flowed() ? new FlowedText(result, options.format()).joined() : result;
    boolean marksAside = options.flowed() || options.marks() == QuoteMarks.READ;
    return new WordCheck(document.shown(), marksAside).matches(new WordCheck(shown, marksAside));
  }

  private boolean matches(WordCheck other) {
    while (true) {
      boolean parted = skipSpace();
      boolean otherParted = other.skipSpace();
      if (at == to || other.at == other.to) {
        return at == to && other.at == other.to;
      }
      if (parted != otherParted || depth != other.depth || text[at] != other.text[other.at]) {
        return false;
      }
      int same = sharedLength(other);
      at += same;
      other.at += same;
    }
  }

  /** How far both agree, up to a byte of a word and, where marks count, within one line. */
  private int sharedLength(WordCheck other) {
    int limit = marksAside ? Math.min(to - at, 64) : to - at;
    int same = Arrays.mismatch(text, at, at + limit, other.text, other.at, other.to);
    same = same < 0 ? limit : same;
    if (marksAside) {
      same = new Bytes(text, at, at + same).nextLine(at) - at;
    }
    while (Words.isSpace(text[at + same - 1])) {
      same--;
    }
    return same;
  }

  /** Moves to the next byte of a word, and says whether that starts one. */
  private boolean skipSpace() {
    int start = at;
    while (at < to) {
      if (marksAside && (at == from || text[at - 1] == '\n')) {
        int marksEnd = QuoteMarks.end(new Bytes(text, at, to));
        depth = QuoteMarks.count(text, at, marksEnd);
        at = marksEnd;
      }
      if (at == to || !Words.isSpace(text[at])) {
        break;
      }
      at++;
    }
    return at > start || at == from;
  }
}
