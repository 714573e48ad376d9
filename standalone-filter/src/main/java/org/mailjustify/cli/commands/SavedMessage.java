package org.mailjustify.cli.commands;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.mailjustify.mime.FromLine;

/**
 * A message as a file holds it. Editors put a byte-order mark in front, and some exports a blank
 * line. Neither is part of the message, and the audit passes over both in the same way.
 */
final class SavedMessage {
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private final byte[] file;
  private final int start;

  SavedMessage(byte[] file) {
    this.file = file;
    int mark = ahead(0).startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
    int text = mark;
    while (text < file.length && (file[text] == '\n' || file[text] == '\r')) {
      text++;
    }
    // A blank line before anything else is an empty header.
    this.start = text > mark && FromLine.opensMail(ahead(text)) ? text : mark;
  }

  /** What stands before the message. */
  byte[] padding() {
    return Arrays.copyOf(file, start);
  }

  byte[] message() {
    return start == 0 ? file : Arrays.copyOfRange(file, start, file.length);
  }

  /** The file's number for a line of the message. */
  long lineInFile(int line) {
    return line + new String(padding(), ISO_8859_1).chars().filter(c -> c == '\n').count();
  }

  /** Whether it was saved as UTF-16 or UTF-32, in which a header's letters come with zeros. */
  boolean isWide() {
    return ahead(0).matches("(?s)(\u00ff\u00fe|\u00fe\u00ff|\0).*|.\0.*");
  }

  private String ahead(int from) {
    return new String(file, from, Math.min(file.length - from, FromLine.LOOK_AHEAD), ISO_8859_1);
  }
}
