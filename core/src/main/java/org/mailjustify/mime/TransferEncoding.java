package org.mailjustify.mime;

/** The transfer encodings of RFC 2045 section 6. */
public enum TransferEncoding {
  /** 7bit and 8bit: the bytes themselves, in lines of at most 998. */
  LINES,
  /** The bytes themselves, in lines of any length. */
  BINARY,
  QUOTED_PRINTABLE,
  BASE64,
  /** Any other name, or two that differ. */
  UNKNOWN;

  public static TransferEncoding of(Header header) {
    FieldValue value = FieldValue.of(header, FieldName.CONTENT_TRANSFER_ENCODING, "7bit");
    if (!value.sound()) {
      return UNKNOWN;
    }
    return switch (value.keyword()) {
      case "7bit", "8bit", "7-bit", "8-bit", "7bits", "8bits", "" -> LINES;
      case "binary" -> BINARY;
      // With anything more in the field, such as a semicolon, some readers do not decode.
      case "quoted-printable" -> isBare(header) ? QUOTED_PRINTABLE : UNKNOWN;
      case "base64" -> isBare(header) ? BASE64 : UNKNOWN;
      default -> UNKNOWN;
    };
  }

  public boolean isIdentity() {
    return this == LINES || this == BINARY;
  }

  private static boolean isBare(Header header) {
    Tokens tokens = new Tokens(header.values(FieldName.CONTENT_TRANSFER_ENCODING).get(0));
    return !tokens.word(";").isEmpty() && tokens.atEnd();
  }
}
