package org.mailjustify;

import java.nio.charset.StandardCharsets;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.mime.Flaw;

/**
 * A line that keeps a message, or one of its parts, from being parsed.
 *
 * @param line its number in the message, from 1
 * @param description the rest of a sentence that starts with "Line 3"
 * @param excerpt its start, which like all else in a message is the sender's text
 */
public record Malformation(int line, String description, String excerpt) {
  private static final int LONGEST_EXCERPT = 72;

  static Malformation of(Flaw flaw, byte[] message) {
    Bytes bytes = new Bytes(message);
    int start = flaw.offset();
    int line = 1 + bytes.range(0, start).count('\n');
    int length = Math.min(bytes.beforeLineEnd(bytes.nextLine(start)) - start, LONGEST_EXCERPT);
    String excerpt = new String(message, start, Math.max(length, 0), StandardCharsets.UTF_8);
    return new Malformation(line, flaw.description(), excerpt);
  }
}
