package org.mailjustify.jakarta;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMailUtil;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Authenticator;
import jakarta.mail.Message.RecipientType;
import jakarta.mail.NoSuchProviderException;
import jakarta.mail.PasswordAuthentication;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.URLName;
import jakarta.mail.event.ConnectionAdapter;
import jakarta.mail.event.ConnectionEvent;
import jakarta.mail.event.TransportAdapter;
import jakarta.mail.event.TransportEvent;
import jakarta.mail.event.TransportListener;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.angus.mail.smtp.SMTPMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An application that sends with plain Jakarta Mail. */
class JustifyingTransportTest extends GreenMailFixture {
  @TempDir Path folder;

  @Test
  void onePropertyJustifiesAndTheCallersMessageStays() throws Exception {
    properties.put("mail.transport.protocol.rfc822", "justify-smtp");
    MimeMessage message = letter(Session.getInstance(properties));

    Transport.send(message);

    assertThat(received().getContent()).isEqualTo(AT_28);
    assertThat(received().getMessageID()).isEqualTo(message.getMessageID()).isNotNull();
    assertThat(message.getContent()).isEqualTo(PROSE);
    assertThat(message.getHeader("X-Justified")).isNull();
  }

  @Test
  void smtpsObeysItsOwnPropertiesAndTheAuthenticator() throws Exception {
    properties.put("mail.smtps.auth", "true");
    properties.put("mail.smtps.ssl.trust", "127.0.0.1");
    properties.put("mail.smtps.ssl.checkserveridentity", "false");

    assertThatThrownBy(() -> send("justify-smtps", letter(loggingInWith("guess"))))
        .isInstanceOf(AuthenticationFailedException.class);
    send("justify-smtps", letter(loggingInWith("secret")));

    assertThat(received().getContent()).isEqualTo(AT_28);
  }

  @ParameterizedTest
  @CsvSource({"options, 40", "property, 40", "header, 40", "bcc, 50", "group, 50", "nothing, 28"})
  void rulesSeeTheEnvelopeThatTheServerSees(String way, int width) throws Exception {
    properties.remove("mail.justify.width");
    String rules =
        "width = 28\n[[rule]]\nsender = 'bounces@*'\nwidth = 40\n[[rule]]\nrecipient = 'eve@*'\nwidth = 50";
    properties.put("mail.justify.config", Files.writeString(folder.resolve("c"), rules));
    SMTPMessage message = letter(Session.getInstance(properties));
    message.setText(PROSE.strip().concat(" ").repeat(4));
    switch (way) {
      case "options" -> message.setEnvelopeFrom("<bounces@example.org>");
      case "property" -> properties.put("mail.smtp.from", "bounces@example.org");
      case "header" -> message.setFrom("Ann <bounces@example.org>");
      case "bcc" -> message.setRecipients(RecipientType.BCC, "eve@example.net");
      case "group" -> message.setRecipients(RecipientType.BCC, "Friends: eve@example.net;");
      default -> {}
    }

    send("justify-smtp", message);

    assertThat(server.getReceivedMessages())
        .hasSize(width == 50 ? 2 : 1)
        .allSatisfy(
            copy ->
                assertThat(GreenMailUtil.getHeaders(copy))
                    .contains(
                        "width=" + width,
                        width == 40 ? "Return-Path: <bounces@" : "Return-Path: <ann@")
                    .doesNotContain("eve@"));
  }

  @Test
  void theDialogueTheExceptionAndTheEventsAreThoseOfSmtp() throws Exception {
    List<Object> plain = partialSending("smtp");

    assertThat(partialSending("justify-smtp")).isEqualTo(plain);
    assertThat(plain.toString())
        .contains("RET=HDRS", "NOTIFY=FAILURE", "AUTH=ann", "X-TAG=1", "partly true");
    assertThat(server.getReceivedMessages()[1].getContent()).isEqualTo(AT_28);
  }

  @Test
  void textIsSentAs8BitWhereThatIsAllowed() throws Exception {
    SMTPMessage message = letter(generous());
    message.setText(PROSE + "\nGrüße\n", "utf-8");
    message.setAllow8bitMIME(true);
    message.saveChanges();

    send("justify-smtp", message);

    assertThat(received().getEncoding()).isEqualTo("8bit");
    assertThat(received().getContent()).isEqualTo(AT_28 + "\r\n\r\nGrüße");
    assertThat(received().getMessageID()).isEqualTo(message.getMessageID());
    assertThat(message.getEncoding()).isEqualTo("quoted-printable");
  }

  @ParameterizedTest
  @CsvSource({"1KiB, 100", "64MiB, 340"})
  void whatIsTooLargeForUsOrForTheServerGoesWholeAndIsReadOnce(String limit, int paragraphs)
      throws Exception {
    properties.put("mail.justify.max-message-size", limit);
    String text = (PROSE + "\n").repeat(paragraphs) + "Ann";
    InputStream once = new ByteArrayInputStream(text.getBytes(UTF_8));

    send("justify-smtp", withContent(letter(generous()), once));

    assertThat(received().getContent()).isEqualTo(text.replace("\n", "\r\n"));
  }

  @Test
  void contentThatCannotBeReadFailsAsItDidAndNothingArrives() throws Exception {
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    MimeMessage message = withContent(letter(Session.getInstance(properties)), closed);

    assertThatThrownBy(() -> send("justify-smtp", message))
        .hasMessage("IOException while sending message")
        .hasRootCauseMessage("Stream closed");
    assertThat(server.getReceivedMessages()).isEmpty();
  }

