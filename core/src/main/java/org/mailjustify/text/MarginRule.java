package org.mailjustify.text;

import static org.mailjustify.text.Wrapping.LEAST_MARGIN;
import static org.mailjustify.text.Wrapping.MOST_USUAL_MARGIN;
import static org.mailjustify.text.Wrapping.WIDEST_COMMON_MARGIN;

import org.mailjustify.words.Ending;
import org.mailjustify.words.Vocabulary;
import org.mailjustify.words.WordClass;

/**
 * The breaks that give no cue, and are decided by where they fall. The first rule that applies
 * decides.
 *
 * <p>A program breaks a line when the next word does not fit its margin, and pays no heed to the
 * sentence. So a break is a wrap when the line is full and the sentence runs on, and is meant when
 * there was room left. Where a full line ends a sentence, the lines around it decide.
 */
enum MarginRule implements BreakRule {
  RUNS_ON(Call.WRAP, "The line is full and its sentence runs on in lower case.") {
    @Override
    boolean applies(LineBreak at) {
      return at.runsOn && at.full;
    }
  },

  NEARLY_FULL(
      Call.WRAP,
      "The line is nearly full, as a hand wraps it, and its sentence runs on in lower case.") {
    @Override
    boolean applies(LineBreak at) {
      int margin = at.wrapping.margin;
      if (!at.runsOn || margin < LEAST_MARGIN || !at.wrapping.evident) {
        return false;
      }
      return at.above.endsInGrammar() || (3 * at.reach > 2 * margin && !at.wrapping.exact);
    }
  },

  OVERFLOW(
      Call.WRAP, "The line is a stub that a second, narrower wrapping left after a full one.") {
    @Override
    boolean applies(LineBreak at) {
      Wrapping wrapping = at.wrapping;
      if (!at.runsOn || at.index - at.first < 2 || !wrapping.isFull(at.index - 1)) {
        return false;
      }
      // One stub may be meant. It is not if it, or the stub before it, ends where no author would.
      boolean comb =
          at.index - at.first > 3
              && wrapping.isShort(at.index - 3)
              && wrapping.line(at.index - 3).endsInGrammar();
      return comb || at.above.endsInGrammar() || wrapping.line(at.index - 2).tally.links > 0;
    }
  },

  ROOM_LEFT(Call.MEANT, "The next word would have fitted on the line.") {
    @Override
    boolean applies(LineBreak at) {
      return !at.full;
    }
  },

