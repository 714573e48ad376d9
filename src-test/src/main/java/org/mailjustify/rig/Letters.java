package org.mailjustify.rig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;

/** Mail to send through servers, which can be checked wherever it arrives. */
public final class Letters {
  /** A paragraph that the default settings change. */
  public static final String PROSE =
      """
      The garden committee met on Tuesday and agreed that the old pear tree
      by the north wall should stay where it is, although it shades the beds
      for most of the afternoon. We will move the tomatoes to the south side
      and plant lettuce and spinach in their place, since neither of them
      minds a little shade in the summer.
      """
          .replace("\n", "\r\n");

  private Letters() {}

  /** A message with every header that Postfix would otherwise add, and these besides. */
  public static String letter(String id, String body, String... headers) {
    StringBuilder message =
        new StringBuilder("From: ann@example.org\r\nTo: bob@example.net\r\n")
            .append("Date: Tue, 3 Mar 2026 10:00:00 +0000\r\n")
            .append("Message-ID: <" + id + "@example.org>\r\n");
    for (String header : headers) {
      message.append(header).append("\r\n");
    }
    return message.append("\r\n").append(body).toString();
  }

  /** Paragraphs of about so many bytes in all. */
  public static String prose(int bytes) {
    return (PROSE + "\r\n").repeat(bytes / (PROSE.length() + 2)) + PROSE;
  }

  /** Prose in many encodings and structures, each of which the default settings change. */
  public static List<String> assorted() {
    String mime = "MIME-Version: 1.0";
    String utf8 = new String(("Grüße aus Köln. " + PROSE).getBytes(UTF_8), ISO_8859_1);
    String base64 = Base64.getMimeEncoder().encodeToString(utf8.getBytes(ISO_8859_1)) + "\r\n";
    String text = "Content-Type: text/plain; charset=utf-8";
    String encoding = "Content-Transfer-Encoding: ";
    String multipart =
        "Preamble.\r\n--b\r\n\r\n%s--b\r\nContent-Type: image/png\r\n%s\r\n\r\n%s--b--\r\n"
            .formatted(PROSE, encoding + "base64", base64);
    return List.of(
        letter("plain", PROSE),
        letter("dots", ".\r\n\r\n" + PROSE + "\r\n.profile\r\n..\r\n"),
        letter("odd-headers", PROSE, "X-A:\r\n folded", "X-B:two", "Subject: caf\u00e9"),
        letter("lines", PROSE.replace("\r\n", " ").strip() + "\r\n", "Lines: 1"),
        letter("8bit", utf8, mime, text, encoding + "8bit"),
        letter("base64", base64, mime, text, encoding + "base64"),
        letter("qp", "Caf=C3=\r\n=A9. " + PROSE, mime, text, encoding + "quoted-printable"),
        letter("multipart", multipart, mime, "Content-Type: multipart/mixed; boundary=b"),
        letter("long", prose(300_000)));
  }

  /** The id that a message was given, or "" if it is none of ours. */
  public static String id(String message) {
    String label = "Message-ID: <";
    int at = message.indexOf(label);
    return at < 0 ? "" : message.substring(at + label.length(), message.indexOf('@', at));
  }

  /** All that follows the first blank line. */
  public static String body(String message) {
    return message.substring(message.indexOf("\r\n\r\n") + 4);
  }

  /** The body's words, with one space after each. */
  public static String words(String message) {
    StringBuilder words = new StringBuilder();
    for (char c : body(message).toCharArray()) {
      if (!Character.isWhitespace(c)) {
        words.append(c);
      } else if (!words.isEmpty() && words.charAt(words.length() - 1) != ' ') {
        words.append(' ');
      }
    }
    return words.toString();
  }

  /** Whether we have marked it as rewritten. */
  public static boolean isJustified(String message) {
    return message.contains("\r\nX-Justified: ");
  }
}
