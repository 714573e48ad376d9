package org.mailjustify.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.words.Columns;
import org.mailjustify.words.Ending;
import org.mailjustify.words.ListMarker;
import org.mailjustify.words.NoBreakSpaces;
import org.mailjustify.words.Pause;
import org.mailjustify.words.Tally;
import org.mailjustify.words.Vocabulary;
import org.mailjustify.words.WordClass;

/**
 * One line of a text, as its recipient sees it: a format=flowed paragraph is one line. Its words
 * are those behind its quote marks. A quote that is kept is not read, and so has no words.
 *
 * <p>Each fact is worked out when it is first asked for, and only once. Not thread-safe.
 */
public final class TextLine extends WordRange {
  /** No more bytes are looked at by {@link #text}. A header's line has at most 998. */
  private static final int LONGEST_TEXT = 2000;

  /** In columns. */
  private static final int SHORTEST_LONG_RULE = 20;

  /** In bytes, with the mark. Some programs quote with a whole first name, as in "Christoph>". */
  private static final int LONGEST_INITIALS = 12;

  private final Section section;
  private final int index;
  private final Bytes bytes;
  private final int marksEnd;
  private final int depth;
  private final LineDecisions decisions = new LineDecisions();

  private @Nullable ListMarking marking;
  private @Nullable WordClass opening;
  private @Nullable Tally tally;
  private @Nullable Spacing spacing;
  private @Nullable String text;
  private @Nullable DatesAndAddresses datesAndAddresses;

  /** The next line of a section, whose words have just been read from {@code firstWord} on. */
  TextLine(Section section, Bytes bytes, int marksEnd, int firstWord) {
    super(section.words, firstWord, section.words.count());
    this.section = section;
    this.index = section.lines().size();
    this.bytes = bytes;
    this.marksEnd = marksEnd;
    this.depth = QuoteMarks.count(bytes.array, bytes.from, marksEnd);
  }

  // Where it stands.

  public Section section() {
    return section;
  }

  public TextOptions options() {
    return section.options();
  }

  /** Its place in its section, from 0. */
  public int index() {
    return index;
  }

  /** The line above it in its section. */
  public @Nullable TextLine above() {
    return index == 0 ? null : section.lines().get(index - 1);
  }

  /** The line below it in its section. */
  public @Nullable TextLine below() {
    return index + 1 == section.lines().size() ? null : section.lines().get(index + 1);
  }

  /** Itself and the lines below it in its section, up to so many in all. */
  public List<TextLine> andBelow(int most) {
    return section.lines().subList(index, Math.min(index + most, section.lines().size()));
  }

  /** Whether no words stand right above it, but a blank line, a kept quote or nothing. */
  public boolean followsGap() {
    TextLine above = above();
    return above == null || above.isEmpty();
  }

  /** What the rules have decided about it. */
  public LineDecisions decisions() {
    return decisions;
  }

  // Its bytes and quote marks.

  /** All its bytes, with its line end. */
  public Bytes bytes() {
    return bytes;
  }

  /** The offset of its line end, or of the end of the text. */
  public int end() {
    return bytes.beforeLineEnd(bytes.to);
  }

  /** The number of its quote marks. */
  public int depth() {
    return depth;
  }

  /** Its quote marks, without the space behind the last. */
  public Bytes marks() {
    return bytes.range(bytes.from, marksEnd);
  }

  /** What stands between its quote marks, with their space, and its line end. */
  public Bytes content() {
    return bytes.range(depth > 0 && bytes.at(marksEnd) == ' ' ? marksEnd + 1 : marksEnd, end());
  }

  /** That content as a string, without white space around it. */
  public String text() {
    if (text == null) {
      text = bytes.range(marksEnd, Math.min(end(), marksEnd + LONGEST_TEXT)).decoded().strip();
    }
    return text;
  }

  /** The same line with all its words, and with any quote marks past a depth as part of them. */
  public TextLine withMarksUpTo(int deepest) {
    boolean unread = depth > 0 && options().marks() == QuoteMarks.SKIPPED;
    return !unread && marksEnd == QuoteMarks.end(bytes, deepest)
        ? this
        : Section.ofOneLine(bytes, deepest, options());
  }

  /**
   * Whether it starts with a quote mark other than the usual: an indented one, a sign, initials.
   */
  public boolean hasForeignQuoteMark() {
    Word first = first();
    return first.startsWithAnyOf(">|")
        || (first.length() == 1 && first.startsWithAnyOf(":#}"))
        || (first.endsWith(">")
            && first.startsWithAsciiLetter()
            && first.length() <= LONGEST_INITIALS);
  }

  // Its indent and its spaces.

  /** The column of its first word. */
  public int indent() {
    return Columns.after(0, bytes.array, bytes.from, words.start(from));
  }

  /** The same, counted from behind its quote marks and their space. */
  public int indentInQuote() {
    return Columns.after(0, bytes.array, content().from, words.start(from));
  }

  /** Whether it starts with a no-break space, of which HTML editors make an indent. */
  public boolean hasNoBreakIndent() {
    return NoBreakSpaces.lead(words, from);
  }

  /** The column after its last word. */
  public int columns() {
    return spacing().columns();
  }

  public Spacing spacing() {
    if (spacing == null) {
      spacing = Spacing.of(this);
    }
    return spacing;
  }

