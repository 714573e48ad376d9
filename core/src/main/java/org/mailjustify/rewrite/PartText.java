package org.mailjustify.rewrite;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.edit.ProtectedText;
import org.mailjustify.mime.DeclinedException;
import org.mailjustify.mime.FieldName;
import org.mailjustify.mime.FieldValue;
import org.mailjustify.mime.MimePart;
import org.mailjustify.mime.Reason;
import org.mailjustify.mime.TransferEncoding;
import org.mailjustify.mime.codec.Base64Lines;
import org.mailjustify.mime.codec.QuotedPrintable;
import org.mailjustify.mime.codec.Transcoded;
import org.mailjustify.text.Format;

/** The text of a plain or HTML part as UTF-8, and the way back into that part for a new text. */
final class PartText {
  /** A new body, and whether it had to become quoted-printable. */
  record Encoded(Bytes body, boolean encodingForced) {}

  /** RFC 5322 section 2.1.1, in bytes without the line end. */
  private static final int LONGEST_LINE = 998;

  private final MimePart part;
  private final TransferEncoding encoding;
  private final Format format;
  private final Transcoded content;
  private final Bytes text;

  /** Decodes a part, or declines it if its text is in any doubt. */
  PartText(MimePart part) throws DeclinedException {
    this.part = part;
    this.encoding = TransferEncoding.of(part.header());
    this.format = formatOf(part.type());
    if (part.boundaries().startLineIn(part.body())) {
      throw new DeclinedException(Reason.AMBIGUOUS);
    }
    String label = part.type().parameter("charset");
    this.content =
        Transcoded.read(decoded(part, encoding), label, encoding == TransferEncoding.BASE64);
    Bytes utf8 = content.utf8();
    boolean marked = utf8.has(Transcoded.BYTE_ORDER_MARK, utf8.from);
    this.text = marked ? utf8.range(utf8.from + 3, utf8.to) : utf8;
    ProtectedText.checkControls(text);
  }

  /** The body with its transfer encoding undone. */
  static Bytes decoded(MimePart part) throws DeclinedException {
    return decoded(part, TransferEncoding.of(part.header()));
  }

  /** A part that we cannot read exactly may still show that the message is signed. */
  static Bytes bestReading(MimePart part) {
    try {
      return decoded(part);
    } catch (DeclinedException e) {
      return part.body();
    }
  }

  private static Bytes decoded(MimePart part, TransferEncoding encoding) throws DeclinedException {
    return switch (encoding) {
      case LINES, BINARY -> part.body();
      case BASE64 -> Base64Lines.decode(part.body());
      case QUOTED_PRINTABLE ->
          QuotedPrintable.decode(part.body(), formatOf(part.type()) == Format.FLOWED_DELSP);
      case UNKNOWN -> throw new DeclinedException(Reason.UNKNOWN_ENCODING);
    };
  }

  /** The text without its byte-order mark. */
  Bytes text() {
    return text;
  }

  /** Whether the label says nothing of the 8-bit bytes, and they are no UTF-8. */
  boolean isCharsetGuessed() {
    return content.guessed();
  }

  Format format() {
    return format;
  }

  /**
   * Encodes a new text as the old one was, unless its lines cannot travel so.
   *
   * @param wrapped whether the part is about to move into a multipart
   */
  Encoded encode(Bytes newText, boolean wrapped) throws DeclinedException {
    boolean inMultipart = wrapped || !part.isMessage();
    Bytes bytes = content.write(withByteOrderMark(withLineEnds(newText)));
    if (encoding == TransferEncoding.BASE64) {
      return new Encoded(Base64Lines.encode(bytes, part.lineEnd(), part.body()), false);
    }
    boolean forced =
        encoding.isIdentity() && (part.boundaries().startLineIn(bytes) || hasNewLongLine(bytes));
    if (encoding.isIdentity() && !forced) {
      return new Encoded(bytes, false);
    }
    // Without MIME-Version a reader need not decode, and to add that field is not ours to do.
    if (forced && !inMultipart && !part.header().has(FieldName.MIME_VERSION)) {
      throw new DeclinedException(Reason.NEEDS_MIME);
    }
    boolean terminated = part.body().at(part.body().to - 1) == '\n';
    return new Encoded(
        QuotedPrintable.encode(bytes, part.lineEnd(), inMultipart, terminated), forced);
  }

  /** RFC 3676 section 4. */
  private static Format formatOf(FieldValue type) {
    if (!type.parameter("format").equalsIgnoreCase("flowed")) {
      return Format.FIXED;
    }
    return type.parameter("delsp").equalsIgnoreCase("yes") ? Format.FLOWED_DELSP : Format.FLOWED;
  }

  /** A text of one unended line shows no line end to follow, so its new lines were given LF. */
  private Bytes withLineEnds(Bytes newText) {
    boolean crlf = encoding == TransferEncoding.BASE64 || part.lineEnd().equals("\r\n");
    if (!crlf || text.find('\n', text.from) < text.to) {
      return newText;
    }
    Buffer out = new Buffer(newText.length() * 17L / 16);
    for (int i = newText.from; i < newText.to; i++) {
      if (newText.at(i) == '\n' && newText.at(i - 1) != '\r') {
        out.write('\r');
      }
      out.write(newText.at(i));
    }
    return out.bytes();
  }

  private Bytes withByteOrderMark(Bytes newText) {
    if (text.from == content.utf8().from) {
      return newText;
    }
    Buffer out = new Buffer(newText.length() + 3L);
    out.write(Transcoded.BYTE_ORDER_MARK);
    out.write(newText);
    return out.bytes();
  }

  /** A long line that the sender wrote and we kept is no cause to change the encoding. */
  private boolean hasNewLongLine(Bytes newBody) {
    if (encoding == TransferEncoding.BINARY) {
      return false;
    }
    Set<ByteBuffer> written = longLines(newBody);
    return !written.isEmpty() && !longLines(part.body()).containsAll(written);
  }

  private static Set<ByteBuffer> longLines(Bytes body) {
    Set<ByteBuffer> lines = new HashSet<>();
    int start = body.from;
    while (body.to - start > LONGEST_LINE) {
      int next = body.nextLine(start);
      int end = body.beforeLineEnd(next);
      if (end - start > LONGEST_LINE) {
        lines.add(body.range(start, end).buffer());
      }
      start = next;
    }
    return lines;
  }
}
