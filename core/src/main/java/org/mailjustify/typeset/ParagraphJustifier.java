package org.mailjustify.typeset;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.layout.Boxes;
import org.mailjustify.layout.CostRule;
import org.mailjustify.layout.Layout;
import org.mailjustify.layout.LineBreaker;
import org.mailjustify.layout.Row;
import org.mailjustify.layout.ShortLines;
import org.mailjustify.layout.Spacer;
import org.mailjustify.text.block.TextBlock;
import org.mailjustify.text.block.TextOptions;
import org.mailjustify.words.BoundSpans;
import org.mailjustify.words.Markup;
import org.mailjustify.words.Pause;
import org.mailjustify.words.Words;

/** Measures a paragraph for the line breaker, and writes the lines that it chooses. */
final class ParagraphJustifier {
  /** What is longer is a link, a path or the like. */
  private static final int LONGEST_WORD = 20;

  private final TextOptions options;
  private final Boxes boxes = new Boxes();
  private final LineBreaker breaker = new LineBreaker();
  private final Spacer spacer = new Spacer();

  ParagraphJustifier(TextOptions options) {
    this.options = options;
  }

  /** Whether the frame leaves at least a third of the width for words. */
  boolean hasRoom(Frame frame) {
    int taken = Math.max(frame.leadColumns, frame.hangColumns);
    return 3L * (options.width() - taken) >= options.width();
  }

  /** The cheapest layout that makes no markup, or null if there is none. */
  @Nullable Layout layOut(Words words, Frame frame) {
    int indent = frame.leadColumns - frame.hangColumns;
    boxes.reset(words.widths(), frame.firstWord, frame.endWord, indent);
    BitSet bound =
        options.proseOnly()
            ? BoundSpans.find(words, frame.firstWord, frame.endWord, width(frame), indent)
            : null;
    if (bound != null) {
      boxes.bind(bound);
    }
    Layout layout =
        switch (options.style()) {
          case EMAIL -> email(words, frame);
          case CUBIC -> cheapest(words, frame, CostRule.CUBIC);
          case BOOK -> book(words, frame);
        };
    return layout == null ? null : boxes.unbind(layout);
  }

  /** Whether the paragraph that was laid out last has a bound span. */
  boolean boundAny() {
    return boxes.hasBoundWords();
  }

  private @Nullable Layout email(Words words, Frame frame) {
    return switch (options.lastLine()) {
      case JUSTIFY -> uncapped(words, frame, CostRule.FLUSH);
      case RAGGED -> uncapped(words, frame, CostRule.RAGGED);
      case AUTO -> evenest(words, frame);
    };
  }

  /** The flush layout if it looks even, and otherwise the ragged one. */
  private @Nullable Layout evenest(Words words, Frame frame) {
    Layout flush = cheapest(words, frame, CostRule.FLUSH);
    return flush == null || flush.isEven(options.maxGap()) ? flush : capped(words, frame);
  }

  /** The longer the pause, the better its claim to a spare space. */
  private @Nullable Layout book(Words words, Frame frame) {
    Layout capped = capped(words, frame);
    IntUnaryOperator claim = box -> Pause.after(words, firstWord(frame, box) - 1).length();
    return capped == null ? null : spacer.respace(capped, boxes, width(frame), claim);
  }

  /** The ragged layout, with single spaces in the rows that would need too wide a gap. */
  private @Nullable Layout capped(Words words, Frame frame) {
    Layout ragged = cheapest(words, frame, CostRule.RAGGED);
    if (ragged == null) {
      return null;
    }
    Layout capped = ragged.withGapsUpTo(options.maxGap());
    if (!needsMending(capped)) {
      return capped;
    }
    tieMarkup(words, frame);
    return ShortLines.fewer(capped, boxes, width(frame), options.maxGap());
  }

  /** A rule's own layout, however wide its gaps. */
  private @Nullable Layout uncapped(Words words, Frame frame, CostRule rule) {
    Layout layout = cheapest(words, frame, rule);
    return layout != null && needsMending(layout)
        ? ShortLines.withoutStaircases(layout, boxes, width(frame))
        : layout;
  }

  /** Among ordinary words, and for the bare rule, the cheapest layout stands as it is. */
  private boolean needsMending(Layout layout) {
    return options.proseOnly()
        && layout.shortRows() > 0
        && (boundAny() || boxes.widest() > LONGEST_WORD);
  }

  /** The cheapest of all layouts seldom makes markup, so words are tied only once it has. */
  private @Nullable Layout cheapest(Words words, Frame frame, CostRule rule) {
    int width = width(frame);
    Layout layout = breaker.layOut(boxes, width, rule);
    if (layout == null || !makesMarkup(words, frame, layout)) {
      return layout;
    }
    tieMarkup(words, frame);
    return breaker.layOut(boxes, width, rule);
  }

  private void tieMarkup(Words words, Frame frame) {
    for (int box = 1; box < boxes.count(); box++) {
      if (isMarkup(words, firstWord(frame, box))) {
        boxes.tie(box);
      }
    }
  }

  private int firstWord(Frame frame, int box) {
    return frame.firstWord + boxes.firstWord(box);
  }

  private int width(Frame frame) {
    return options.width() - frame.hangColumns;
  }

  private boolean makesMarkup(Words words, Frame frame, Layout layout) {
    for (int row = 1; row < layout.rows().size(); row++) {
      if (isMarkup(words, firstWord(frame, layout.rows().get(row).first()))) {
        return true;
      }
    }
    return false;
  }

  private boolean isMarkup(Words words, int word) {
    return options.proseOnly()
        ? Markup.isMarkup(words, word)
        : options.marks() != TextBlock.Marks.AS_WORDS && words.firstByte(word) == '>';
  }

  /** Writes the paragraph from the start of its first line to its last word. */
  static void write(Words words, Frame frame, Layout layout, boolean crlf, Buffer out) {
    out.write(frame.lead);
    for (Row row : layout.rows()) {
      if (row.first() > 0) {
        if (crlf) {
          out.write('\r');
        }
        out.write('\n');
        out.write(frame.hang);
      }
      writeRow(words, frame.firstWord, row, out);
    }
  }

  private static void writeRow(Words words, int base, Row row, Buffer out) {
    int length = row.spaces();
    for (int word = row.first(); word < row.end(); word++) {
      length += words.length(base + word);
    }
    int at = out.claim(length);
    byte[] line = out.array();
    Arrays.fill(line, at, at + length, (byte) ' ');
    at += row.margin();
    for (int word = row.first(); word < row.end(); word++) {
      int size = words.length(base + word);
      System.arraycopy(words.text(), words.start(base + word), line, at, size);
      at += size + row.gapBefore(word + 1);
    }
  }
}
