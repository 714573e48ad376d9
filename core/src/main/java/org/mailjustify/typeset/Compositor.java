package org.mailjustify.typeset;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mailjustify.layout.Boxes;
import org.mailjustify.layout.CostRule;
import org.mailjustify.layout.Layout;
import org.mailjustify.layout.LineBreaker;
import org.mailjustify.layout.Row;
import org.mailjustify.settings.Settings.Style;
import org.mailjustify.text.block.TextBlock;
import org.mailjustify.text.block.TextOptions;
import org.mailjustify.words.Markup;
import org.mailjustify.words.Words;

/** Measures a paragraph for the line breaker, and writes the lines that it chooses. */
final class Compositor {
  private final TextOptions options;
  private final Boxes boxes = new Boxes();
  private final LineBreaker breaker = new LineBreaker();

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
    if (options.style() == Style.CUBIC) {
      return cheapest(words, frame, CostRule.CUBIC);
    }
    return switch (options.lastLine()) {
      case JUSTIFY -> cheapest(words, frame, CostRule.FLUSH);
      case RAGGED -> cheapest(words, frame, CostRule.RAGGED);
      case AUTO -> evenest(words, frame);
    };
  }

  /** The flush layout if it looks even, and otherwise the ragged one. */
  private @Nullable Layout evenest(Words words, Frame frame) {
    Layout flush = cheapest(words, frame, CostRule.FLUSH);
    if (flush == null || flush.isEven(options.maxGap())) {
      return flush;
    }
    Layout ragged = cheapest(words, frame, CostRule.RAGGED);
    return ragged == null ? null : ragged.withGapsUpTo(options.maxGap());
  }

  /** The cheapest of all layouts seldom makes markup, so words are tied only once it has. */
  private @Nullable Layout cheapest(Words words, Frame frame, CostRule rule) {
    int width = options.width() - frame.hangColumns;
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

  /** Writes the paragraph from its first word to its last. */
  static void write(Words words, Frame frame, Layout layout, boolean crlf, TextBuffer out) {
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
    int length = row.margin() + (row.end() - row.first() - 1) * row.narrow() + row.wideGaps();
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
