package org.mailjustify.thunderbird;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.Justifier;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Requires;

/** What arrives when the add-on is at work alone. */
class SendingIT extends InThunderbird {
  private static final String QUOTED =
      "Are we still meeting if it rains? Last year we stood in the shed for an \n"
          + "hour and nothing got planted.\n";
  private static final String ORIGINAL =
      ("From: reader@example.net\nSubject: Rain\nMessage-ID: <rain@example.net>\n"
              + ("Content-Type: text/plain; format=flowed\n\n" + QUOTED))
          .replace("\n", "\r\n");
  private static final String LONG_COMMAND =
      "tar -czf /var/backups/garden.tar.gz --exclude=cache /srv/garden/photos /srv/garden/plans";

  @Test
  void plainTextIsJustifiedAndTheSentCopyIsWhatWasSent() throws Exception {
    String letter = "Hello all,\n\n%s\n\n    water --bed north  --minutes 10\n\nYours,\nAnn";
    thunderbird.write(letter.formatted(PROSE));

    String text = sentText();

    assertThat(unflowed(text)).isEqualTo(letter.formatted(AT_72));
    MimeMessage copy = new MimeMessage(null, new ByteArrayInputStream(thunderbird.sentCopy()));
    assertThat(part(copy, "text/plain")).isEqualTo(text);
    assertThat(notificationsSoFar()).isEmpty();
  }

  @Test
  void aReplyKeepsItsQuoteWithItsSoftBreaksAndItsSignature() throws Exception {
    thunderbird.prefer("mail.identity.id1.htmlSigText", "Ann  Writer\n" + PROSE);
    thunderbird.open("Reply", false, ORIGINAL);
    thunderbird.call("type", PROSE);

    String text = sentText();

    assertThat(text).contains(" wrote:\n" + QUOTED.replaceAll("(?m)^", "> ") + AT_72 + "\n");
    assertThat(unflowed(text)).endsWith("\n-- \nAnn  Writer\n" + PROSE);
  }

  @Test
  void theBreaksThatTheWriterTypedStay() throws Exception {
    String lines =
        "\n\nPlease bring gloves, a trowel and something to kneel on if you can\n"
            + "and remember that the gate by the road is locked until nine";
    thunderbird.write(PROSE + lines);

    assertThat(sentText()).isEqualTo(AT_72 + lines);
  }

  @Test
  void keptLinesReadAsTheyWereTyped() throws Exception {
    String kept = "\n\n" + LONG_COMMAND + "\n\nFrom Ann";
    thunderbird.write("> " + PROSE + "\n\n" + PROSE + kept);

    String text = sentText();

    assertThat(text).startsWith("> " + PROSE + "\n").endsWith("\n From Ann");
    assertThat(unflowed(text)).endsWith(AT_72 + kept);
  }

  @Test
  void aListItemHangsAndIsNotWrappedAgain() throws Exception {
    thunderbird.write("- " + PROSE);

    assertThat(unflowed(sentText())).isEqualTo(justified("- " + PROSE, 72, "email"));
  }

  @Test
  void noBreakSpacesAndOtherLettersSurvive() throws Exception {
    String typed =
        "Die Bücherei schließt am Freitag früher, weil für 25\u00a0€ je Meter <neuer> Boden"
            + " verlegt wird & Frau\u00a0Müller, die aus 東京 zurück ist, dafür Ruhe braucht."
            + "\n\nÀ  bientôt\u00a0!";
    thunderbird.write(typed);

    assertThat(sentText())
        .isEqualTo(justified(typed, 72, "email"))
        .isNotEqualTo(typed)
        .contains("25\u00a0€", "Frau\u00a0Müller", "À  bientôt\u00a0!");
  }

  @ParameterizedTest
  @CsvSource({"60, 60", "0, 72", "100, 72"})
  void noLineIsWiderThanThunderbirdsWrapLength(int wrapLength, int width) throws Exception {
    thunderbird.prefer("mailnews.wraplength", wrapLength);
    thunderbird.write(PROSE);

    assertThat(sentText()).isEqualTo(justified(PROSE, width, "email"));
  }

  @Test
  void emojiThatThunderbirdTakesToBeWiderAreNotWrappedAgain() throws Exception {
    thunderbird.write(
        "Our 👨‍👩‍👧‍👦 and their 👨‍👩‍👧‍👦 have heard this from the staff. " + PROSE);

    assertThat(sentText()).contains("  ").doesNotContain(" \n");
  }

