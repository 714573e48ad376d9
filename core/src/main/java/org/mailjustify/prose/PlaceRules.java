package org.mailjustify.prose;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mailjustify.text.Kind;
import org.mailjustify.text.Rule;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextLine;
import org.mailjustify.words.Ending;

/** The rules that keep lines which read as prose, for where they stand in their group. */
final class PlaceRules {
  static final List<Rule<Place, Kind>> ALL =
      List.of(
          Rule.of("under-rule", Kind.FOOTER, (Place at) -> at.above().footerRule)
              .when("It stands under a long rule that underlines nothing."),
          Rule.of("under-name", Kind.SIGNATURE, PlaceRules::isUnderName)
              .when("It stands under a full name, and is brief and no sentence."),
          Rule.of("under-code", Kind.CODE, PlaceRules::isUnderCode)
              .when("It stands under code and is no whole sentence."),
          Rule.of("beside-log", Kind.LOG, PlaceRules::isBesideLog)
              .when("It stands beside a program's output and is no whole sentence."),
          Rule.of("leaves-stub", Kind.STUB, PlaceRules::wouldLeaveStub)
              .when("It is one line among others, a little too wide, and no sentence of its own."));

  /** An underline is as long as its heading, give or take so many columns. */
  private static final int SLIP_OF_UNDERLINE = 2;

  /** A would-be paragraph among the other lines of its group. */
  record Place(Candidate text, LineGroup group, Margin margin, Above above) {}

  /** What the blocks above have shown. It moves down a group. */
  static final class Above {
    private boolean footerRule;

    /** The kind of the last code or log, unless prose has come since. */
    private @Nullable Kind listing;

    void pass(TextBlock block, LineGroup group) {
      Kind kind = block.kind();
      if (kind == Kind.CODE || kind == Kind.LOG || kind.isLaidOut()) {
        listing = kind.isLaidOut() ? null : kind;
      }
      footerRule |= kind == Kind.SEPARATOR && topsFooter(block.first(), group.above(block.first()));
    }
  }

  private PlaceRules() {}

  private static boolean topsFooter(TextLine rule, @Nullable TextLine above) {
    return rule.isLongRuledLine()
        && (above == null || Math.abs(above.columns() - rule.columns()) > SLIP_OF_UNDERLINE);
  }

  private static boolean isUnderName(Place at) {
    TextLine top = at.group().first();
    return at.group().above(at.text().top) != null
        && top.wordCount() > 1
        && top.isName()
        && at.text().isBrief()
        && !at.text().isFinished();
  }

  private static boolean isUnderCode(Place at) {
    return at.above().listing == Kind.CODE && isFragment(at.text());
  }

  private static boolean isBesideLog(Place at) {
    TextLine below = at.group().below(at.text().bottom);
    boolean aboveLog =
        below != null && at.group().hasShape(below, Kind.LOG) && !at.text().startsAsSentence();
    return (at.above().listing == Kind.LOG || aboveLog) && isFragment(at.text());
  }

  private static boolean isFragment(Candidate text) {
    return !text.isSentence() && !text.top.startsItem();
  }

  /** Laid out, a line that is up to a third too wide would leave a word or two in mid-text. */
  private static boolean wouldLeaveStub(Place at) {
    TextLine line = at.text().top;
    if (at.text().lines.size() > 1 || line.columns() > line.options().width() * 4 / 3) {
      return false;
    }
    TextLine above = at.group().above(line);
    boolean goesOnSentence = above != null && above.runsOnInto(line) && !at.margin().isShort(above);
    boolean introduced = above != null && above.ending() == Ending.COLON;
    return goesOnSentence
        || at.group().runsOn(line)
        || (at.text().isLooseLine() && (at.group().below(line) != null || introduced));
  }
}
