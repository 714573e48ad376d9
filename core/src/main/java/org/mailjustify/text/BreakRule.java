package org.mailjustify.text;

import static org.mailjustify.text.Wrapping.COMMONEST_MARGIN;
import static org.mailjustify.text.Wrapping.LEAST_MARGIN;
import static org.mailjustify.text.Wrapping.LEAST_USUAL_MARGIN;
import static org.mailjustify.text.Wrapping.MOST_USUAL_MARGIN;

import org.mailjustify.words.Ending;
import org.mailjustify.words.Tally;
import org.mailjustify.words.WordClass;

/**
 * Tells the breaks that a mail program made from those that the author meant. The first rule that
 * applies decides.
 *
 * <p>A program breaks a line when the next word does not fit its margin, and pays no heed to the
 * sentence. So a break is a wrap when the line is full and the sentence runs on, and is meant when
 * there was room left. Where a full line ends a sentence, the lines around it decide.
 */
enum BreakRule implements NamedRule {
  REST_OF_ENTRY(Call.WRAP, "It is inside a header, a log entry or a statement that was wrapped.") {
    @Override
    boolean applies(LineBreak at) {
      ShapeRule opener = at.wrapping.shape(at.first);
      if (opener == null || opener.kind == Kind.SEPARATOR || at.wrapping.shape(at.index) != null) {
        return false;
      }
      LineSignals above = at.above;
      LineSignals below = at.below;
      boolean endsPlainly = WordClass.of(above.words, above.line.lastWord()).isPlain();
      // The author takes up the thread under an indented stack frame, or a finished statement.
      boolean over =
          (!endsPlainly && below.indent < above.indent)
              || (opener.kind == Kind.CODE && above.words.lastByte(above.line.lastWord()) == ';');
      if (over && below.opening == WordClass.CAPITAL && below.tally.formal == 0) {
        return false;
      }
      boolean sentenceEnded = above.ending == Ending.STOP && endsPlainly;
      return (at.reach > LEAST_USUAL_MARGIN && !sentenceEnded)
          || (opener.kind != Kind.QUOTE
              && (below.indent > above.indent || below.opening == WordClass.LOWER));
    }
  },

  SHAPED_LINE(Call.MEANT, "A line beside it has the shape of a header, a log, code or a table.") {
    @Override
    boolean applies(LineBreak at) {
      return at.wrapping.shape(at.first) != null || at.wrapping.shape(at.index) != null;
    }
  },

  UNWRAPPED_LINE(Call.MEANT, "A line beside it is too long for a program to have wrapped it.") {
    @Override
    boolean applies(LineBreak at) {
      return at.wrapping.isUnwrapped(at.above)
          || (at.wrapping.isUnwrapped(at.below) && at.reach <= at.wrapping.usualMargin());
    }
  },

  FIELD(Call.MEANT, "The next line is labelled like a field, among others that are.") {
    @Override
    boolean applies(LineBreak at) {
      return at.wrapping.isField(at.index) && at.below.opening != WordClass.LOWER;
    }
  },

  LIST_MARKER(Call.MEANT, "The next line starts with a list marker, which no wrap explains.") {
    @Override
    boolean applies(LineBreak at) {
      if (!at.below.hasHang()) {
        return false;
      }
      // One dash or number in mid-sentence, with no list around it, is where the wrap fell.
      LineSignals next = at.next();
      return at.wrapping.markers > 1
          || at.above.ending.isFinal()
          || at.below.indent > at.above.indent
          || (next != null && next.indent > at.below.indent)
          || !at.wrapping.evident;
    }
  },

  STAMPED_LINES(Call.MEANT, "Both lines start with a time or a date.") {
    @Override
    boolean applies(LineBreak at) {
      return !at.below.hasHang() && at.below.isStamped() && at.above.isStamped();
    }
  },

  PARALLEL_LINES(Call.MEANT, "Both lines start with the same word, and nothing shows wrapping.") {
    @Override
    boolean applies(LineBreak at) {
      return !at.wrapping.evident
          && at.below.words.areSame(at.below.firstWord(), at.above.firstWord());
    }
  },

  COMMAND(Call.MEANT, "The next line starts with a program's name, and nothing shows wrapping.") {
    @Override
    boolean applies(LineBreak at) {
      return !at.wrapping.evident && at.below.isCommand();
    }
  },

  FORMAL_LINE(Call.MEANT, "The next line is mostly identifiers, syntax or links.") {
    @Override
    boolean applies(LineBreak at) {
      Tally tally = at.below.tally;
      return tally.formal + 2 * tally.links > tally.plain() + 1
          && !at.below.hasHang()
          && at.below.ending == Ending.OPEN
          && !(at.wrapping.runsOn(at.index + 1) && at.wrapping.isFull(at.index + 1));
    }
  },

