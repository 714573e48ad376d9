package org.mailjustify.typeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.text.Finding;
import org.mailjustify.text.StructureRule;
import org.mailjustify.text.block.Format;
import org.mailjustify.text.block.TextBlock;

/**
 * Text in format=flowed (RFC 3676), seen as its reader shows it: each flowed paragraph on one line.
 * Paragraphs that are laid out go back as fixed lines; all other lines keep their bytes.
 */
final class FlowedText {
  private final byte[] raw;
  private final int from;
  private final int to;
  private final Buffer joined;

  /** Where each joined line starts, in the joined text and in the raw one. */
  private int[] joinedStarts = new int[64];

  private int[] rawStarts = new int[64];
  private int count;

  FlowedText(Bytes text, Format format) {
    this.raw = text.array;
    this.from = text.from;
    this.to = text.to;
    this.joined = new Buffer(to - from);
    for (int start = from; start < to; ) {
      mark(start);
      start = joinParagraph(start, format == Format.FLOWED_DELSP);
    }
    mark(to);
  }

  /** A text as its reader shows it: if flowed, each paragraph on one line, without stuffing. */
  static Bytes asShown(Bytes text, Format format) {
    return format == Format.FIXED ? text : new FlowedText(text, format).joined();
  }

  Bytes joined() {
    return joined.bytes();
  }

  /**
   * Writes the flowed text in which paragraphs are replaced as in {@code justified}, and returns
   * the results with their offsets in the raw text and in {@code out}.
   */
  List<SectionJustifier.Result> splice(
      List<SectionJustifier.Result> results, Buffer justified, Buffer out) {
    List<SectionJustifier.Result> spliced = new ArrayList<>(results.size());
    int done = from;
    for (SectionJustifier.Result result : results) {
      int start = rawOffset(result.from());
      out.copy(raw, done, start);
      done = rawOffset(result.to());
      int outFrom = out.length();
      if (result.kind().isLaidOut()) {
        writeStuffed(justified.array(), result.outFrom(), result.outTo(), out);
      } else {
        out.copy(raw, start, done);
      }
      spliced.add(
          new SectionJustifier.Result(
              result.kind(), start, done, outFrom, out.length(), result.layout()));
    }
    out.copy(raw, done, to);
    return spliced;
  }

  /** Moves findings to their offsets in the raw text, and adds one for each soft break. */
  List<Finding> locate(List<Finding> findings) {
    List<Finding> located = new ArrayList<>();
    for (Finding finding : findings) {
      located.add(new Finding(rawOffset(finding.offset()), finding.matter(), finding.rule()));
    }
    for (int at = from; at < to; at = TextBlock.afterLine(raw, at, to)) {
      if (Arrays.binarySearch(rawStarts, 0, count, at) < 0) {
        located.add(new Finding(at, Finding.Matter.WRAP, StructureRule.SOFT_BREAK));
      }
    }
    return located;
  }

  /** Joins the lines of the paragraph at {@code first}, and returns the offset after it. */
  private int joinParagraph(int first, boolean deleteSpace) {
    RawLine line = read(first);
    // Quote marks stay. So does the stuffing that tells a literal ">" from one.
    boolean literalMark = line.content < line.end && raw[line.content] == '>';
    joined.copy(raw, line.depth > 0 || literalMark ? first : line.content, line.content);
    while (isSoft(line) && line.next < to) {
      RawLine following = read(line.next);
      // Sections 4.5 and 4.3: a new depth or a signature ends a paragraph. An empty line ends it
      // too, and is left standing since the author sees a blank line there.
      if (following.depth != line.depth
          || following.content == following.end
          || isSignatureSeparator(following)) {
        break;
      }
      joined.copy(raw, line.content, deleteSpace ? line.end - 1 : line.end);
      line = following;
    }
    joined.copy(raw, line.content, line.next);
    return line.next;
  }

  private record RawLine(int depth, int content, int end, int next) {}

  private RawLine read(int start) {
    int next = TextBlock.afterLine(raw, start, to);
    int end = TextBlock.lineEnd(raw, start, next);
    int content = start;
    while (content < end && raw[content] == '>') {
      content++;
    }
    int depth = content - start;
    return new RawLine(
        depth, content < end && raw[content] == ' ' ? content + 1 : content, end, next);
  }

  private boolean isSoft(RawLine line) {
    return line.end > line.content && raw[line.end - 1] == ' ' && !isSignatureSeparator(line);
  }

  private boolean isSignatureSeparator(RawLine line) {
    return line.end - line.content == 3
        && raw[line.content] == '-'
        && raw[line.content + 1] == '-'
        && raw[line.content + 2] == ' ';
  }

  /** Section 4.4: a line that starts with a space or "From " gains a space. */
  private static void writeStuffed(byte[] lines, int start, int end, Buffer out) {
    byte[] fromLine = {'F', 'r', 'o', 'm', ' '};
    for (int at = start, next; at < end; at = next) {
      next = TextBlock.afterLine(lines, at, end);
      int prefixEnd = Math.min(at + fromLine.length, next);
      if (lines[at] == ' ' || Arrays.equals(lines, at, prefixEnd, fromLine, 0, fromLine.length)) {
        out.write(' ');
      }
      out.copy(lines, at, next);
    }
  }

  private void mark(int rawStart) {
    if (count == rawStarts.length) {
      joinedStarts = Arrays.copyOf(joinedStarts, count + count / 2);
      rawStarts = Arrays.copyOf(rawStarts, count + count / 2);
    }
    joinedStarts[count] = joined.length();
    rawStarts[count++] = rawStart;
  }

  /** Where a joined line starts in the raw text. */
  private int rawOffset(int joinedOffset) {
    return rawStarts[Arrays.binarySearch(joinedStarts, 0, count, joinedOffset)];
  }
}
