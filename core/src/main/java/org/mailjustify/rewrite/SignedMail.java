package org.mailjustify.rewrite;

import java.util.List;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.edit.ProtectedText;
import org.mailjustify.mime.DeclinedException;
import org.mailjustify.mime.FieldName;
import org.mailjustify.mime.FieldValue;
import org.mailjustify.mime.Header;
import org.mailjustify.mime.MimePart;
import org.mailjustify.mime.Reason;
import org.mailjustify.mime.TransferEncoding;

/** Recognises signed or encrypted mail. If any part is, the whole message is left alone. */
final class SignedMail {
  private static final List<FieldName> SIGNATURES =
      List.of(
          FieldName.DKIM_SIGNATURE, // RFC 6376
          FieldName.DOMAINKEY_SIGNATURE, // RFC 4870
          FieldName.ARC_SEAL, // RFC 8617
          FieldName.ARC_MESSAGE_SIGNATURE,
          FieldName.X_PGP_SIG);

  private SignedMail() {}

  /** Declines for a signature field, or a type of RFC 1847, 3156 or 8551, at any depth. */
  static void check(MimePart part) throws DeclinedException {
    check(part.header(), part.type());
    for (MimePart child : part.children()) {
      check(child);
    }
  }

  private static void check(Header header, FieldValue type) throws DeclinedException {
    for (FieldName signature : SIGNATURES) {
      if (header.has(signature)) {
        throw new DeclinedException(Reason.SIGNED);
      }
    }
    switch (type.keyword()) {
      case "multipart/signed",
          "application/pgp",
          "application/pgp-signature",
          "application/pkcs7-signature",
          "application/x-pkcs7-signature" ->
          throw new DeclinedException(Reason.SIGNED);
      case "multipart/encrypted", "application/pgp-encrypted" ->
          throw new DeclinedException(Reason.ENCRYPTED);
      case "application/pkcs7-mime", "application/x-pkcs7-mime" -> {
        boolean signed = type.parameter("smime-type").equalsIgnoreCase("signed-data");
        throw new DeclinedException(signed ? Reason.SIGNED : Reason.ENCRYPTED);
      }
      default -> {}
    }
  }

  /**
   * Declines for PGP armor in HTML that was not read. If the plain text has the armor too, it was
   * found to be quoted there, and so signs nothing.
   */
  static void checkUnreadHtml(List<Verdict> verdicts) throws DeclinedException {
    for (Verdict verdict : verdicts) {
      MimePart part = verdict.part();
      if (verdict instanceof Verdict.Kept && part.firstHtml().isPresent() && mayHoldArmor(part)) {
        try {
          ProtectedText.checkMarkup(PartText.bestReading(part).toString());
        } catch (DeclinedException e) {
          if (verdicts.stream().anyMatch(SignedMail::quotesArmor)) {
            return;
          }
          throw e;
        }
      }
    }
  }

  /** Spares most HTML its decoding. A soft line break cuts only one of "BEGIN" and "PGP". */
  private static boolean mayHoldArmor(MimePart html) {
    if (TransferEncoding.of(html.header()) == TransferEncoding.BASE64) {
      return true;
    }
    Bytes body = html.body();
    for (int g = body.find('G', body.from + 2); g < body.to; g = body.find('G', g + 1)) {
      if (body.has("BEGIN", g - 2) || body.has("PGP", g - 1)) {
        return true;
      }
    }
    return false;
  }

  private static boolean quotesArmor(Verdict verdict) {
    return verdict instanceof Verdict.Typeset plain
        && plain.text().source().toString().contains(ProtectedText.ARMOR);
  }
}
