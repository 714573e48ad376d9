package org.mailjustify.text;

/**
 * What one rule found.
 *
 * @param offset where the line starts that follows the break, or that is the first of its kind
 */
public record Finding(int offset, Matter matter, NamedRule rule) {
  /** What was decided. */
  public enum Matter {
    /** The break before the line is a program's wrap. */
    WRAP,
    /** The break before the line stays. */
    BREAK,
    /** What kind of text starts at the line. */
    KIND
  }
}
