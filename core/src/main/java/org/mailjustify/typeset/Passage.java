package org.mailjustify.typeset;

import java.util.List;
import java.util.OptionalLong;
import org.mailjustify.text.Kind;

/**
 * What became of some lines of a text.
 *
 * @param kind what they were taken for
 * @param firstLine the number of the first, from 1
 * @param before the lines as they came, with LF between them
 * @param after the lines as they leave, with LF between them
 * @param cost the cost of the layout, if they were laid out
 * @param gaps the gaps between words in that layout, in reading order
 */
public record Passage(
    Kind kind, int firstLine, String before, String after, OptionalLong cost, List<Integer> gaps) {}
