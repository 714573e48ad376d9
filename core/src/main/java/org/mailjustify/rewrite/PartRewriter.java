package org.mailjustify.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.edit.BodyRewriter;
import org.mailjustify.edit.ProtectedText;
import org.mailjustify.html.restyle.Restyling;
import org.mailjustify.mime.DeclinedException;
import org.mailjustify.mime.FieldName;
import org.mailjustify.mime.Header;
import org.mailjustify.mime.MimePart;
import org.mailjustify.mime.Reason;
import org.mailjustify.settings.Settings;
import org.mailjustify.settings.Settings.HtmlParts;
import org.mailjustify.settings.Settings.Treatment;
import org.mailjustify.text.Format;
import org.mailjustify.text.TextDocument;
import org.mailjustify.text.TypedBreaks;

/**
 * Walks the parts of one message, and works out which bytes to replace. It hands each decoded text
 * to the {@link BodyRewriter}, and encodes the result as the part was encoded.
 */
final class PartRewriter {
  private final Bytes message;
  private final Header top;
  private final boolean patchTag;
  private final BodyRewriter bodies;
  private final Settings settings;
  private final List<Verdict> verdicts = new ArrayList<>();
  private final @Nullable MimePart toGainHtml;
  private final boolean explaining;
  private long room;

  PartRewriter(
      Bytes message, MimePart root, BodyRewriter bodies, Settings settings, boolean explaining) {
    this.explaining = explaining;
    this.message = message;
    this.top = root.header();
    this.patchTag = Patches.hasPatchTag(root.header());
    this.bodies = bodies;
    this.settings = settings;
    boolean add = settings.get(Settings.HTML_PARTS) == HtmlParts.ADD;
    this.toGainHtml = add ? Alternative.candidateIn(root) : null;
    this.room = BodyRewriter.roomFor(message.length());
  }

  /**
   * The edits to a part and all in it.
   *
   * @throws DeclinedException if something in it rules out a change to the whole message
   */
  Splice edit(MimePart part) throws DeclinedException {
    return edit(part, TypedBreaks.UNKNOWN);
  }

  private Splice edit(MimePart part, TypedBreaks typed) throws DeclinedException {
    Splice body = new Splice(message);
    Splice whole = new Splice(message);
    if (part.children().isEmpty()) {
      boolean html = part.isHtml() && settings.get(Settings.HTML_PARTS) != HtmlParts.KEEP;
      verdicts.add(html ? restyle(part, body, whole) : justify(part, typed, body, whole));
    }
    TypedBreaks shown = BreaksInAlternative.in(part);
    for (MimePart child : part.children()) {
      body.include(edit(child, shown));
    }
    if (!body.isEmpty()) {
      Header header = part.header();
      if (header.has(FieldName.CONTENT_LENGTH)) {
        long length = part.body().length() + body.growth();
        whole.set(header, FieldName.CONTENT_LENGTH, Long.toString(length));
      }
      if (header.has(FieldName.LINES)) {
        whole.set(header, FieldName.LINES, Long.toString(body.linesOf(part.body())));
      }
      whole.include(body);
    }
    return whole;
  }

  /** One for each leaf that {@link #edit} has met. */
  List<Verdict> verdicts() {
    return verdicts;
  }

  private Verdict justify(MimePart part, TypedBreaks typed, Splice body, Splice header)
      throws DeclinedException {
    if (part.exclusion() != null) {
      return new Verdict.Kept(part, part.exclusion());
    }
    PartText plain;
    try {
      plain = new PartText(part);
    } catch (DeclinedException e) {
      ProtectedText.checkText(PartText.bestReading(part), patchTag);
      return new Verdict.Kept(part, e.reason());
    }
    ProtectedText.checkText(plain.text(), patchTag);
    if (settings.get(Settings.FLOWED) == Treatment.SKIP && plain.format() != Format.FIXED) {
      return new Verdict.Kept(part, Reason.FLOWED);
    }
    boolean wanted = toGainHtml != null && toGainHtml.path().equals(part.path());
    boolean keepsTree = explaining || (wanted && BodyRewriter.fitsLetter(plain.text()));
    // Too much growth declines the whole message: else a second pass could do the parts left over.
    TextDocument document = bodies.justify(plain.text(), plain.format(), typed, room, keepsTree);
    Reason html =
        toGainHtml == null || toGainHtml.children().isEmpty() ? null : Reason.NOT_THE_BODY;
    Alternative alternative = null;
    if (wanted) {
      try {
        alternative = Alternative.of(part, plain, bodies.letter(document, languageOf(part)));
        html = Reason.JUSTIFIED;
      } catch (DeclinedException e) {
        html = e.reason();
      }
    }
    PartText.Encoded encoded = new PartText.Encoded(part.body(), false);
    if (document.changes()) {
      try {
        encoded = plain.encode(document.justified(), alternative != null);
      } catch (DeclinedException e) {
        return new Verdict.Kept(part, e.reason());
      }
    }
    if (alternative != null) {
      // The letter has a limit of its own, and takes none of the room that the text may need.
      spend(part, encoded);
      body.replace(part.body(), alternative.body(encoded));
      alternative.relabel(encoded, header);
    } else if (document.changes()) {
      replace(part, encoded, body, header);
    }
    return new Verdict.Typeset(part, document, html);
  }

  private Verdict restyle(MimePart part, Splice body, Splice header) throws DeclinedException {
    Reason exclusion = part.exclusionAsText();
    if (exclusion != null || part.body().length() > Restyling.LARGEST) {
      return new Verdict.Kept(part, exclusion != null ? exclusion : Reason.HTML_TOO_LARGE);
    }
    Restyling restyling;
    PartText.Encoded encoded;
    try {
      PartText html = new PartText(part);
      restyling = bodies.restyle(html.text().decoded(), languageOf(part));
      encoded = html.encode(Bytes.utf8(restyling.html()), false);
    } catch (DeclinedException e) {
      if (e.reason() == Reason.SIGNED || e.reason() == Reason.ENCRYPTED) {
        throw e;
      }
      return new Verdict.Kept(part, e.reason());
    }
    replace(part, encoded, body, header);
    return new Verdict.Restyled(part, restyling);
  }

  /** The Content-Language of a part, or else of the message (RFC 3282), or "". */
  private String languageOf(MimePart part) {
    Header header = part.header().has(FieldName.CONTENT_LANGUAGE) ? part.header() : top;
    return String.join(",", header.values(FieldName.CONTENT_LANGUAGE));
  }

  private void replace(MimePart part, PartText.Encoded encoded, Splice body, Splice header)
      throws DeclinedException {
    spend(part, encoded);
    body.replace(part.body(), encoded.body());
    if (encoded.encodingForced()) {
      header.set(part.header(), FieldName.CONTENT_TRANSFER_ENCODING, "quoted-printable");
    }
  }

  private void spend(MimePart part, PartText.Encoded encoded) throws DeclinedException {
    room -= Math.max(0, encoded.body().length() - part.body().length());
    if (room < 0) {
      throw new DeclinedException(Reason.TOO_MUCH_GROWTH);
    }
  }
}
