package org.mailjustify.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.mailjustify.Outcome;

/**
 * The most that a message can weigh against a mail server's size limit. Postfix applies the limit
 * to its queue file, which is larger than the message; other servers count less.
 */
public final class QueueFile {
  /** For the sender and the headers that the server adds, a signature among them. */
  private static final int OVERHEAD = 4096;

  private static final int LEAST_A_RECIPIENT = 256;

  /** A recipient is written as the client gave it, as ORCPT and as rewritten, each with a label. */
  private static final int COPIES_OF_A_RECIPIENT = 3;

  private static final int LABELS_OF_A_RECIPIENT = 64;

  /** A record opens with its type and its length, which takes a second byte from here on. */
  private static final int LONG_RECORD = 128;

  /** A longer line takes several records. This is the least line_length_limit. */
  private static final int LONGEST_RECORD = 512;

  /** A header line is padded until a milter's edit can put a pointer in its place. */
  private static final int LEAST_A_HEADER_LINE = 19;

  private QueueFile() {}

  /** Whether a message with so many recipients, none longer than this, is sure to be taken. */
  static boolean fits(Outcome outcome, long recipients, int longestRecipient, long limit) {
    long room = room(recipients, longestRecipient, limit);
    byte[] message = outcome.message();
    // Most mail is so far below the limit that its lines need no counting.
    return (long) message.length * LEAST_A_HEADER_LINE <= room
        || content(message, outcome.bodyOffset()) <= room;
  }

  /** The same for a message known only by its size, whose lines may all be the dearest kind. */
  public static boolean fits(long size, List<String> recipients, long limit) {
    return size + size / LONG_RECORD <= room(recipients.size(), longest(recipients), limit);
  }

  /** The length in bytes of the longest address. */
  static int longest(List<String> recipients) {
    int longest = 0;
    for (String recipient : recipients) {
      longest = Math.max(longest, recipient.getBytes(UTF_8).length);
    }
    return longest;
  }

  private static long room(long recipients, int longestRecipient, long limit) {
    long each =
        Math.max(
            LEAST_A_RECIPIENT, COPIES_OF_A_RECIPIENT * longestRecipient + LABELS_OF_A_RECIPIENT);
    return limit - OVERHEAD - each * recipients;
  }

  private static long content(byte[] message, int bodyOffset) {
    long size = 0;
    int longest = 0;
    for (int start = 0, end; start < message.length; start = end + 1) {
      end = start;
      while (end < message.length && message[end] != '\n') {
        end++;
      }
      int length = end > start && message[end - 1] == '\r' ? end - 1 - start : end - start;
      size += Math.max(records(length), start < bodyOffset ? LEAST_A_HEADER_LINE : 0);
      longest = Math.max(longest, length);
    }
    // A milter's body is written over the old one. The line that no longer fits there goes to the
    // file's end and leaves a hole, which in older releases is as long as the line.
    return size + longest;
  }

  private static long records(int line) {
    return line < LONG_RECORD ? line + 2L : line + 3L * ((line - 1) / LONGEST_RECORD + 1);
  }
}
