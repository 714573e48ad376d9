package org.mailjustify.rewrite;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.html.breaks.HtmlLineEnds;
import org.mailjustify.mime.DeclinedException;
import org.mailjustify.mime.MimePart;
import org.mailjustify.text.TypedBreaks;

/**
 * Asks the HTML alternative of a plain part which breaks were typed. Most texts raise no question,
 * so it is not read until one does. Not thread-safe.
 */
final class BreaksInAlternative implements TypedBreaks {
  private final MimePart html;
  private @Nullable TypedBreaks ends;

  private BreaksInAlternative(MimePart html) {
    this.html = html;
  }

  /**
   * What a multipart knows of its plain parts. HTML that we added knows only our own guesses, and
   * to heed those could make a second pass differ from the first.
   */
  static TypedBreaks in(MimePart multipart) {
    if (!multipart.type().keyword().equals("multipart/alternative")
        || Alternative.isOurs(multipart)) {
      return UNKNOWN;
    }
    Optional<MimePart> html = multipart.firstHtml();
    return html.isPresent() ? new BreaksInAlternative(html.get()) : UNKNOWN;
  }

  @Override
  public boolean hasBreakBetween(byte[] text, int above, int below, int end) {
    if (ends == null) {
      try {
        Bytes source = PartText.decoded(html);
        ends = new HtmlLineEnds(source.array, source.from, source.to);
      } catch (DeclinedException e) {
        ends = UNKNOWN;
      }
    }
    return ends.hasBreakBetween(text, above, below, end);
  }
}
