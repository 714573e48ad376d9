package org.mailjustify.text;

import static org.mailjustify.text.Wrapping.COMMONEST_MARGIN;
import static org.mailjustify.text.Wrapping.LEAST_MARGIN;
import static org.mailjustify.text.Wrapping.LEAST_USUAL_MARGIN;
import static org.mailjustify.text.Wrapping.MOST_USUAL_MARGIN;
import static org.mailjustify.text.Wrapping.WIDEST_COMMON_MARGIN;

import org.mailjustify.words.Ending;
import org.mailjustify.words.ListMarker;
import org.mailjustify.words.NoBreakSpaces;
import org.mailjustify.words.Tally;
import org.mailjustify.words.Vocabulary;
import org.mailjustify.words.WordClass;
import org.mailjustify.words.Words;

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
      if (opener == null || !opener.mayBeWrapped() || at.wrapping.shape(at.index) != null) {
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
      if (opener.kind == Kind.ATTRIBUTION) {
        return above.ending != Ending.COLON
            && Vocabulary.WROTE.has(below.words, below.line.lastWord());
      }
      if (opener.kind == Kind.CODE
          && !at.full
          && below.indent <= above.indent
          && below.tally.formal == 0
          && Vocabulary.GRAMMAR.has(below.words, below.firstWord())) {
        return false;
      }
      boolean sentenceEnded = above.ending == Ending.STOP && endsPlainly;
      return (at.reach > LEAST_USUAL_MARGIN && !sentenceEnded)
          || (opener.kind != Kind.QUOTE
              && (below.indent > above.indent || below.opening == WordClass.LOWER));
    }
  },

  INSIDE_SPAN(
      Call.WRAP, "It cuts a number, an amount, code or a path, or parts a mark from its word.") {
    @Override
    boolean applies(LineBreak at) {
      return at.mayCutSpan() && at.cutsSpan() && at.goesOnAsProse() && !at.isTypedInHtml();
    }
  },

  SHAPED_LINE(Call.MEANT, "A line beside it has the shape of a header, a log, code or a table.") {
    @Override
    boolean applies(LineBreak at) {
      return at.wrapping.shape(at.first) != null || at.wrapping.shape(at.index) != null;
    }
  },

  HARD_BREAK(Call.MEANT, "The text is format=flowed, which marks its wraps, or joining = never.") {
    @Override
    boolean applies(LineBreak at) {
      return !at.wrapping.options.guessesWraps();
    }
  },

  UNWRAPPED_LINE(Call.MEANT, "A line beside it is too long for a program to have wrapped it.") {
    @Override
    boolean applies(LineBreak at) {
      return at.wrapping.isUnwrapped(at.above)
          || (at.wrapping.isUnwrapped(at.below) && at.reach <= at.wrapping.usualMargin());
    }
  },

  LONGER_LINE(
      Call.MEANT,
      "The next line runs far past the margin at which this one would have been wrapped.") {
    @Override
    boolean applies(LineBreak at) {
      Tally tally = at.below.tally;
      return at.below.columns > Math.max(MOST_USUAL_MARGIN, at.reach) + 20
          && tally.links + tally.formal == 0
          && !at.above.endsInGrammar();
    }
  },

  NO_BREAK_INDENT(Call.MEANT, "The next line is indented with no-break spaces.") {
    @Override
    boolean applies(LineBreak at) {
      return NoBreakSpaces.lead(at.below.words, at.below.firstWord());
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
      if (!at.below.startsItem) {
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

  GLUED_MARKER(
      Call.MEANT,
      "After a sentence, the next line starts with a marker that has no space behind it.") {
    @Override
    boolean applies(LineBreak at) {
      if (!at.above.ending.isFinal() || at.below.opening.isPlain()) {
        return false;
      }
      ListMarker marker =
          ListMarker.of(at.below.words, at.below.firstWord(), at.below.line.endWord());
      return marker == ListMarker.GLUED_BULLET || marker == ListMarker.GLUED_COUNTER;
    }
  },

  STAMPED_LINES(Call.MEANT, "Both lines start with a time, a date or a quantity.") {
    @Override
    boolean applies(LineBreak at) {
      boolean counted =
          !at.wrapping.evident
              && at.index - at.first == 1
              && at.above.opening == WordClass.NUMBER
              && at.below.opening == WordClass.NUMBER
              && !at.above.startsItem
              && !at.above.endsSentence()
              && !at.below.endsSentence();
      return !at.below.hasHang() && (counted || (at.below.isStamped() && at.above.isStamped()));
    }
  },

  PARALLEL_LINES(
      Call.MEANT, "Both lines start with the same word, which chance does not explain.") {
    @Override
    boolean applies(LineBreak at) {
      Words words = at.below.words;
      int first = at.below.firstWord();
      if (!words.areSame(first, at.above.firstWord())) {
        return false;
      }
      return !at.wrapping.evident
          || (at.index - at.first == 1
              && !at.above.endsInGrammar()
              && !Vocabulary.GRAMMAR.has(words, first));
    }
  },

  COMMAND(Call.MEANT, "A line beside it is a program's name with its arguments.") {
    @Override
    boolean applies(LineBreak at) {
      return (at.wrapping.isShort(at.index) && Phrases.isCommand(at.below))
          || (at.index - at.first == 1 && Phrases.isCommand(at.above));
    }
  },

  GREETING(
      Call.MEANT, "The line greets someone, or is the first and names someone before a comma.") {
    @Override
    boolean applies(LineBreak at) {
      if (at.index - at.first > 1 || at.above.ending == Ending.OPEN) {
        return false;
      }
      boolean names =
          at.index == 1
              && at.above.ending == Ending.COMMA
              && at.below.opening == WordClass.CAPITAL
              && at.reach <= Math.min(at.wrapping.margin, COMMONEST_MARGIN)
              && at.above.tally.capital > 1;
      return names || Phrases.isGreeting(at.above);
    }
  },

  FAREWELL(Call.MEANT, "The next line is a closing, such as Thanks or Kind regards.") {
    @Override
    boolean applies(LineBreak at) {
      LineSignals next = at.next();
      if (!Phrases.isFarewell(at.below)) {
        return at.index - at.first == 1 && Phrases.isFarewell(at.above);
      }
      // "We all want to say / thanks." ends a sentence.
      return !at.runsOn || at.below.ending != Ending.STOP || (next != null && Phrases.isName(next));
    }
  },

  HEADING(Call.MEANT, "The line is written like a title, and the next starts a sentence.") {
    @Override
    boolean applies(LineBreak at) {
      return at.index - at.first == 1
          && at.full
          && at.below.opening == WordClass.CAPITAL
          && Phrases.isTitle(at.above)
          && !Phrases.isTitle(at.below)
          && (!at.wrapping.evident
              || at.wrapping.hadRoom(at.index)
              || at.above.tally.capital + at.above.tally.upper > 5);
    }
  },

  DISPLAYED_LINE(
      Call.MEANT, "A short line beside it stands apart, as a value or an address does.") {
    @Override
    boolean applies(LineBreak at) {
      return at.wrapping.isDisplayed(at.index)
          || (at.index - at.first == 1 && at.wrapping.isDisplayed(at.first));
    }
  },

  FORMAL_LINE(Call.MEANT, "The next line is mostly identifiers, syntax or links.") {
    @Override
    boolean applies(LineBreak at) {
      Tally tally = at.below.tally;
      if (tally.formal + 2 * tally.links <= tally.plain() + 1
          || at.below.startsItem
          || at.below.ending != Ending.OPEN) {
        return false;
      }
      // A link in angle brackets is what a mail program makes of one in running text.
      boolean inline = tally.formal == 0 && at.below.words.firstByte(at.below.firstWord()) == '<';
      return !(at.wrapping.runsOn(at.index + 1) && (inline || at.wrapping.isFull(at.index + 1)));
    }
  },

  LONE_LINK(Call.MEANT, "The line is only a link, and the next does not run on from it.") {
    @Override
    boolean applies(LineBreak at) {
      LineSignals above = at.above;
      return above.wordCount() == 1
          && above.opening == WordClass.LINK
          && above.words.firstByte(above.firstWord()) >= 'a'
          && above.ending == Ending.OPEN
          && (at.below.opening == WordClass.CAPITAL || at.below.opening == WordClass.LINK);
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

  TYPED_IN_HTML(Call.MEANT, "The message's HTML alternative ends a line at the same place.") {
    @Override
    boolean applies(LineBreak at) {
      // The HTML is read at the first question, so a break with room left raises none.
      return (at.full || at.runsOn) && at.isTypedInHtml();
    }
  },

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
      if (stub || line.wordCount() > Phrases.FEW_WORDS || 2 * line.columns > margin) {
        return false;
      }
      boolean afterSentence = at.above.ending.isFinal();
      boolean nameFollows =
          next != null && next.wordCount() <= Phrases.FEW_WORDS && next.opening.isPlain();
      if (line.ending.isFinal()) {
        return afterSentence && nameFollows && line.wordCount() < Phrases.FEW_WORDS;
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

  /** What a rule takes a break for. */
  enum Call {
    WRAP,
    /** A wrap if prose stands on both sides of it. */
    DOUBTFUL,
    MEANT
  }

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