  FEW_WORDS(Call.MEANT, "The next line is a few words, such as a heading or a name.") {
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
      if (stub || line.wordCount() > Phrases.FEW_WORDS || 2 * line.columns > margin) {
        return false;
      }
      boolean afterSentence = at.above.ending.isFinal();
      boolean nameFollows =
          next != null && next.wordCount() <= Phrases.FEW_WORDS && next.opening.isPlain();
      if (line.ending.isFinal()) {
        boolean heads = line.ending == Ending.COLON && next != null && next.opening.isCapitalised();
        return afterSentence
            && (heads
                || Phrases.isNameWithInitial(line)
                || (nameFollows && line.wordCount() < Phrases.FEW_WORDS));
      }
      return afterSentence
          || (line.opening == WordClass.CAPITAL
              && (line.ending == Ending.COMMA || nameFollows || !at.wrapping.evident));
    }
  },

  NEW_SENTENCE(Call.MEANT, "The next line starts a sentence, although this one has no full stop.") {
    @Override
    boolean applies(LineBreak at) {
      LineSignals below = at.below;
      return below.opening == WordClass.CAPITAL
          && !at.above.ending.isFinal()
          && below.wordCount() > 1
          && WordClass.of(below.words, below.firstWord() + 1) != WordClass.UPPER
          && Character.isLetter(below.words.firstByte(below.firstWord()))
          && Vocabulary.OPENERS.has(below.words, below.firstWord())
          && !at.above.endsInGrammar()
          && (WordClass.of(below.words, below.firstWord() + 1) != WordClass.CAPITAL
              || below.words.is(below.firstWord() + 1, "I"));
    }
  },

  UNMARKED_ITEM(
      Call.MEANT,
      "Both lines start with a capital and hold no full stop, as the items of a list do.") {
    @Override
    boolean applies(LineBreak at) {
      if (at.wrapping.evident
          || !at.above.opening.isCapitalised()
          || !at.below.opening.isCapitalised()
          || at.above.ending != Ending.OPEN
          || at.above.endsInGrammar()) {
        return false;
      }
      LineSignals next = at.next();
      boolean listGoesOn = next != null && next.opening.isCapitalised() && !next.ending.isFinal();
      // Capitals on both sides of a lone break are more often one name.
      boolean name =
          WordClass.of(at.above.words, at.above.line.lastWord()).isCapitalised() && at.index < 2;
      return (listGoesOn || (!name && (next == null || at.wrapping.isShort(at.index))))
          && !at.above.endsSentence()
          && !at.below.endsSentence();
    }
  },

  WORD_WOULD_FIT(
      Call.MEANT,
      "The other lines were wrapped to the column, but here the next word would have"
          + " fitted.") {
    @Override
    boolean applies(LineBreak at) {
      return at.wrapping.exact && at.wrapping.hadRoom(at.index) && !at.above.endsInGrammar();
    }
  },

  NARROW_COLUMN(Call.WRAP, "The line is full, in a narrow column that a program wrapped.") {
    @Override
    boolean applies(LineBreak at) {
      return at.wrapping.margin < LEAST_MARGIN
          && at.wrapping.evident
          && at.wrapping.exact
          && at.wrapping.has(3)
          && at.above.ending != Ending.COLON;
    }
  },

  MID_SENTENCE(Call.WRAP, "The line reaches the margin in mid-sentence.") {
    @Override
    boolean applies(LineBreak at) {
      return !at.above.ending.isFinal() && (at.isAtMargin() || at.reach > MOST_USUAL_MARGIN);
    }
  },

  AFTER_COLON(Call.MEANT, "A word such as says or error, with a colon, brings in the next line.") {
    @Override
    boolean applies(LineBreak at) {
      return at.above.ending == Ending.COLON
          && at.below.opening != WordClass.LOWER
          && Vocabulary.REPORTS.has(at.above.words, at.above.line.lastWord());
    }
  },

  SENTENCE_AT_MARGIN(
      Call.DOUBTFUL,
      "A sentence ends just where a program would wrap: a wrap if prose stands on both"
          + " sides.") {
    @Override
    boolean applies(LineBreak at) {
      Wrapping wrapping = at.wrapping;
      // With no other sign of wrapping, three full lines that each end a sentence were put there.
      boolean chance =
          at.above.columns <= WIDEST_COMMON_MARGIN
              && at.reach > WIDEST_COMMON_MARGIN + 1
              && !wrapping.mayWrap(at.index - 1)
              && !wrapping.mayWrap(at.index + 1);
      return at.above.ending.isFinal() && (wrapping.evident || chance);
    }
  },

  UNSURE(Call.MEANT, "Nothing shows that a program made it.") {
    @Override
    boolean applies(LineBreak at) {
      return true;
    }
  };

  private static final MarginRule[] IN_ORDER = values();

  private final Call call;
  private final String description;

  MarginRule(Call call, String description) {
    this.call = call;
    this.description = description;
  }

  /** The rule that decides a break. */
  static MarginRule of(LineBreak at) {
    int rule = 0;
    while (!IN_ORDER[rule].applies(at)) {
      rule++;
    }
    return IN_ORDER[rule];
  }

  abstract boolean applies(LineBreak at);

  @Override
  public Call call() {
    return call;
  }

  @Override
  public String description() {
    return description;
  }
}