  /** Where it would end with the first word of another line on it. */
  public int reach(TextLine next) {
    return columns() + 1 + next.first().width();
  }

  /** Whether it ends in a space, as some programs leave the lines that they wrap. */
  public boolean endsInSpace() {
    return end() > words.end(to - 1);
  }

  public boolean hasTab() {
    return words.find('\t', bytes.from, bytes.to) < bytes.to;
  }

  /** Whether it is one unbroken ruled line, long enough to part the page. */
  public boolean isLongRuledLine() {
    return wordCount() == 1 && first().width() >= SHORTEST_LONG_RULE && isRuledLine();
  }

  // Its list marker.

  /** What its first word would be in a list. It may be in none, as a wrap can put "2" first. */
  public ListMarker marker() {
    return ListMarker.of(words, from, to);
  }

  /** As much of it as a list item would hang behind: that word, with any indent and tick box. */
  public Bytes markerBytes() {
    return bytes.range(first().start(), ListMarking.endOfMarker(this).end());
  }

  /** Whether it does start an item of a list. */
  public boolean startsItem() {
    return marking().startsItem();
  }

  /** The column at which an item's text starts, and its later lines hang; -1 if none does. */
  public int hang() {
    return marking().hang();
  }

  public boolean hangs() {
    return hang() >= 0;
  }

  /** Its words after an indent of no-break spaces, and after the marker that it hangs behind. */
  public WordRange afterMarker() {
    return marking().text();
  }

  private ListMarking marking() {
    if (marking == null) {
      marking = ListMarking.of(this);
    }
    return marking;
  }

  // Its words.

  /** A list marker is not counted. */
  @Override
  public Tally tally() {
    if (tally == null) {
      tally = afterMarker().tally();
    }
    return tally;
  }

  /** The class of its first word that is more than no-break spaces. */
  public WordClass opening() {
    if (opening == null) {
      opening = WordClass.of(words, ListMarking.afterIndent(this));
    }
    return opening;
  }

  public boolean opensWith(WordClass wordClass) {
    return opening() == wordClass;
  }

  /** Whether its sentence goes on in the next line: it is unfinished, and that is in lower case. */
  public boolean runsOnInto(TextLine next) {
    return next.opensWith(WordClass.LOWER) && (!isFinished() || last().pause() == Pause.CLIPPED);
  }

  /** Whether the line right above runs on into this one. */
  public boolean continuesSentence() {
    TextLine above = above();
    return above != null && !above.isEmpty() && !isEmpty() && above.runsOnInto(this);
  }

  /** Whether a sentence ends anywhere in it. */
  public boolean hasFullStop() {
    return afterMarker().has(word -> word.ending() == Ending.STOP);
  }

  /** Whether it ends in a word as short as most articles and prepositions, in any language. */
  public boolean endsInSmallWord() {
    return endsOpen() && last().width() <= "the".length() && last().is(WordClass.LOWER);
  }

  /** Whether it starts with a word such as "The" or "Please", and not as a name or a title does. */
  public boolean opensSentence() {
    return opensWith(WordClass.CAPITAL)
        && wordCount() > 1
        && first().startsWithAsciiLetter()
        && first().isIn(Vocabulary.OPENERS)
        && (!word(1).wordClass().isCapitalised() || wordIs(1, "I"));
  }

  /** Whether it looks like a name, and is neither a list item nor a field. */
  public boolean isName() {
    return !startsItem() && !isLabelled() && looksLikeName();
  }

  /** "Dear members of the committee," is a greeting, but "Hi Kim, I have tried it," is more. */
  public boolean isGreeting() {
    if (endsOpen() || (ending() == Ending.STOP && !last().endsWith("!")) || !greets()) {
      return false;
    }
    return !withoutLast()
        .has(word -> word.is("-") || (word.ending() != Ending.OPEN && !listsNames(word)));
  }

  /** Whether the punctuation of a word in a greeting only parts one reader from the next. */
  private boolean listsNames(Word word) {
    boolean nameFollows = word.next().is(WordClass.CAPITAL) && !word.next().isGrammar();
    return first().isIn(Vocabulary.SALUTATIONS)
        ? nameFollows || word.next().isIn(Vocabulary.SALUTATIONS)
        : nameFollows && tally().isMostlyNames();
  }

  // Its label, dates and addresses.

  /** Whether its label is one of a message's header: a known one, or one such as "Reply-To:". */
  public boolean isHeaderField() {
    return isLabelled()
        && !first().startsInLowerCase()
        && (label() != Label.UNKNOWN || (first().endsWith(":") && first().holds('-')));
  }

  /** Whether it starts with a time, a date, a version or another number of that length. */
  public boolean startsWithLongNumber() {
    return opensWith(WordClass.NUMBER)
        && first().width() >= (first().holds(':') ? "9:40" : "4.5.6").length()
        && first().startsWithDigit()
        && !first().endsWith(",");
  }

  public DatesAndAddresses datesAndAddresses() {
    if (datesAndAddresses == null) {
      datesAndAddresses = DatesAndAddresses.in(text());
    }
    return datesAndAddresses;
  }

  /** The text of some lines, with spaces between them. */
  public static String join(List<TextLine> lines) {
    return String.join(" ", lines.stream().map(TextLine::text).toList());
  }
}
