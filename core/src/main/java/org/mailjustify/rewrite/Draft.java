package org.mailjustify.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mailjustify.html.HtmlLetter;
import org.mailjustify.mime.Buffer;
import org.mailjustify.mime.Bytes;
import org.mailjustify.mime.DeclinedException;
import org.mailjustify.mime.FieldName;
import org.mailjustify.mime.Header;
import org.mailjustify.mime.MessageLimits;
import org.mailjustify.mime.MimePart;
import org.mailjustify.mime.Reason;
import org.mailjustify.settings.Settings;
import org.mailjustify.settings.Settings.HtmlParts;
import org.mailjustify.settings.Settings.Treatment;
import org.mailjustify.text.block.Format;
import org.mailjustify.text.block.TypedBreaks;
import org.mailjustify.typeset.TextTooLongException;
import org.mailjustify.typeset.Typesetter;

/** Works out the edits to one message, part by part. */
final class Draft {
  private final Bytes message;
  private final boolean patchTag;
  private final Typesetter typesetter;
  private final Settings settings;
  private final List<Verdict> verdicts = new ArrayList<>();
  private final @Nullable MimePart toGainHtml;
  private long room;

  Draft(Bytes message, MimePart root, Typesetter typesetter, Settings settings) {
    this.message = message;
    this.patchTag = Patches.hasPatchTag(root.header());
    this.typesetter = typesetter;
    this.settings = settings;
    boolean add = settings.get(Settings.HTML_PARTS) == HtmlParts.ADD;
    this.toGainHtml = add ? Alternative.candidateIn(root) : null;
    this.room = MessageLimits.growth(message.length());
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
    TypedBreaks shown = HtmlWitness.in(part);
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
      return new Verdict(part, part.exclusion(), null);
    }
    PartText plain;
    try {
      plain = new PartText(part, typed);
    } catch (DeclinedException e) {
      checkText(bestReading(part));
      return new Verdict(part, e.reason(), null);
    }
    checkText(plain.text());
    if (settings.get(Settings.FLOWED) == Treatment.SKIP && plain.format() != Format.FIXED) {
      return new Verdict(part, Reason.FLOWED, null);
    }
    Optional<byte[]> justified = typeset(plain);
    // The justified length counts, since that is the one which a second pass will see.
    int length = justified.isEmpty() ? plain.text().length() : justified.get().length;
    Optional<Alternative> alternative =
        toGainHtml != null && toGainHtml.path().equals(part.path()) && length <= HtmlLetter.LONGEST
            ? Alternative.of(part, plain, typesetter)
            : Optional.empty();
    if (justified.isEmpty() && alternative.isEmpty()) {
      return new Verdict(part, Reason.NOTHING_TO_CHANGE, plain);
    }
    PartText.Encoded encoded;
    try {
      encoded =
          justified.isEmpty()
              ? new PartText.Encoded(part.body(), false)
              : plain.encode(new Bytes(justified.get()), alternative.isPresent());
    } catch (DeclinedException e) {
      return new Verdict(part, e.reason(), null);
    }
    if (alternative.isPresent()) {
      replace(part, new PartText.Encoded(alternative.get().body(encoded), false), body, header);
      alternative.get().relabel(encoded, header);
      return Verdict.withAlternative(part, plain);
    }
    replace(part, encoded, body, header);
    return new Verdict(part, Reason.JUSTIFIED, plain);
  }

  private Verdict restyle(MimePart part, Splice body, Splice header) throws DeclinedException {
    HtmlPart html;
    PartText.Encoded encoded;
    try {
      html = HtmlPart.of(part, settings.get(Settings.QUOTES) == Settings.Quotes.KEEP);
      encoded = html.encode();
    } catch (DeclinedException e) {
      if (e.reason() == Reason.SIGNED || e.reason() == Reason.ENCRYPTED) {
        throw e;
      }
      return new Verdict(part, e.reason(), null);
    }
    replace(part, encoded, body, header);
    return Verdict.restyled(part, html.restyling());
  }

  private void replace(MimePart part, PartText.Encoded encoded, Splice body, Splice header)
      throws DeclinedException {
    room -= Math.max(0, encoded.body().length() - part.body().length());
    if (room < 0) {
      throw new DeclinedException(Reason.TOO_MUCH_GROWTH);
    }
    body.replace(part.body(), encoded.body());
    if (encoded.encodingForced()) {
      header.set(part.header(), FieldName.CONTENT_TRANSFER_ENCODING, "quoted-printable");
    }
  }

  /**
   * Too much growth declines the whole message: else a second pass could do the parts left over.
   */
  private Optional<byte[]> typeset(PartText plain) throws DeclinedException {
    Bytes text = plain.text();
    int maxLength = (int) Math.min(text.length() + room, Buffer.LARGEST_ARRAY);
    try {
      return typesetter
          .keeping(plain.typed())
          .justify(text.array, text.from, text.to, plain.format(), maxLength);
    } catch (TextTooLongException e) {
      throw new DeclinedException(Reason.TOO_MUCH_GROWTH);
    }
  }

  private void checkText(Bytes text) throws DeclinedException {
    Seals.checkInline(text);
    if (Patches.laidOutByGit(text, patchTag)) {
      throw new DeclinedException(Reason.PATCH);
    }
  }

  /** A part that we cannot read exactly may still show that the message is signed. */
  private static Bytes bestReading(MimePart part) {
    try {
      return PartText.decoded(part);
    } catch (DeclinedException e) {
      return part.body();
    }
  }
}
