package org.mailjustify.typeset;

import java.util.Arrays;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.text.Format;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextLine;

/**
 * Text in format=flowed (RFC 3676), seen as its reader shows it: each flowed paragraph on one line.
 * Paragraphs that are laid out go back as fixed lines; all other lines keep their bytes.
 */
final class FlowedText {
  private final Bytes text;
  private final byte[] raw;
  private final Buffer joined;

  /** Where each joined line starts, in the joined text and in the raw one. */
  private int[] joinedStarts = new int[64];

  private int[] rawStarts = new int[64];
  private int count;

  /** How far the raw text has been written back. */
  private int done;

  FlowedText(Bytes text, Format format) {
    this.text = text;
    this.raw = text.array;
    this.joined = new Buffer(text.length());
    this.done = text.from;
    for (int start = text.from; start < text.to; ) {
      mark(start);
      start = joinParagraph(start, format == Format.FLOWED_DELSP);
    }
    mark(text.to);
  }

  Bytes joined() {
    return joined.bytes();
  }

  /**
   * Writes the next block of the joined text in flowed form, with the blank lines above it. Returns
   * the block, which now has its flowed bytes.
   */
  TextBlock write(TextBlock block, Buffer out) {
    Bytes source = rawOf(block.source());
    out.copy(raw, done, source.from);
    done = source.to;
    int start = out.length();
    if (block.kind().isLaidOut()) {
      writeStuffed(block.written(), out);
    } else {
      out.write(source);
    }
    block.setFlowed(source, out.since(start));
    for (TextLine line : block.lines()) {
      Bytes lines = rawOf(line.bytes());
      line.decisions().softBreaks = lines.range(lines.from, lines.to - 1).count('\n');
    }
    return block;
  }

  /** Writes the blank lines below the last block. */
  void writeRest(Buffer out) {
    out.copy(raw, done, text.to);
  }

  /** Joins the lines of the paragraph at {@code first}, and returns the offset after it. */
  private int joinParagraph(int first, boolean deleteSpace) {
    RawLine line = read(first);
    // Quote marks stay. So does the stuffing that tells a literal ">" from one.
    boolean literalMark = line.content < line.end && raw[line.content] == '>';
    joined.copy(raw, line.depth > 0 || literalMark ? first : line.content, line.content);
    while (isSoft(line) && line.next < text.to) {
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
    int next = text.nextLine(start);
    int end = text.beforeLineEnd(next);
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
    return line.end - line.content == "-- ".length() && text.has("-- ", line.content);
  }

  /** Section 4.4: a line that starts with a space or "From " gains a space. */
  private static void writeStuffed(Bytes lines, Buffer out) {
    for (int at = lines.from, next; at < lines.to; at = next) {
      next = lines.nextLine(at);
      out.write(lines.has(" ", at) || lines.has("From ", at) ? " " : "");
      out.copy(lines.array, at, next);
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

  /** The raw form of some whole joined lines. */
  private Bytes rawOf(Bytes lines) {
    return text.range(rawOffset(lines.from), rawOffset(lines.to));
  }

  private int rawOffset(int joinedOffset) {
    return rawStarts[Arrays.binarySearch(joinedStarts, 0, count, joinedOffset)];
  }
}
