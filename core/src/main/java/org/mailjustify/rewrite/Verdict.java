package org.mailjustify.rewrite;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mailjustify.html.restyle.Restyling;
import org.mailjustify.mime.MimePart;
import org.mailjustify.mime.Reason;
import org.mailjustify.text.TextDocument;

/** What became of one part that is no multipart, and why. */
public sealed interface Verdict {
  /** It stays as it is, and was not laid out. */
  record Kept(MimePart part, Reason reason) implements Verdict {}

  /**
   * Plain text that was laid out, which may have changed nothing.
   *
   * @param html {@link Reason#JUSTIFIED} if it has become a multipart of its text and an HTML
   *     letter, or why not; null if no letter was wanted
   */
  record Typeset(MimePart part, TextDocument text, @Nullable Reason html) implements Verdict {
    boolean gainsLetter() {
      return html == Reason.JUSTIFIED;
    }

    @Override
    public Reason reason() {
      return text.changes() || gainsLetter() ? Reason.JUSTIFIED : Reason.NOTHING_TO_CHANGE;
    }

    @Override
    public Optional<TextDocument> document() {
      return Optional.of(text);
    }
  }

  /** An author's HTML that was justified. */
  record Restyled(MimePart part, Restyling restyling) implements Verdict {
    @Override
    public Reason reason() {
      return Reason.JUSTIFIED;
    }
  }

  MimePart part();

  /** Whether the part was justified, or why not. */
  Reason reason();

  /** How its plain text was read. */
  default Optional<TextDocument> document() {
    return Optional.empty();
  }

  /** The part's number as in IMAP (RFC 9051 section 6.4.5), where a lone body is part 1. */
  default String path() {
    return part().isMessage() ? "1" : part().path();
  }

  /** The media type, in lower case. */
  default String type() {
    return part().type().keyword();
  }
}
