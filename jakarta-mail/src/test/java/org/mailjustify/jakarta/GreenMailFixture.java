package org.mailjustify.jakarta;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.activation.DataHandler;
import jakarta.mail.Message.RecipientType;
import jakarta.mail.MessagingException;
import jakarta.mail.NoSuchProviderException;
import jakarta.mail.Provider;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.InputStream;
import java.util.Properties;
import org.eclipse.angus.mail.smtp.SMTPMessage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A mail server with the user ann, and an application's properties for it at width 28. */
abstract class GreenMailFixture {
  static final String PROSE = "This is the example you are actually considering.\n";
  static final String AT_28 = "This  is  the  example   you\r\nare  actually   considering.";

  final Properties properties = new Properties();
  final GreenMail server = new GreenMail(new ServerSetup[] {setup("smtp"), setup("smtps")});

  @BeforeEach
  void start() {
    server.start();
    server.setUser("ann@example.org", "ann", "secret");
    properties.put("mail.justify.width", 28);
    properties.put("mail.smtp.port", server.getSmtp().getPort());
    properties.put("mail.smtps.port", server.getSmtps().getPort());
    for (String prefix : new String[] {"mail.smtp.", "mail.smtps."}) {
      properties.put(prefix + "host", "127.0.0.1");
      properties.put(prefix + "localhost", "localhost");
    }
  }

  @AfterEach
  void stop() {
    server.stop();
  }

  MimeMessage received() {
    assertThat(server.getReceivedMessages()).hasSize(1);
    return server.getReceivedMessages()[0];
  }

  /** A session whose provider is {@link Generous}. */
  Session generous() throws NoSuchProviderException {
    Generous.COMMANDS.clear();
    Session session = Session.getInstance(properties);
    session.setProvider(
        new Provider(Provider.Type.TRANSPORT, "smtp", Generous.class.getName(), "", ""));
    return session;
  }

  static SMTPMessage letter(Session session) throws MessagingException {
    SMTPMessage message = new SMTPMessage(session);
    message.setFrom("ann@example.org");
    message.setRecipients(RecipientType.TO, "bob@example.net");
    message.setText(PROSE);
    return message;
  }

  static MimeMessage withContent(MimeMessage message, InputStream content)
      throws MessagingException {
    message.setDataHandler(
        new DataHandler(
            new ByteArrayDataSource(new byte[0], "text/plain; charset=us-ascii") {
              @Override
              public InputStream getInputStream() {
                return content;
              }
            }));
    message.setHeader("Content-Transfer-Encoding", "7bit");
    return message;
  }

  static void send(String protocol, MimeMessage message) throws MessagingException {
    try (Transport transport = message.getSession().getTransport(protocol)) {
      transport.connect();
      transport.sendMessage(message, message.getAllRecipients());
    }
  }

  private static ServerSetup setup(String protocol) {
    ServerSetup setup = new ServerSetup(0, "127.0.0.1", protocol);
    setup.setServerStartupTimeout(60_000);
    return setup;
  }
}