  NEW_INDENT(Call.MEANT, "The next line leaves the paragraph's indent.") {
    @Override
    boolean applies(LineBreak at) {
      // The second line sets the indent; later lines follow it, give or take a stray space.
      LineSignals head = at.wrapping.line(at.first);
      int indent = at.below.indent;
      if (head.hasHang()) {
        return indent > head.hang + (at.runsOn ? 4 : 1);
      }
      if (at.index - at.first > 1) {
        return Math.abs(indent - at.above.indent) > 1;
      }
      return indent > head.indent + 1 && !(at.runsOn && at.reach > at.wrapping.usualMargin());
    }
  },

  RUNS_ON(Call.WRAP, "The line is full and its sentence runs on in lower case.") {
    @Override
    boolean applies(LineBreak at) {
      return at.runsOn && at.full;
    }
  },

  NEARLY_FULL(Call.WRAP, "The line is nearly full and its sentence runs on in lower case.") {
    @Override
    boolean applies(LineBreak at) {
      int margin = at.wrapping.margin;
      return at.runsOn
          && margin >= LEAST_MARGIN
          && (3 * at.reach > 2 * margin || (at.wrapping.evident && at.above.dangles()));
    }
  },

  OVERFLOW(Call.WRAP, "The line is the stub that a second, narrower wrapping left.") {
    @Override
    boolean applies(LineBreak at) {
      return at.runsOn
          && at.index - at.first > 1
          && at.wrapping.margin >= at.wrapping.usualMargin()
          && at.wrapping.isFull(at.index - 1)
          && at.below.wordCount() > 1;
    }
  },

  ROOM_LEFT(Call.MEANT, "The next word would have fitted on the line.") {
    @Override
    boolean applies(LineBreak at) {
      return !at.full;
    }
  },

  GREETING(Call.MEANT, "The first line names someone and ends in a comma.") {
    @Override
    boolean applies(LineBreak at) {
      return at.index == 1
          && at.above.ending == Ending.COMMA
          && at.below.opening == WordClass.CAPITAL
          && at.reach <= Math.min(at.wrapping.margin, COMMONEST_MARGIN)
          && at.above.tally.capital > 1;
    }
  },

  CLOSING(Call.MEANT, "The next line is a few words, such as a closing or a name.") {
    @Override
    boolean applies(LineBreak at) {
      LineSignals line = at.below;
      LineSignals next = at.next();
      int margin = at.wrapping.margin;
      boolean stub =
          line.ending == Ending.OPEN
              && next != null
              && at.wrapping.runsOn(at.index + 1)
              && 2 * next.columns > margin;
      if (stub || line.wordCount() > CLOSING_WORDS || 2 * line.columns > margin) {
        return false;
      }
      boolean afterSentence = at.above.ending.isFinal();
      boolean nameFollows =
          next != null && next.wordCount() <= CLOSING_WORDS && next.opening.isPlain();
      if (line.ending.isFinal()) {
        return afterSentence && nameFollows && line.wordCount() < CLOSING_WORDS;
      }
      return afterSentence
          || (line.opening == WordClass.CAPITAL
              && (line.ending == Ending.COMMA || nameFollows || !at.wrapping.evident));
    }
  },

  MID_SENTENCE(Call.WRAP, "The line reaches the margin in mid-sentence.") {
    @Override
    boolean applies(LineBreak at) {
      return !at.above.ending.isFinal() && (at.isAtMargin() || at.reach > MOST_USUAL_MARGIN);
    }
  },

  SENTENCE_AT_MARGIN(
      Call.DOUBTFUL, "A sentence ends at the margin: a wrap if prose stands on both sides.") {
    @Override
    boolean applies(LineBreak at) {
      Wrapping wrapping = at.wrapping;
      // With no other sign of wrapping, three full lines that each end a sentence were put there.
      boolean possible =
          wrapping.evident
              || (!wrapping.mayWrap(at.index - 1) && !wrapping.mayWrap(at.index + 1))
              || !at.below.ending.isFinal();
      return at.above.ending.isFinal() && at.isAtMargin() && possible && !wrapping.options.flowed();
    }
  },

  UNSURE(Call.MEANT, "Nothing shows that a program made it.") {
    @Override
    boolean applies(LineBreak at) {
      return true;
    }
  };

  /** What a rule takes a break for. */
  enum Call {
    WRAP,
    /** A wrap if prose stands on both sides of it. */
    DOUBTFUL,
    MEANT
  }

  /** A closing or a name has at most so many words. */
  private static final int CLOSING_WORDS = 4;

  private static final BreakRule[] IN_ORDER = values();

  final Call call;
  private final String description;

  BreakRule(Call call, String description) {
    this.call = call;
    this.description = description;
  }

  /** The rule that decides a break. */
  static BreakRule of(LineBreak at) {
    int rule = 0;
    while (!IN_ORDER[rule].applies(at)) {
      rule++;
    }
    return IN_ORDER[rule];
  }

  abstract boolean applies(LineBreak at);

  @Override
  public String description() {
    return description;
  }
}
