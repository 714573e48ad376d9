package org.mailjustify.jakarta;

import jakarta.mail.Address;
import jakarta.mail.Authenticator;
import jakarta.mail.MessagingException;
import jakarta.mail.NoSuchProviderException;
import jakarta.mail.PasswordAuthentication;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.eclipse.angus.mail.smtp.SMTPMessage;
import org.eclipse.angus.mail.util.PropUtil;
import org.jspecify.annotations.Nullable;
import org.mailjustify.settings.ConfigurationException;
import org.mailjustify.settings.Envelope;
import org.mailjustify.settings.Parameters;
import org.mailjustify.settings.Policy;

/**
 * What a session's properties say: our settings, and what its SMTP transport will make of a
 * message.
 *
 * @param session the one in which the SMTP transport is made
 * @param protocol {@code smtp} or {@code smtps}
 */
record SessionProperties(Session session, String protocol) {
  private static final String OURS = "mail.justify.";

  /**
   * Those of an application's session. Spring Boot asks for TLS under our protocol's name, so the
   * SMTP transport must get what is set there, in a session of its own.
   */
  static SessionProperties of(Session application, String protocol) throws NoSuchProviderException {
    Map<String, Object> ours =
        under("mail." + JustifyingProvider.PREFIX + protocol + ".", application);
    if (ours.isEmpty()) {
      return new SessionProperties(application, protocol);
    }
    Properties merged = new Properties();
    merged.putAll(under("", application));
    ours.forEach((name, value) -> merged.put("mail." + protocol + "." + name, value));
    Session session = Session.getInstance(merged, new Login(application));
    session.setProvider(application.getProvider(protocol));
    session.setDebugOut(application.getDebugOut());
    session.setDebug(application.getDebug());
    return new SessionProperties(session, protocol);
  }

  Policy policy() throws ConfigurationException {
    Map<String, String> given = new TreeMap<>();
    under(OURS, session).forEach((name, value) -> given.put(name, value.toString()));
    return Parameters.read(given);
  }

  Envelope envelope(MimeMessage message, Address[] addresses) throws MessagingException {
    List<String> recipients = new ArrayList<>();
    for (Address each : addresses) {
      if (each instanceof InternetAddress address) {
        InternetAddress[] group = address.getGroup(true);
        for (InternetAddress member : group == null ? new InternetAddress[] {address} : group) {
          recipients.add(bare(member.getAddress()));
        }
      }
    }
    return new Envelope(bare(sender(message)), recipients);
  }

  /** Whether the transport may turn the message's text into 8-bit. */
  boolean allows8Bit(MimeMessage message) throws MessagingException {
    // Until a message is first saved, its parts have no encodings that could be turned.
    return message.getHeader("MIME-Version") != null
        && ((message instanceof SMTPMessage options && options.getAllow8bitMIME())
            || PropUtil.getBooleanProperty(
                session.getProperties(), "mail." + protocol + ".allow8bitmime", false));
  }

  /** In the order that the documentation of {@code mail.smtp.from} gives. */
  private String sender(MimeMessage message) throws MessagingException {
    String sender = message instanceof SMTPMessage options ? options.getEnvelopeFrom() : null;
    if (sender == null || sender.isEmpty()) {
      sender = session.getProperty("mail." + protocol + ".from");
    }
    if (sender != null && !sender.isEmpty()) {
      return sender;
    }
    Address[] authors = message.getFrom();
    Address author =
        authors != null && authors.length > 0
            ? authors[0]
            : InternetAddress.getLocalAddress(session);
    return author instanceof InternetAddress address ? address.getAddress() : "";
  }

  /** The properties whose names start with a prefix, by the rest of their names. */
  private static Map<String, Object> under(String prefix, Session session) {
    Map<String, Object> found = new TreeMap<>();
    BiConsumer<Object, Object> take =
        (name, value) -> {
          if (name.toString().startsWith(prefix)) {
            found.put(name.toString().substring(prefix.length()), value);
          }
        };
    // The first way sees a table's defaults, and the second the values that are no strings.
    Properties all = session.getProperties();
    all.stringPropertyNames().forEach(name -> take.accept(name, all.getProperty(name, "")));
    all.forEach(take);
    return found;
  }

  private static String bare(String path) {
    return path.replaceFirst("^<(.*)>$", "$1");
  }

  /**
   * Asks the application's session for a password, since that does not give up its authenticator.
   */
  private static final class Login extends Authenticator {
    private final Session application;

    Login(Session application) {
      this.application = application;
    }

    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
      return application.requestPasswordAuthentication(
          getRequestingSite(),
          getRequestingPort(),
          getRequestingProtocol(),
          getRequestingPrompt(),
          getDefaultUserName());
    }
  }
}