  @Test
  void htmlHasItsRunningTextJustifiedAndNothingElse() throws Exception {
    thunderbird.open("Reply", true, ORIGINAL);
    thunderbird.call(
        "paste",
        "<p id=a>%s <b>Do</b> come.</p><p id=b style='text-align: center'>%1$s</p><pre>%1$s</pre>"
            .formatted(PROSE));

    MimeMessage message = thunderbird.send();

    Document page = Jsoup.parse(part(message, "text/html"));
    assertThat(page.select("[style*=justify]:not(.moz-cite-prefix)").eachText())
        .containsExactly(PROSE + " Do come.");
    assertThat(page.select("b").text()).isEqualTo("Do");
    assertThat(page.select("blockquote").text()).startsWith("Are we still meeting");
    assertThat(new String(thunderbird.sentCopy(), ISO_8859_1)).contains("justify");
  }

  @Test
  void unformattedHtmlGoesAsHtmlOnlyIfThereIsSomethingToJustify() throws Exception {
    thunderbird.open("New", true, "");
    thunderbird.call("type", PROSE);
    assertThat(part(thunderbird.send(), "text/html")).containsPattern("text-align: ?justify");

    thunderbird.open("New", true, "");
    thunderbird.call("type", "Thank you.");
    assertThat(thunderbird.send().getContentType()).startsWith("text/plain");
  }

  @Test
  void aLargePictureIsNoHindrance() throws Exception {
    byte[] picture = new byte[1_100_000];
    new Random(1).nextBytes(picture);
    thunderbird.writeHtml(
        "<p>%s</p><p><img src='data:image/png;base64,%s'></p>"
            .formatted(PROSE, Base64.getEncoder().encodeToString(picture)));

    MimeMessage message = thunderbird.send();

    assertThat(part(message, "text/html")).contains("justify");
    Multipart related = (Multipart) ((Multipart) message.getContent()).getBodyPart(1).getContent();
    assertThat(related.getBodyPart(1).getInputStream().readAllBytes()).isEqualTo(picture);
  }

  @Test
  void theHtmlComposerSetToSendPlainTextSendsItJustified() throws Exception {
    thunderbird.prefer("mail.default_send_format", 1);
    thunderbird.open("Reply", true, ORIGINAL);
    thunderbird.call("paste", "<p>" + PROSE + "</p><p>" + LONG_COMMAND + "</p>");

    MimeMessage message = thunderbird.send();

    assertThat(message.getContentType()).startsWith("text/plain");
    assertThat(part(message, "text/plain"))
        .contains("\n> Are we still", "shed for \n> an hour", "\n" + AT_72 + "\n")
        .endsWith("\n" + LONG_COMMAND);
  }

  @Test
  void mailThatThunderbirdThenSignsVerifies(@TempDir Path keys) throws Exception {
    String gpg = Requires.program("gpg");
    Files.writeString(keys.resolve("key"), thunderbird.ask("makeOpenPgpKey"));
    thunderbird.prefer("mail.identity.id1.sign_mail", true);
    thunderbird.prefer("mail.identity.id1.attachPgpKey", false);
    thunderbird.write(PROSE);

    MimeMessage message = thunderbird.send();

    assertThat(part(message, "text/plain")).isEqualTo(AT_72);
    Multipart signed = (Multipart) message.getContent();
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    signed.getBodyPart(0).writeTo(content);
    Files.write(keys.resolve("content"), content.toByteArray());
    Files.copy(signed.getBodyPart(1).getInputStream(), keys.resolve("signature"));
    String script =
        "for a in '--import key' '--status-fd 1 --verify signature content'; do %s; done";
    String verify = script.formatted(gpg + " --homedir . --batch --no-autostart $a");
    assertThat(Child.run(new ProcessBuilder("sh", "-ec", verify).directory(keys.toFile())))
        .contains("GOODSIG");
  }

  @ParameterizedTest
  @ValueSource(strings = {"off", "No (please)", "(just now) FALSE", "0", "now"})
  void theOptOutHeaderIsReadAsTheCoreReadsIt(String value) throws Exception {
    byte[] header = ("X-Justify: " + value + "\n\n").getBytes(UTF_8);
    boolean off = Justifier.ignoredOptOutsOf(header).isEmpty();
    thunderbird.write(PROSE);
    thunderbird.call("header", "X-Justify", value);

    assertThat(unflowed(sentText())).isEqualTo(off ? PROSE : AT_72);
  }

  @Test
  void aRedirectedMessageIsLeftAlone() throws Exception {
    thunderbird.open("Redirect", false, ORIGINAL);
    thunderbird.call("type", PROSE);
    thunderbird.call("address", "reader@example.net");

    assertThat(unflowed(sentText())).isEqualTo(PROSE);
  }
}
