package org.mailjustify;

import java.util.ArrayList;
import java.util.List;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.Format;
import org.mailjustify.text.TextBlock;
import org.mailjustify.typeset.DocumentJustifier;
import org.mailjustify.words.Columns;

/**
 * Words laid out as one paragraph by the bare rule.
 *
 * @param cost the least cost
 * @param lines the lines, without line ends; in style {@code cubic}, padded to the width
 */
public record Paragraph(long cost, List<String> lines) {
  /**
   * Lays out all the words of a text. Of the settings, only width, style and, for style book,
   * max-gap count.
   */
  static Paragraph of(String text, Settings settings) {
    Settings bare =
        settings
            .with(Settings.PARAGRAPHS, "all")
            .with(Settings.LAST_LINE, "justify")
            .with(Settings.QUOTES, "keep");
    String words = text.replace('\r', ' ').replace('\n', ' ');
    List<TextBlock> blocks = DocumentJustifier.justify(words, Format.FIXED, bare).blocks();
    if (blocks.isEmpty()) {
      return new Paragraph(0, List.of());
    }
    Block block = Block.of(blocks.get(0));
    boolean padded = settings.get(Settings.STYLE) == Settings.Style.CUBIC;
    List<String> lines = new ArrayList<>();
    for (String line : block.after().split("\n", -1)) {
      int margin = padded ? settings.get(Settings.WIDTH) - Columns.of(line) : 0;
      lines.add(line + " ".repeat(Math.max(0, margin)));
    }
    return new Paragraph(block.cost().orElseThrow(), List.copyOf(lines));
  }
}
