package org.mailjustify.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.layout.Layout;

/**
 * One paragraph or list item, or neighbouring lines that are kept for the same reason. It is made
 * when its kind is found, and completed as it is laid out and added to its document.
 */
public final class TextBlock {
  private final List<TextLine> lines;
  private final List<TextLine> group;
  private final @Nullable TextLine indentModel;
  private Kind kind;
  private Bytes source;
  private @Nullable Bytes written;
  private @Nullable Layout layout;
  int firstLine;
  int blankLinesAbove;

  /** Lines that are kept, or a paragraph of the bare rule. */
  public TextBlock(Kind kind, List<TextLine> lines) {
    this(kind, lines, lines, null);
  }

  /** A paragraph that was found in a group of lines. */
  public TextBlock(
      Kind kind, List<TextLine> lines, List<TextLine> group, @Nullable TextLine indentModel) {
    this.indentModel = indentModel;
    this.kind = kind;
    this.lines = lines;
    this.group = group;
    this.source = first().bytes().range(first().bytes().from, last().bytes().to);
  }

  /** A whole section, whose lines need not all have been read. */
  public TextBlock(Kind kind, Section section) {
    this(kind, section.lines());
    this.source = section.bytes();
  }

  /** What it was taken for, and so why it is laid out or kept. */
  public Kind kind() {
    return kind;
  }

  public List<TextLine> lines() {
    return lines;
  }

  public TextLine first() {
    return lines.get(0);
  }

  public TextLine last() {
    return lines.get(lines.size() - 1);
  }

  /** Its lines and those around them that were judged together with them. */
  public List<TextLine> group() {
    return group;
  }

  /** The line whose indent a paragraph's later lines get; null if they get none. */
  public @Nullable TextLine indentModel() {
    return indentModel;
  }

  /** The number of its first line in the source, from 1. */
  public int firstLine() {
    return firstLine;
  }

  /** How many lie between it and the block before. */
  public int blankLinesAbove() {
    return blankLinesAbove;
  }

  /** Its bytes as they came. */
  public Bytes source() {
    return source;
  }

  /** Its bytes as they leave. */
  public Bytes written() {
    return written == null ? source : written;
  }

  /** Its new lines, if it was laid out. */
  public @Nullable Layout layout() {
    return layout;
  }

  public void setLaidOut(Layout chosen, Bytes result) {
    layout = chosen;
    written = result;
  }

  /** Leaves a paragraph as it came after all. */
  public void keepAs(Kind reason) {
    kind = reason;
    layout = null;
    written = null;
  }

  /** Gives it its bytes in a format=flowed text, whose lines were read once they were joined. */
  public void setFlowed(Bytes flowedSource, Bytes flowedResult) {
    source = flowedSource;
    written = flowedResult;
  }

  /** Its lines as they came, with LF between them. */
  public String before() {
    return withLineFeeds(source);
  }

  /** Its lines as they leave, with LF between them. */
  public String after() {
    return withLineFeeds(written());
  }

  private static String withLineFeeds(Bytes lines) {
    return lines.range(lines.from, lines.beforeLineEnd(lines.to)).decoded().replace("\r\n", "\n");
  }
}
