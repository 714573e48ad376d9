package org.mailjustify.text;

/**
 * Consecutive lines of a block that are of one kind. Prose has one span for each paragraph.
 *
 * @param kind what they were taken for
 * @param first the index of the first line
 * @param end the index after the last line
 * @param indentLine the line whose indent a paragraph's later lines get, unless it is a list item
 * @param leadWords how many words of a paragraph's first line are its indent or its marker
 */
public record Span(Kind kind, int first, int end, int indentLine, int leadWords) {
  Span(Kind kind, int first, int end) {
    this(kind, first, end, first, 0);
  }
}
