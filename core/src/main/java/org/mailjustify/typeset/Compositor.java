package org.mailjustify.typeset;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mailjustify.layout.Boxes;
import org.mailjustify.layout.CostRule;
import org.mailjustify.layout.Layout;
import org.mailjustify.layout.LineBreaker;
import org.mailjustify.layout.Row;
import org.mailjustify.layout.Spacer;
import org.mailjustify.text.block.TextBlock;
import org.mailjustify.text.block.TextOptions;
import org.mailjustify.words.Markup;
import org.mailjustify.words.Pause;
import org.mailjustify.words.Words;

/** Measures a paragraph for the line breaker, and writes the lines that it chooses. */
final class Compositor {
  private final TextOptions options;
  private final Boxes boxes = new Boxes();
  private final LineBreaker breaker = new LineBreaker();
  private final Spacer spacer = new Spacer();

  Compositor(TextOptions options) {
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
    return switch (options.style()) {
      case EMAIL -> email(words, frame);
      case CUBIC -> cheapest(words, frame, CostRule.CUBIC);
      case BOOK -> book(words, frame);
    };
  }

  private @Nullable Layout email(Words words, Frame frame) {
    return switch (options.lastLine()) {
      case JUSTIFY -> cheapest(words, frame, CostRule.FLUSH);
      case RAGGED -> cheapest(words, frame, CostRule.RAGGED);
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
    IntUnaryOperator claim = word -> Pause.after(words, frame.firstWord + word - 1).ordinal();
    return capped == null ? null : spacer.respace(capped, boxes, width(frame), claim);
  }

  /** The ragged layout, with single spaces in the rows that would need too wide a gap. */
  private @Nullable Layout capped(Words words, Frame frame) {
    Layout ragged = cheapest(words, frame, CostRule.RAGGED);
    return ragged == null ? null : ragged.withGapsUpTo(options.maxGap());
  }

  /** The cheapest of all layouts seldom makes markup, so words are tied only once it has. */
  private @Nullable Layout cheapest(Words words, Frame frame, CostRule rule) {
    int width = width(frame);
    Layout layout = breaker.layOut(boxes, width, rule);
    if (layout == null || !makesMarkup(words, frame, layout)) {
      return layout;
    }
    for (int word = frame.firstWord + 1; word < frame.endWord; word++) {
      if (isMarkup(words, word)) {
        boxes.tie(word - frame.firstWord);
      }
    }
    return breaker.layOut(boxes, width, rule);
  }

  private int width(Frame frame) {
    return options.width() - frame.hangColumns;
  }

  private boolean makesMarkup(Words words, Frame frame, Layout layout) {
    for (int row = 1; row < layout.rows().size(); row++) {
      if (isMarkup(words, frame.firstWord + layout.rows().get(row).first())) {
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
  static void write(Words words, Frame frame, Layout layout, boolean crlf, TextBuffer out) {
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

  private static void writeRow(Words words, int base, Row row, TextBuffer out) {
    int length = row.spaces();
    for (int word = row.first(); word < row.end(); word++) {
      length += words.length(base + word);
    }
    int at = out.claim(length);
    byte[] line = out.bytes();
    Arrays.fill(line, at, at + length, (byte) ' ');
    at += row.margin();
    for (int word = row.first(); word < row.end(); word++) {
      int size = words.length(base + word);
      System.arraycopy(words.text(), words.start(base + word), line, at, size);
      at += size + row.gapBefore(word + 1);
    }
  }
}
