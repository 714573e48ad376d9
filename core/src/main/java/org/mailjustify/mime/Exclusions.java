package org.mailjustify.mime;

import org.jspecify.annotations.Nullable;

/** Tells from its header whether a part is the sender's own inline text, or may hold some. */
final class Exclusions {
  private Exclusions() {}

  /** Why the part and all inside it stay as they are; null if nothing speaks for that. */
  static @Nullable Reason of(Header header, FieldValue type) {
    String keyword = type.keyword();
    if (header.fault().isPresent()) {
      return header.fault().get();
    }
    if (keyword.equals("multipart/report") || keyword.endsWith("/delivery-status")) {
      return Reason.REPORT;
    }
    if (keyword.equals("multipart/digest") || keyword.startsWith("message/")) {
      return Reason.FORWARDED;
    }
    if (!keyword.equals("text/plain") && !keyword.startsWith("multipart/")) {
      return keyword.indexOf('/') < 0 ? Reason.MALFORMED : Reason.NOT_PLAIN_TEXT;
    }
    return ofText(header, type);
  }

  /** The same, for a part whose type is no obstacle. */
  static @Nullable Reason ofText(Header header, FieldValue type) {
    // RFC 2183 section 2.8: a disposition that is not known counts as attachment.
    FieldValue disposition = FieldValue.of(header, FieldName.CONTENT_DISPOSITION, "inline");
    if (!disposition.keyword().equals("inline")
        || !disposition.parameter("filename").isEmpty()
        || !type.parameter("name").isEmpty()) {
      return Reason.ATTACHMENT;
    }
    if (!type.sound() || !disposition.sound()) {
      return Reason.AMBIGUOUS;
    }
    return header.has(FieldName.CONTENT_MD5) ? Reason.CHECKSUM : null;
  }
}
