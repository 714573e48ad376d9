package org.mailjustify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Properties;
import org.eclipse.angus.mail.util.QPEncoderStream;
import org.mailjustify.mime.Reason;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Settings;

/** Builds messages as strings with one char for each byte, and holds results to the promises. */
final class Mail {
  static final String PROSE =
      "The garden committee met on Tuesday and agreed that the old apple trees along the north wall"
          + " should be pruned before the first frost, and that we will ask the school to help us"
          + " with it.";

  /** {@link #PROSE} as the text filter lays it out, with no final line end. */
  static final String JUSTIFIED = justifiedText(PROSE + "\n").stripTrailing();

  static final String STAMP = "X-Justified: width=72; style=email\n";
  static final String HEAD = "From: ann@example.org\nMIME-Version: 1.0\n";

  private Mail() {}

  /** Settings written as "key=value". */
  static Settings settings(String... assignments) {
    Settings settings = Settings.DEFAULTS;
    for (String assignment : assignments) {
      String[] pair = assignment.split("=");
      Setting<?> setting =
          Settings.ALL.stream().filter(s -> s.key().equals(pair[0])).findAny().orElseThrow();
      settings = settings.with(setting, pair[1]);
    }
    return settings;
  }

  static Justifier justifier(String... assignments) {
    return Justifier.of(settings(assignments));
  }

  static String plain(String parameters, String encoding, String body) {
    return HEAD + part("text/plain" + parameters, encoding, body);
  }

  static String part(String type, String encoding, String body) {
    return "Content-Type: " + type + "\nContent-Transfer-Encoding: " + encoding + "\n\n" + body;
  }

  /** A Content-Type field, a blank line and the parts. */
  static String multipart(String subtype, String boundary, String... parts) {
    StringBuilder entity = new StringBuilder("Content-Type: multipart/" + subtype);
    entity.append("; boundary=\"").append(boundary).append("\"\n");
    for (String part : parts) {
      entity.append("\n--").append(boundary).append('\n').append(part);
    }
    return entity + "\n--" + boundary + "--\n";
  }

  /** Rewrites a message, and makes sure that a second pass changes nothing, marked or not. */
  static String rewritten(String message, String... settings) {
    Justifier justifier = justifier(settings);
    Outcome outcome = justifier.justify(bytes(message));
    assertThat(outcome.reason()).as(outcome.summary()).isEqualTo(Reason.JUSTIFIED);
    String result = string(outcome.message());
    for (String again : List.of(result, result.replaceFirst("X-Justified:.*\r?\n", ""))) {
      assertThat(string(justifier.justify(bytes(again)).message())).isEqualTo(again);
    }
    return result;
  }

  /** Makes sure that the result is the message with {@link #PROSE} justified, and no more. */
  static void assertOnlyProseChanges(String message) {
    for (String lineEnd : List.of("\n", "\r\n")) {
      assertThat(rewritten(message.replace("\n", lineEnd), "result-header=false"))
          .isEqualTo(message.replace(PROSE, JUSTIFIED).replace("\n", lineEnd));
    }
  }

  static void assertLeftAlone(String message, Reason reason, String... settings) {
    byte[] bytes = bytes(message);
    Outcome outcome = justifier(settings).justify(bytes);
    assertThat(outcome.reason()).isEqualTo(reason);
    assertThat(outcome.status()).isEqualTo(Outcome.Status.UNCHANGED);
    assertThat(outcome.message()).isSameAs(bytes).isEqualTo(bytes(message));
  }

  static String justifiedText(String text, String... settings) {
    Charset utf8 = Charset.forName("UTF-8");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      justifier(settings).justifyText(new ByteArrayInputStream(text.getBytes(utf8)), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(utf8);
  }

  static MimeMessage parsed(String message) throws MessagingException {
    Session session = Session.getInstance(new Properties());
    return new MimeMessage(session, new ByteArrayInputStream(bytes(message)));
  }

  /** The body as Jakarta Mail undoes its transfer encoding. */
  static String decoded(String message) throws MessagingException, IOException {
    return string(parsed(message).getInputStream().readAllBytes());
  }

  static String body(String message) {
    return message.split("\r?\n\r?\n", 2)[1];
  }

  static List<String> words(String text) {
    return Arrays.stream(text.split("[ \t\r\n]+")).filter(word -> !word.isEmpty()).toList();
  }

  static String in(String charset, String text) {
    return string(text.getBytes(Charset.forName(charset)));
  }

  static String base64(String bytes) {
    return Base64.getMimeEncoder(76, bytes("\n")).encodeToString(bytes(bytes));
  }

  static String quotedPrintable(String bytes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (QPEncoderStream encoder = new QPEncoderStream(out)) {
      encoder.write(bytes(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return string(out.toByteArray()).replace("\r\n", "\n");
  }

  static byte[] bytes(String message) {
    return message.getBytes(ISO_8859_1);
  }

  static String string(byte[] message) {
    return new String(message, ISO_8859_1);
  }
}
