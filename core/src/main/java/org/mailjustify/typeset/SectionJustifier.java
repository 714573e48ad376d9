package org.mailjustify.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.prose.BlockFinder;
import org.mailjustify.prose.Region;
import org.mailjustify.text.Kind;
import org.mailjustify.text.Section;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextOptions;
import org.mailjustify.typeset.paragraph.JustifiedParagraph;
import org.mailjustify.typeset.paragraph.ParagraphJustifier;
import org.mailjustify.typeset.secondpass.Prediction;
import org.mailjustify.typeset.secondpass.SecondReading;
import org.mailjustify.typeset.secondpass.SettledLines;
import org.mailjustify.words.Words;

/**
 * Justifies a text section by section. What happens to a section depends only on its own lines, and
 * on the {@link Region} that the output before it left open. Not thread-safe.
 */
final class SectionJustifier {
  private final TextOptions options;
  private final Words words = new Words();
  private final ParagraphJustifier paragraphs;
  private final SecondReading secondReading;
  private Region region;

  SectionJustifier(TextOptions options, Region region) {
    this.options = options;
    this.region = region;
    this.paragraphs = new ParagraphJustifier(options);
    this.secondReading = new SecondReading(options, paragraphs);
  }

  /** The region that is open after what has been written. */
  Region region() {
    return region;
  }

  /** Writes the justified text, and hands on each block once it is written for good. */
  void justify(Bytes text, Buffer out, Consumer<TextBlock> written) {
    Bytes rest = text;
    for (Section section; (section = Section.firstIn(rest, options, words)) != null; ) {
      out.copy(text.array, rest.from, section.bytes().from);
      justify(section, out).forEach(written);
      rest = text.range(section.bytes().to, text.to);
    }
    out.write(rest);
  }

  private List<TextBlock> justify(Section section, Buffer out) {
    if (section.isOversized() || section.hasBareReturn()) {
      out.write(section.bytes());
      return List.of(new TextBlock(section.isOversized() ? Kind.OVERSIZED : Kind.CONTROL, section));
    }
    BlockFinder found = new BlockFinder(section, region);
    SettledLines.keepThoseIn(found.blocks());
    int start = out.length();
    List<JustifiedParagraph> laidOut = write(found.blocks(), out);
    Region after = found.regionAfter();
    if (options.proseOnly() && !laidOut.isEmpty() && !Prediction.isStable(laidOut, region, after)) {
      after = secondReading.regionIfStable(out.since(start), region, laidOut);
    }
    if (after == null) {
      // A second pass would change what was written, so the section goes on as it came.
      out.truncate(start);
      out.write(section.bytes());
      laidOut.forEach(paragraph -> paragraph.block().keepAs(Kind.UNSTABLE));
      after = found.regionAfter();
    }
    region = after;
    return found.blocks();
  }

  /** Writes some blocks, and returns those that were laid out. */
  private List<JustifiedParagraph> write(List<TextBlock> blocks, Buffer out) {
    List<JustifiedParagraph> laidOut = new ArrayList<>();
    for (TextBlock block : blocks) {
      JustifiedParagraph paragraph = block.kind().isLaidOut() ? paragraphs.layOut(block) : null;
      if (paragraph == null) {
        out.write(block.source());
      } else {
        block.setLaidOut(paragraph.layout(), paragraph.write(out));
        laidOut.add(paragraph);
      }
    }
    return laidOut;
  }
}
