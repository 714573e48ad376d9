package org.mailjustify.typeset.secondpass;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.prose.BlockFinder;
import org.mailjustify.prose.Region;
import org.mailjustify.text.Section;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextOptions;
import org.mailjustify.typeset.paragraph.Indentation;
import org.mailjustify.typeset.paragraph.JustifiedParagraph;
import org.mailjustify.typeset.paragraph.ParagraphJustifier;
import org.mailjustify.words.Words;

/** Reads a section that has just been written, as the next pass will. Not thread-safe. */
public final class SecondReading {
  private final TextOptions options;
  private final ParagraphJustifier paragraphs;
  private final Words words = new Words();

  public SecondReading(TextOptions options, ParagraphJustifier paragraphs) {
    this.options = options;
    this.paragraphs = paragraphs;
  }

  /**
   * The region that the written section leaves open, or null if the next pass would change it.
   *
   * @param before the region that is open before it
   * @param laidOut its paragraphs, as this pass found them
   */
  public @Nullable Region regionIfStable(
      Bytes written, Region before, List<JustifiedParagraph> laidOut) {
    Section section = Section.firstIn(written, options, words);
    if (section == null || section.isOversized()) {
      return before;
    }
    BlockFinder found = new BlockFinder(section, before);
    SettledLines.keepThoseIn(found.blocks());
    int known = 0;
    for (TextBlock block : found.blocks()) {
      if (!block.kind().isLaidOut()) {
        continue;
      }
      // Both readings have the same words in the same order, so their paragraphs can be paired.
      Indentation again = new Indentation(block);
      while (known + 1 < laidOut.size()
          && laidOut.get(known).indentation().text.last().index() < again.text.first().index()) {
        known++;
      }
      if (!laidOut.get(known).indentation().isLike(again) && wouldChange(block)) {
        return null;
      }
    }
    return found.regionAfter();
  }

  private boolean wouldChange(TextBlock block) {
    JustifiedParagraph paragraph = paragraphs.layOut(block);
    Buffer scratch = Buffer.forText(block.source().length(), Buffer.LARGEST_ARRAY);
    return paragraph != null && !paragraph.write(scratch).sameAs(block.source());
  }
}
