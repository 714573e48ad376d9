package org.mailjustify.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.prose.Region;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.Format;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextDocument;
import org.mailjustify.text.TextOptions;
import org.mailjustify.text.TypedBreaks;

/**
 * Justifies a whole plain text in UTF-8.
 *
 * <p>Kept lines keep every byte. New lines end as their paragraph's first line did, in LF or CRLF;
 * in a text without any line end, in LF.
 */
public final class DocumentJustifier {
  private DocumentJustifier() {}

  /** Justifies a string, and keeps its tree. */
  public static TextDocument justify(String text, Format format, Settings settings) {
    TextOptions options = TextOptions.of(settings, format, TypedBreaks.UNKNOWN, true, "");
    return justify(Bytes.utf8(text), options, Buffer.LARGEST_ARRAY);
  }

  /**
   * Justifies a text.
   *
   * @throws Buffer.FullException if the result would be longer than {@code maxLength}
   */
  public static TextDocument justify(Bytes source, TextOptions options, long maxLength) {
    List<TextBlock> blocks = new ArrayList<>();
    Consumer<TextBlock> keep = options.keepsTree() ? blocks::add : block -> {};
    SectionJustifier sections = new SectionJustifier(options, Region.start());
    Buffer out = Buffer.forText(source.length(), maxLength);
    Bytes shown = source;
    if (options.flowed()) {
      // The joined text is justified, and each block of that is then written back in flowed form.
      FlowedText flowed = new FlowedText(source, options.format());
      shown = flowed.joined();
      Buffer joined = Buffer.forText(shown.length(), maxLength);
      sections.justify(shown, joined, block -> keep.accept(flowed.write(block, out)));
      flowed.writeRest(out);
    } else {
      sections.justify(source, out, keep);
    }
    Bytes justified = out.bytes().sameAs(source) ? source : out.bytes();
    return new TextDocument(options, source, shown, justified, blocks);
  }
}
