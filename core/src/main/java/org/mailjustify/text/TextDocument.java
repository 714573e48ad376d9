package org.mailjustify.text;

import java.util.List;
import org.mailjustify.bytes.Bytes;

/**
 * One plain text, read and laid out once. The justified text, the HTML letter and every explanation
 * come from it.
 *
 * @param source the text as it came
 * @param shown the same with each format=flowed paragraph on one line, and without stuffing
 * @param justified the text as it leaves: the very source, if nothing changed
 * @param blocks every line that is not blank; none unless the options keep the tree
 */
public record TextDocument(
    TextOptions options, Bytes source, Bytes shown, Bytes justified, List<TextBlock> blocks) {
  /** Numbers the blocks. */
  public TextDocument {
    int line = 1;
    int done = source.from;
    for (TextBlock block : blocks) {
      block.blankLinesAbove = source.range(done, block.source().from).count('\n');
      block.firstLine = line + block.blankLinesAbove;
      line = block.firstLine + block.source().count('\n');
      done = block.source().to;
    }
  }

  public boolean changes() {
    return !justified.equals(source);
  }
}
