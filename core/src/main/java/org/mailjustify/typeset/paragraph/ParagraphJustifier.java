package org.mailjustify.typeset.paragraph;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mailjustify.layout.Boxes;
import org.mailjustify.layout.CostRule;
import org.mailjustify.layout.Layout;
import org.mailjustify.layout.LineBreaker;
import org.mailjustify.layout.ShortLines;
import org.mailjustify.layout.Spacer;
import org.mailjustify.text.Kind;
import org.mailjustify.text.QuoteMarks;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextOptions;
import org.mailjustify.text.Word;
import org.mailjustify.text.WordRange;

/**
 * Chooses the new lines of a paragraph in the configured style. Each word, or each bound span of
 * words, is one box for the line breaker. One instance serves paragraph after paragraph, on one
 * thread.
 */
public final class ParagraphJustifier {
  /** What is longer is a link, a path or the like. */
  private static final int LONGEST_WORD = 20;

  private final TextOptions options;
  private final Boxes boxes = new Boxes();
  private final LineBreaker breaker = new LineBreaker();
  private final Spacer spacer = new Spacer();

  public ParagraphJustifier(TextOptions options) {
    this.options = options;
  }

  /** Lays out a block. If that cannot be done, it gives the block the reason, and returns null. */
  public @Nullable JustifiedParagraph layOut(TextBlock block) {
    Indentation indentation = new Indentation(block);
    int room = options.width() - Math.max(indentation.leadColumns, indentation.hangColumns);
    if (room < options.width() / 3.0) {
      block.keepAs(Kind.NO_ROOM);
      return null;
    }
    WordRange text = indentation.text;
    int width = options.width() - indentation.hangColumns;
    int indent = indentation.leadColumns - indentation.hangColumns;
    Word first = text.first();
    boxes.reset(first.words().widths(), first.index(), first.index() + text.wordCount(), indent);
    BitSet bound = options.proseOnly() ? text.boundWords(width, indent) : null;
    if (bound != null) {
      boxes.bind(bound);
    }
    Layout layout =
        switch (options.style()) {
          case EMAIL -> email(text, width);
          case CUBIC -> cheapest(text, width, CostRule.CUBIC);
          case BOOK -> book(text, width);
        };
    if (layout == null) {
      block.keepAs(Kind.MARKUP);
      return null;
    }
    return new JustifiedParagraph(block, indentation, boxes.unbind(layout), boxes.hasBoundWords());
  }

  private @Nullable Layout email(WordRange text, int width) {
    return switch (options.lastLine()) {
      case JUSTIFY -> uncapped(text, width, CostRule.FLUSH);
      case RAGGED -> uncapped(text, width, CostRule.RAGGED);
      case AUTO -> evenest(text, width);
    };
  }

  /** The flush layout if it looks even, and otherwise the ragged one. */
  private @Nullable Layout evenest(WordRange text, int width) {
    Layout flush = cheapest(text, width, CostRule.FLUSH);
    return flush == null || flush.isEven(options.maxGap()) ? flush : capped(text, width);
  }

  /** The longer the pause, the better its claim to a spare space. */
  private @Nullable Layout book(WordRange text, int width) {
    Layout capped = capped(text, width);
    IntUnaryOperator claim = box -> text.word(boxes.firstWord(box) - 1).pause().length();
    return capped == null ? null : spacer.respace(capped, boxes, width, claim);
  }

  /** The ragged layout, with single spaces in the rows that would need too wide a gap. */
  private @Nullable Layout capped(WordRange text, int width) {
    Layout ragged = cheapest(text, width, CostRule.RAGGED);
    if (ragged == null) {
      return null;
    }
    Layout capped = ragged.withGapsUpTo(options.maxGap());
    if (!needsMending(capped)) {
      return capped;
    }
    tieMarkup(text);
    return ShortLines.fewer(capped, boxes, width, options.maxGap());
  }

  /** A rule's own layout, however wide its gaps. */
  private @Nullable Layout uncapped(WordRange text, int width, CostRule rule) {
    Layout layout = cheapest(text, width, rule);
    return layout != null && needsMending(layout)
        ? ShortLines.withoutStaircases(layout, boxes, width)
        : layout;
  }

  /** Among ordinary words, and for the bare rule, the cheapest layout stands as it is. */
  private boolean needsMending(Layout layout) {
    return options.proseOnly()
        && layout.shortRows() > 0
        && (boxes.hasBoundWords() || boxes.widest() > LONGEST_WORD);
  }

  /**
   * The cheapest layout in which no new line starts with markup, or null if there is none. The
   * cheapest of all seldom has any, so such words are tied to the one before only once it has.
   */
  private @Nullable Layout cheapest(WordRange text, int width, CostRule rule) {
    Layout layout = breaker.layOut(boxes, width, rule);
    for (int row = 1; layout != null && row < layout.rows().size(); row++) {
      if (isMarkup(text, layout.rows().get(row).first())) {
        tieMarkup(text);
        return breaker.layOut(boxes, width, rule);
      }
    }
    return layout;
  }

  private void tieMarkup(WordRange text) {
    for (int box = 1; box < boxes.count(); box++) {
      if (isMarkup(text, box)) {
        boxes.tie(box);
      }
    }
  }

  /** The bare rule knows no markup, but for quote marks where those are read. */
  private boolean isMarkup(WordRange text, int box) {
    Word word = text.word(boxes.firstWord(box));
    return options.proseOnly()
        ? word.isMarkup()
        : options.marks() != QuoteMarks.AS_WORDS && word.startsWith(">");
  }
}