  @Test
  void aMessageThatWeCannotLookIntoIsSentAsItIs() throws Exception {
    MimeMessage message =
        new MimeMessage(letter(Session.getInstance(properties))) {
          @Override
          public Enumeration<String> getAllHeaderLines() {
            throw new UnsupportedOperationException();
          }
        };

    send("justify-smtp", message);

    assertThat(received().getContent()).isEqualTo(PROSE.strip());
  }

  @Test
  void everyWrongSettingIsNamedWhenTheTransportIsMade() throws Exception {
    Properties wrong = new Properties();
    wrong.put("mail.justify.width", 0);
    wrong.put("mail.justify.stile", "book");
    wrong.put("mail.justify.config", folder.resolve("absent"));

    assertThatThrownBy(() -> Session.getInstance(wrong).getTransport("justify-smtp"))
        .isInstanceOf(NoSuchProviderException.class)
        .hasMessageContainingAll(
            "justify-smtp: ",
            "width must be a whole number",
            "did you mean \"style\"?",
            "absent: no such file")
        .hasMessageNotContaining("\n");
    assertThat(Session.getInstance(properties).getTransport("justify-smtp"))
        .isInstanceOf(JustifyingTransport.class);
  }

  @Test
  void whatIsSetUnderOurProtocolsNameStaysOutOfThePlainTransport() throws Exception {
    properties.put("mail.justify-smtps.from", "bounces@example.org");
    properties.put("mail.justify-smtps.auth", "true");
    properties.put("mail.smtps.ssl.trust", "127.0.0.1");
    properties.put("mail.smtps.ssl.checkserveridentity", "false");
    Map<Object, Object> before = Map.copyOf(properties);
    Session session = loggingInWith("secret");

    send("justify-smtps", letter(session));
    send("smtps", letter(session));

    assertThat(properties).isEqualTo(before);
    assertThat(server.getReceivedMessages())
        .extracting(message -> message.getHeader("Return-Path", ""))
        .containsExactly("<bounces@example.org>", "<ann@example.org>");
    assertThatThrownBy(() -> send("justify-smtps", letter(loggingInWith("guess"))))
        .isInstanceOf(AuthenticationFailedException.class);
  }

  @Test
  void theApplicationsProviderSendsAlsoUnderOurProtocolsProperties() throws Exception {
    properties.put("mail.justify-smtp.from", "bounces@example.org");

    send("justify-smtp", letter(generous()));

    assertThat(Generous.COMMANDS).contains("MAIL FROM:<bounces@example.org>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"classpath:width-28.toml", "classpath:/width-28.toml"})
  void theFileMayBeOnTheClassPath(String name) throws Exception {
    properties.remove("mail.justify.width");
    properties.put("mail.justify.config", name);

    send("justify-smtp", letter(Session.getInstance(properties)));

    assertThat(received().getContent()).isEqualTo(AT_28);
    properties.put("mail.justify.config", name + "x");
    assertThatThrownBy(() -> Session.getInstance(properties).getTransport("justify-smtp"))
        .hasMessageContaining(name + "x: no such file");
  }

  @Test
  void withoutAngus2ItSaysWhatIsMissing() throws Exception {
    URL[] ours = {JustifyingTransport.class.getProtectionDomain().getCodeSource().getLocation()};
    ClassLoader rest =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("org.eclipse.angus.")
                || name.startsWith("org.mailjustify.jakarta.")) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };

    try (URLClassLoader loader = new URLClassLoader(ours, rest)) {
      Class<?> transport = loader.loadClass(JustifyingTransport.class.getName());
      assertThatThrownBy(
              () ->
                  transport
                      .getConstructor(Session.class, URLName.class)
                      .newInstance(Session.getInstance(properties), new URLName("justify-smtp:")))
          .cause()
          .hasMessageContaining("Angus 2 is not on the class path");
    }
  }

  /** All that can be seen of a message with every option, one of whose recipients is refused. */
  private List<Object> partialSending(String protocol) throws Exception {
    Session session = generous();
    SMTPMessage message = letter(session);
    message.setRecipients(RecipientType.CC, "nobody@example.net");
    message.setEnvelopeFrom("bounces@example.org");
    message.setNotifyOptions(SMTPMessage.NOTIFY_FAILURE);
    message.setReturnOption(SMTPMessage.RETURN_HDRS);
    message.setSubmitter("ann");
    message.setMailExtension("X-TAG=1");
    message.setSendPartial(true);
    List<String> events = new CopyOnWriteArrayList<>();
    Transport transport = session.getTransport(protocol);
    TransportListener removed =
        new TransportAdapter() {
          @Override
          public void messagePartiallyDelivered(TransportEvent event) {
            events.add("removed");
          }
        };
    transport.addTransportListener(removed);
    transport.removeTransportListener(removed);
    transport.addTransportListener(
        new TransportAdapter() {
          @Override
          public void messagePartiallyDelivered(TransportEvent event) {
            events.add(
                "partly " + (event.getMessage() == message && event.getSource() == transport));
            events.add(Arrays.toString(event.getInvalidAddresses()));
          }
        });
    transport.addConnectionListener(
        new ConnectionAdapter() {
          @Override
          public void closed(ConnectionEvent event) {
            events.add("closed " + (event.getSource() == transport));
          }
        });

    transport.connect();
    Throwable thrown =
        catchThrowable(() -> transport.sendMessage(message, message.getAllRecipients()));
    transport.close();

    await().until(() -> events.contains("closed true"));
    return List.of(List.copyOf(Generous.COMMANDS), thrown.toString(), events);
  }

  private Session loggingInWith(String password) {
    return Session.getInstance(
        properties,
        new Authenticator() {
          @Override
          protected PasswordAuthentication getPasswordAuthentication() {
            return new PasswordAuthentication("ann", password);
          }
        });
  }
}
