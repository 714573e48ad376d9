package org.mailjustify.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.words.Words;

/**
 * The lines between two blank lines. A text is read, judged and written one section at a time, so
 * that a long one need not be held whole.
 */
public final class Section {
  /** Each line that is read takes memory, so past so many they must be long enough to be prose. */
  public static final int FREE_LINES = 10_000;

  private static final int BYTES_PER_FURTHER_LINE = 16;

  final Words words;
  private final TextOptions options;
  private final List<TextLine> lines = new ArrayList<>();
  private Bytes bytes;
  private boolean oversized;
  private boolean afterCrlf;

  private Section(Bytes text, TextOptions options, Words words) {
    this.bytes = text;
    this.options = options;
    this.words = words;
    words.reset(text.array);
  }

  /**
   * Reads the first section of a text. Returns null if the text has only blank lines.
   *
   * @param reusable where its words are held, unless the tree is to be kept. The section that was
   *     last read into them is of no more use.
   */
  public static @Nullable Section firstIn(Bytes text, TextOptions options, Words reusable) {
    int start = text.from;
    while (start < text.to && isBlankLine(text, start)) {
      start = text.nextLine(start);
    }
    if (start == text.to) {
      return null;
    }
    Section section = new Section(text, options, options.keepsTree() ? new Words() : reusable);
    section.read(text, start);
    return section;
  }

  /** Reads a line on its own, taking at most so many marks for quote marks. */
  public static TextLine ofOneLine(Bytes line, int deepest, TextOptions options) {
    Section section = new Section(line, options, new Words());
    int marksEnd = QuoteMarks.end(line, deepest);
    section.words.readLine(marksEnd, line.to);
    section.words.trim();
    section.lines.add(new TextLine(section, line, marksEnd, 0));
    return section.lines.get(0);
  }

  /** Whether the line at an offset has nothing but white space. */
  public static boolean isBlankLine(Bytes text, int start) {
    int at = start;
    while (at < text.to && text.array[at] != '\n' && Words.isSpace(text.array[at])) {
      at++;
    }
    return at == text.to || text.array[at] == '\n';
  }

  private void read(Bytes text, int start) {
    int end = start;
    while (end < text.to && !isBlankLine(text, end)) {
      int mostLines = FREE_LINES + (end - start) / BYTES_PER_FURTHER_LINE;
      oversized |= options.proseOnly() && lines.size() >= mostLines;
      end = oversized && !options.keepsTree() ? text.nextLine(end) : readLine(text, end);
    }
    bytes = text.range(start, end);
    afterCrlf = text.at(start - 2) == '\r';
    if (options.keepsTree()) {
      words.trim();
    }
  }

  /** Adds the line at an offset, and returns that of the next. */
  private int readLine(Bytes text, int start) {
    boolean quoted =
        text.array[start] == '>'
            && options.marks() != QuoteMarks.AS_WORDS
            && !isEscapedFrom(text, start);
    int marksEnd = quoted ? QuoteMarks.end(text.range(start, text.to)) : start;
    int firstWord = words.count();
    boolean skipped = quoted && options.marks() == QuoteMarks.SKIPPED;
    int next = text.nextLine(skipped ? marksEnd : words.readLine(marksEnd, text.to));
    lines.add(new TextLine(this, text.range(start, next), marksEnd, firstWord));
    return next;
  }

  /**
   * Whether the section starts with the mark that an mbox puts before "From ". That shows when the
   * sentence goes on in an unquoted line, as that of a quote would not.
   */
  private boolean isEscapedFrom(Bytes text, int start) {
    boolean mayEscape = options.marks() == QuoteMarks.SKIPPED && !options.flowed();
    if (!mayEscape || !lines.isEmpty() || !text.has(">From ", start)) {
      return false;
    }
    int next = text.nextLine(start);
    return next < text.to
        && text.at(next) != '>'
        && !Words.isSpace(text.array[next])
        && ".?!:".indexOf(text.at(text.beforeLineEnd(next) - 1)) < 0;
  }

  public TextOptions options() {
    return options;
  }

  public List<TextLine> lines() {
    return lines;
  }

  /** All its bytes, with the last line end. */
  public Bytes bytes() {
    return bytes;
  }

  public int wordCount() {
    return words.count();
  }

  /** Whether it has too many short lines. The rest of them are then read only for the tree. */
  public boolean isOversized() {
    return oversized;
  }

  /** Whether a CR stands without its LF. Programs disagree on whether that ends a line. */
  public boolean hasBareReturn() {
    return words.sawBareReturn();
  }

  /** Whether a line ends in CRLF. A text's last line may have no end, and then follows others. */
  public boolean usesCrlf(TextLine line) {
    TextLine model = line.end() < line.bytes().to ? line : lines.get(0);
    return model.end() < model.bytes().to ? model.bytes().at(model.end()) == '\r' : afterCrlf;
  }
}
