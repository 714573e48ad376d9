package org.mailjustify.demo;

import com.icegreen.greenmail.configuration.GreenMailConfiguration;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.Address;
import jakarta.mail.Folder;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Store;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Properties;
import org.mailjustify.Justifier;
import org.mailjustify.server.Filter;
import org.mailjustify.server.Observer;
import org.mailjustify.smtp.Relay;

/** The relay in front of GreenMail, on free ports. Any user name and password will do. */
public final class MailSystem implements AutoCloseable {
  /** Where everything listens. */
  public static final String HOST = "127.0.0.1";

  /** A message as it was read back, and the user in whose INBOX it lies. */
  public record Delivery(String mailbox, Letter letter) {}

  private static final int PATIENCE_MILLIS = 60_000;

  private final GreenMail server;
  private final Relay relay;

  private MailSystem(GreenMail server, Relay relay) {
    this.server = server;
    this.relay = relay;
  }

  /** Starts both. The observer hears what the relay does. */
  public static MailSystem start(Justifier justifier, Observer observer) throws IOException {
    GreenMail server =
        new GreenMail(
            new ServerSetup[] {setup(ServerSetup.PROTOCOL_SMTP), setup(ServerSetup.PROTOCOL_IMAP)});
    server.withConfiguration(GreenMailConfiguration.aConfig().withDisabledAuthentication());
    server.start();
    try {
      String nextHop = HOST + ":" + server.getSmtp().getPort();
      return new MailSystem(
          server, Relay.start(HOST + ":0", nextHop, new Filter(justifier, observer)));
    } catch (IOException e) {
      server.stop();
      throw e;
    }
  }

  /** The relay's port. */
  public int smtpPort() {
    return relay.address().port();
  }

  /** The port on which delivered mail can be read. */
  public int imapPort() {
    return server.getImap().getPort();
  }

  /** Sends a message through the relay, and reads it back over IMAP. */
  public Delivery deliver(Letter letter) throws IOException {
    try {
      Session session = session(letter.sender());
      Address[] recipients = InternetAddress.parse(String.join(",", letter.recipients()), false);
      try (Transport smtp = session.getTransport("smtp")) {
        smtp.connect(HOST, smtpPort(), null, null);
        smtp.sendMessage(letter.verbatim(), recipients);
      }
      String mailbox = letter.recipients().get(0);
      return new Delivery(mailbox, newest(session, mailbox));
    } catch (MessagingException e) {
      throw new IOException(
          "the demo's mail server did not take the message: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    relay.close();
    server.stop();
  }

  private Letter newest(Session session, String mailbox) throws MessagingException, IOException {
    try (Store imap = session.getStore("imap")) {
      imap.connect(HOST, imapPort(), mailbox, "any");
      Folder inbox = imap.getFolder("INBOX");
      inbox.open(Folder.READ_ONLY);
      if (inbox.getMessageCount() == 0) {
        throw new MessagingException("it is not in the mailbox of " + mailbox);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      inbox.getMessage(inbox.getMessageCount()).writeTo(bytes);
      return new Letter(bytes.toByteArray());
    }
  }

  private static Session session(String sender) {
    Properties properties = new Properties();
    properties.setProperty("mail.smtp.from", sender);
    // Left to itself, Jakarta Mail asks DNS for this machine's name, which can take many seconds.
    properties.setProperty("mail.smtp.localhost", "localhost");
    properties.setProperty("mail.smtp.timeout", String.valueOf(PATIENCE_MILLIS));
    properties.setProperty("mail.imap.timeout", String.valueOf(PATIENCE_MILLIS));
    properties.setProperty("mail.imap.partialfetch", "false");
    return Session.getInstance(properties);
  }

  private static ServerSetup setup(String protocol) {
    ServerSetup setup = new ServerSetup(0, HOST, protocol);
    setup.setServerStartupTimeout(PATIENCE_MILLIS);
    return setup;
  }
}
