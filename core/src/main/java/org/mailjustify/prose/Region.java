package org.mailjustify.prose;

import org.mailjustify.history.Author;
import org.mailjustify.history.Authorship;
import org.mailjustify.text.Kind;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.Word;
import org.mailjustify.text.WordRange;

/**
 * What a line lies in that outlasts blank lines: a fenced listing, a diff, a signature or an
 * earlier message. It is all that one section passes on to the next. Immutable.
 */
public interface Region {
  /** That before a text's first line. */
  static Region start() {
    return new Letter(Authorship.START);
  }

  /** That in the midst of the sender's own text. */
  static Region none() {
    return new Letter(Authorship.OWN);
  }

  /** The kind of the line, or {@link Kind#PROSE} if it is still to be judged. */
  Kind kind();

  /** The region of a line, if this is that of the line before. */
  Region next(TextLine line);

  /** Whether this is the same as {@link #none}. */
  default boolean isNone() {
    return this instanceof Letter letter && letter.authorship().isPlainlyOwn();
  }

  default boolean isStart() {
    return this instanceof Letter letter && letter.authorship().isStart();
  }

  /** Whether a line of these words could open a region. If not, it surely cannot. */
  static boolean mayOpenAt(WordRange line) {
    return line.first().startsWithAnyOf("`~{@*+>")
        || line.wordIs(0, "diff")
        || Authorship.mayChangeAt(line);
  }

  /** Outside fences and diffs, a line's kind follows from whose words it holds. */
  record Letter(Authorship authorship) implements Region {
    @Override
    public Kind kind() {
      return switch (authorship.author()) {
        case SENDER -> Kind.PROSE;
        case ATTRIBUTION -> Kind.ATTRIBUTION;
        case SIGNATURE -> Kind.SIGNATURE;
        case OTHER -> Kind.QUOTE;
      };
    }

    @Override
    public Region next(TextLine line) {
      Authorship next = authorship.next(line);
      if (next.author() == Author.OTHER || line.isEmpty()) {
        return new Letter(next);
      }
      if (Fence.opensAt(line)) {
        return new Fence(line.depth(), line.first().firstCharacter());
      }
      return Diff.opensAt(line) ? new Diff(line.depth()) : new Letter(next);
    }
  }

  /**
   * Inside Markdown's fences, Jira's, or the armour of a key (RFC 7468, RFC 9580).
   *
   * @param mark the character that the fence is made of
   */
  record Fence(int depth, int mark) implements Region {
    /** Opening and closing backticks on one line would be more. */
    private static final int MOST_BACKTICKS = 6;

    @Override
    public Kind kind() {
      return Kind.FENCED;
    }

    @Override
    public Region next(TextLine line) {
      if (line.depth() < depth) {
        return none().next(line);
      }
      boolean mayClose =
          line.depth() == depth && !line.isEmpty() && line.first().firstCharacter() == mark;
      return mayClose && (isBareFence(line) || line.wordIs(0, "-----END")) ? new FenceEnd() : this;
    }

    private static boolean opensAt(TextLine line) {
      // A line that also ends in backticks holds its code itself.
      boolean named = line.first().startsWith("```") && !line.last().endsWith("`");
      return (isBareFence(line) || named || line.wordIs(0, "-----BEGIN")) && !isStrayClose(line);
    }

    /** A long row of tildes is a ruled line, and no fence. */
    private static boolean isBareFence(TextLine line) {
      Word word = line.first();
      return line.wordCount() == 1
          && ((word.startsWith("```") && word.length() <= MOST_BACKTICKS)
              || (word.startsWith("~~~") && !word.startsWith("~~~~~"))
              || word.is("{code}")
              || word.startsWith("{code:")
              || word.is("{noformat}"));
    }

    /** A fence with a statement right above it and nothing below has lost its opening one. */
    private static boolean isStrayClose(TextLine line) {
      if (line.followsGap() || line.below() != null || !line.last().is("```")) {
        return false;
      }
      Word above = line.first().previous();
      return above.endsWith(")") || above.endsWith("}") || above.endsWith(";");
    }
  }

  /** At the line that closes a fence. */
  record FenceEnd() implements Region {
    @Override
    public Kind kind() {
      return Kind.FENCED;
    }

    @Override
    public Region next(TextLine line) {
      return none().next(line);
    }
  }

  /** In a patch. Mail programs wrap its lines, so only one after a gap can show that it is over. */
  record Diff(int depth) implements Region {
    @Override
    public Kind kind() {
      return Kind.DIFF;
    }

    @Override
    public Region next(TextLine line) {
      Region otherwise = none().next(line);
      boolean goesOn = line.depth() >= depth && (!line.followsGap() || looksLikeDiff(line));
      return goesOn && otherwise.kind() != Kind.QUOTE ? this : otherwise;
    }

    private boolean looksLikeDiff(TextLine line) {
      return line.depth() > depth
          || line.isEmpty()
          || line.indentInQuote() > 0
          || line.first().startsWithAnyOf("+-!@\\*");
    }

    private static boolean opensAt(TextLine line) {
      if (line.wordCount() == 1) {
        return line.wordIs(0, "***************");
      }
      return ((line.wordIs(0, "@@") || line.wordIs(0, "diff")) && line.word(1).startsWith("-"))
          || (line.wordIs(0, "+++") && !line.last().is("+++"));
    }
  }
}
