package org.mailjustify.mime;

/**
 * What makes a message or a part {@link Reason#MALFORMED}.
 *
 * @param offset where the line at fault starts
 * @param description the rest of a sentence about that line
 */
public record Flaw(int offset, String description) {
  /** The line at which the reading of a header stopped. */
  static Flaw endOf(Header header) {
    return new Flaw(header.end(), "is neither a header field nor the blank line that ends them");
  }

  static Flaw contentTypeOf(Header header, String description) {
    int offset = header.start();
    for (Header.Field field : header.fields()) {
      if (field.name() == FieldName.CONTENT_TYPE) {
        offset = field.start();
        break;
      }
    }
    return new Flaw(offset, description);
  }
}
