package org.mailjustify;

import java.util.List;
import java.util.OptionalLong;
import org.mailjustify.layout.Layout;
import org.mailjustify.text.Kind;
import org.mailjustify.text.TextBlock;

/**
 * What would become of some lines of a text part.
 *
 * @param kind what they were taken for, and so why they are laid out or kept
 * @param firstLine the number of the first in the decoded part, from 1
 * @param before the lines as they came, with LF between them
 * @param after the lines as they would leave, with LF between them
 * @param cost the cost of the layout, if they are laid out
 * @param gaps the gaps between words in that layout, in reading order
 */
public record Block(
    Kind kind, int firstLine, String before, String after, OptionalLong cost, List<Integer> gaps) {
  static Block of(TextBlock block) {
    Layout layout = block.layout();
    return new Block(
        block.kind(),
        block.firstLine(),
        block.before(),
        block.after(),
        layout == null ? OptionalLong.empty() : OptionalLong.of(layout.cost()),
        layout == null ? List.of() : layout.gaps());
  }
}
