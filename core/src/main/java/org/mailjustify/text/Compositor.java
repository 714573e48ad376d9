package org.mailjustify.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mailjustify.layout.Boxes;
import org.mailjustify.layout.Layout;
import org.mailjustify.layout.LineBreaker;
import org.mailjustify.layout.Row;
import org.mailjustify.layout.Rule;
import org.mailjustify.settings.Settings.Style;

/** Measures a paragraph for the line breaker, and writes the lines that it chooses. */
final class Compositor {
  private final Options options;
  private final Boxes boxes = new Boxes();
  private final LineBreaker breaker = new LineBreaker();

  Compositor(Options options) {
    this.options = options;
  }

  /** Whether the frame leaves at least a third of the width for words. */
  boolean hasRoom(Frame frame) {
    int taken = Math.max(frame.leadColumns, frame.hangColumns);
    return 3L * (options.width() - taken) >= options.width();
  }

  /** The cheapest layout that makes no markup, or null if there is none. */
  @Nullable Layout layOut(Words words, Frame frame) {
    boxes.reset(frame.endWord - frame.firstWord);
    // A first line with an indent of its own is one whose first word is that much wider.
    boxes.add(words.width(frame.firstWord) + frame.leadColumns - frame.hangColumns);
    boolean guardsMarkup = options.proseOnly();
    boolean guardsQuotes = options.marks() != Block.Marks.AS_WORDS;
    for (int word = frame.firstWord + 1; word < frame.endWord; word++) {
      boxes.add(words.width(word));
      if (guardsMarkup
          ? Markup.isMarkup(words, word)
          : guardsQuotes && words.firstByte(word) == '>') {
        boxes.tie();
      }
    }
    int width = options.width() - frame.hangColumns;
    if (options.style() == Style.CUBIC) {
      return breaker.layOut(boxes, width, Rule.CUBIC);
    }
    return switch (options.lastLine()) {
      case JUSTIFY -> breaker.layOut(boxes, width, Rule.FLUSH);
      case RAGGED -> breaker.layOut(boxes, width, Rule.RAGGED);
      case AUTO -> breaker.layOutEvenly(boxes, width, options.maxGap());
    };
  }

  /** Writes the paragraph from its first word to its last. */
  static void write(Words words, Frame frame, Layout layout, boolean crlf, Output out) {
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

  private static void writeRow(Words words, int base, Row row, Output out) {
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
