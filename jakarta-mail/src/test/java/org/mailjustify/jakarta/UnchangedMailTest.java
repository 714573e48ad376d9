package org.mailjustify.jakarta;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.interfaces.RSAPrivateKey;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.Justifier;
import org.mailjustify.settings.Settings;
import org.simplejavamail.utils.mail.dkim.DkimMessage;
import org.simplejavamail.utils.mail.dkim.DkimSigner;

/** What we do not change goes out as it would under {@code smtp}, also as 8-bit text. */
class UnchangedMailTest extends GreenMailFixture {
  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void theBytesAreThoseOfSmtp(boolean eightBit, boolean saved) throws Exception {
    properties.put("mail.smtp.allow8bitmime", eightBit);
    List<String> written = new ArrayList<>();
    for (String protocol : List.of("smtp", "justify-smtp")) {
      MimeMessage message = letter(generous());
      message.setText("Viele Grüße aus dem Garten\r\n", "utf-8");
      if (saved) {
        message.saveChanges();
      }
      send(protocol, message);
      written.add(Generous.WRITTEN.toString(UTF_8).replaceAll("(Date|Message-ID): .*", ""));
    }

    assertThat(written.get(1))
        .isEqualTo(written.get(0))
        .contains(eightBit && saved ? "Grüße" : "Gr=C3=BC=C3=9Fe");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMessageThatSignsItselfKeepsItsSignature(boolean eightBit) throws Exception {
    properties.put("mail.smtp.allow8bitmime", eightBit);
    MimeMessage message = letter(generous());
    message.setSubject("Garden");
    message.setText(PROSE + "\nGrüße\n", "utf-8");
    DkimMessage signed = new DkimMessage(message, signer());

    send("justify-smtp", signed);

    String[] entity =
        Generous.WRITTEN.toString(UTF_8).replaceAll("\r?\n", "\r\n").split("\r\n\r\n", 2);
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(entity[1].getBytes(UTF_8));
    assertThat(entity[0].replaceAll("\\s", ""))
        .contains("bh=" + Base64.getEncoder().encodeToString(hash));
    assertThat(entity[1]).startsWith(PROSE.strip()).contains(eightBit ? "Grüße" : "Gr=C3=BC");
  }

  @Test
  void theProviderConvertsTheApplicationsOwnMessage() throws Exception {
    properties.put("mail.smtp.allow8bitmime", true);
    properties.put("mail.justify.enabled", false);
    MimeMessage message = letter(generous());
    message.saveChanges();

    send("justify-smtp", message);

    assertThat(Generous.given).isSameAs(message);
  }

  @Test
  void contentThatCanBeReadOnlyOnceArrivesWhole() throws Exception {
    properties.put("mail.smtp.allow8bitmime", true);
    InputStream once = new ByteArrayInputStream("Thanks, Ann".getBytes(UTF_8));
    MimeMessage message = withContent(letter(generous()), once);
    message.saveChanges();

    send("justify-smtp", message);

    assertThat(received().getContent()).isEqualTo("Thanks, Ann");
  }

  /** As docs/java.md has it. */
  @Test
  void anApplicationThatSignsCanJustifyFirst() throws Exception {
    Justifier justifier = Justifier.of(Settings.DEFAULTS.with(Settings.WIDTH, "28"));
    Session session = generous();
    MimeMessage message = letter(session);
    message.setSubject("Garden");

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    message.writeTo(bytes);
    byte[] justified = justifier.justify(bytes.toByteArray()).message();
    send(
        "smtp",
        new DkimMessage(new MimeMessage(session, new ByteArrayInputStream(justified)), signer()));

    assertThat(received().getContent()).isEqualTo(AT_28);
    assertThat(received().getHeader("DKIM-Signature")).hasSize(1);
  }

  private static DkimSigner signer() throws Exception {
    KeyPairGenerator keys = KeyPairGenerator.getInstance("RSA");
    keys.initialize(1024);
    DkimSigner signer =
        new DkimSigner("example.org", "test", (RSAPrivateKey) keys.generateKeyPair().getPrivate());
    signer.setCheckDomainKey(false); // which would ask the DNS
    return signer;
  }
}
