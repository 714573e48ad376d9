package org.mailjustify.smtp;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.Folder;
import jakarta.mail.Message;
import jakarta.mail.Multipart;
import jakarta.mail.Session;
import jakarta.mail.Store;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mailjustify.Justifier;
import org.mailjustify.server.Filter;
import org.mailjustify.server.Observer;
import org.mailjustify.settings.Settings;

/** Jakarta Mail sends through the relay into GreenMail, and reads the mail back over IMAP. */
class GreenMailTest {
  private static final String BOB = "bob@example.net";

  private final GreenMail greenMail =
      new GreenMail(new ServerSetup[] {freePort("smtp"), freePort("imap")});
  private final Session session = Session.getInstance(new Properties());
  private Store store;

  @BeforeEach
  void start() throws Exception {
    greenMail.start();
    greenMail.setUser(BOB, "bob", "secret");
    store = session.getStore("imap");
    store.connect("127.0.0.1", greenMail.getImap().getPort(), "bob", "secret");
  }

  @AfterEach
  void stop() throws Exception {
    store.close();
    greenMail.stop();
  }

  @Test
  void firstSampleArrivesAsPrinted() throws Exception {
    Message arrived = relay(28, text("This is the example you are\nactually considering.\n"));
    assertThat(arrived.getContent().toString().lines())
        .containsExactly("This  is  the  example   you", "are  actually   considering.");
    assertThat(arrived.getHeader("X-Justified")).hasSize(1);
    assertThat(arrived.getHeader("Received")).anyMatch(field -> field.contains("(mailjustify)"));
  }

  @Test
  void secondSampleArrivesAsPrinted() throws Exception {
    Message arrived =
        relay(25, text("Writing e-mails is fun, and with this program,\nthey even look nice.\n"));
    assertThat(arrived.getContent().toString().lines())
        .containsExactly(
            "Writing e-mails  is  fun,", "and  with  this  program,", "they  even   look   nice.");
  }

  @Test
  void onlyTheInlineTextOfAMultipartChanges() throws Exception {
    String prose = "Grüße aus Köln, wo wir seit drei Tagen auf besseres Wetter warten müssen.";
    MimeBodyPart inline = new MimeBodyPart();
    inline.setText(prose, "UTF-8");
    MimeBodyPart attached = new MimeBodyPart();
    attached.setText(prose, "UTF-8");
    attached.setFileName("notes.txt");
    MimeMessage message = text("");
    message.setContent(new MimeMultipart(inline, attached));

    Multipart arrived = (Multipart) relay(30, message).getContent();
    String justified = arrived.getBodyPart(0).getContent().toString();
    assertThat(justified).isEqualToNormalizingWhitespace(prose);
    assertThat(justified.lines().findFirst().orElseThrow()).hasSize(30);
    assertThat(arrived.getBodyPart(1).getContent()).isEqualTo(prose);
  }

  private MimeMessage text(String body) throws Exception {
    MimeMessage message = new MimeMessage(session);
    message.setFrom("ann@example.org");
    message.setRecipients(Message.RecipientType.TO, BOB);
    message.setSubject("A sample");
    message.setText(body);
    return message;
  }

  private Message relay(int width, MimeMessage message) throws Exception {
    Justifier justifier = Justifier.of(Settings.DEFAULTS.with(Settings.WIDTH, "" + width));
    String nextHop = "127.0.0.1:" + greenMail.getSmtp().getPort();
    try (Relay relay = Relay.start("127.0.0.1:0", nextHop, new Filter(justifier, Observer.NONE));
        Transport smtp = session.getTransport("smtp")) {
      smtp.connect("127.0.0.1", relay.address().port(), "bob", "secret");
      message.saveChanges();
      smtp.sendMessage(message, message.getAllRecipients());
    }
    Folder inbox = store.getFolder("INBOX");
    inbox.open(Folder.READ_ONLY);
    assertThat(inbox.getMessageCount()).isEqualTo(1);
    return inbox.getMessage(1);
  }

  private static ServerSetup freePort(String protocol) {
    ServerSetup setup = new ServerSetup(0, "127.0.0.1", protocol);
    setup.setServerStartupTimeout(60_000);
    return setup;
  }
}
