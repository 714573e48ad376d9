package org.mailjustify.jakarta;

import jakarta.mail.Address;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.URLName;
import jakarta.mail.event.ConnectionEvent;
import jakarta.mail.event.ConnectionListener;
import jakarta.mail.event.TransportEvent;
import jakarta.mail.event.TransportListener;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;
import org.mailjustify.Justifier;
import org.mailjustify.settings.ConfigurationException;

/**
 * Hands everything on to the session's own SMTP transport, with a {@link StandIn} in the place of
 * each message. Once it has been made, any fault of ours sends the original.
 */
public final class JustifyingTransport extends Transport {
  private static final System.Logger LOG = System.getLogger(JustifyingTransport.class.getName());

  private final SessionProperties properties;
  private final Justifier justifier;
  private final Transport smtp;

  /** The constructor that a session calls. It names every wrong setting. */
  public JustifyingTransport(Session session, URLName url) throws MessagingException {
    super(session, url);
    String protocol = url.getProtocol().replace(JustifyingProvider.PREFIX, "");
    try {
      requireAngus();
      properties = SessionProperties.of(session, protocol);
      justifier = Justifier.of(properties.policy());
      smtp =
          properties
              .session()
              .getTransport(
                  new URLName(
                      protocol,
                      url.getHost(),
                      url.getPort(),
                      url.getFile(),
                      url.getUsername(),
                      url.getPassword()));
    } catch (ConfigurationException | MessagingException e) {
      // Many logs and error pages show only the first line of an exception's message.
      JustifyingProvider.complain(String.valueOf(e.getMessage()).replace("\n", " | "));
      throw new MessagingException(e.getMessage(), e);
    }
  }

  @Override
  public void sendMessage(Message message, Address[] addresses) throws MessagingException {
    Message sent = message;
    Sending sending = null;
    try {
      if (message instanceof MimeMessage original) {
        sending = new Sending(justifier, properties.envelope(original, addresses), smtp);
        sent = StandIn.of(session, original, properties.allows8Bit(original), sending);
      }
    } catch (IOException
        | MessagingException
        | RuntimeException
        | LinkageError
        | OutOfMemoryError e) {
      LOG.log(
          Level.WARNING, "id=- outcome=unchanged reason=failed error=" + e.getClass().getName());
    }
    try {
      smtp.sendMessage(sent, addresses);
    } finally {
      if (sending != null) {
        sending.report(LOG);
      }
    }
  }

  /** Every other way to connect ends here. */
  @Override
  public synchronized void connect(
      @Nullable String host, int port, @Nullable String user, @Nullable String password)
      throws MessagingException {
    smtp.connect(host, port, user, password);
  }

  @Override
  public synchronized boolean isConnected() {
    return smtp.isConnected();
  }

  @Override
  public synchronized void close() throws MessagingException {
    smtp.close();
  }

  @Override
  public URLName getURLName() {
    return smtp.getURLName();
  }

  @Override
  public synchronized void addTransportListener(TransportListener listener) {
    smtp.addTransportListener(new Deliveries(this, listener));
  }

  @Override
  public synchronized void removeTransportListener(TransportListener listener) {
    smtp.removeTransportListener(new Deliveries(this, listener));
  }

  @Override
  public void addConnectionListener(ConnectionListener listener) {
    smtp.addConnectionListener(new Connections(this, listener));
  }

  @Override
  public void removeConnectionListener(ConnectionListener listener) {
    smtp.removeConnectionListener(new Connections(this, listener));
  }

  /**
   * Of another implementation's message we could not carry over the options, its sender among them.
   * This class must load without Angus to say so, and therefore holds no value of Angus's types.
   */
  private static void requireAngus() throws MessagingException {
    try {
      Class.forName("org.eclipse.angus.mail.smtp.SMTPMessage");
    } catch (ClassNotFoundException e) {
      throw new MessagingException(
          "Eclipse Angus 2 is not on the class path. Spring Boot has it from 3.2 on", e);
    }
  }

  /** Shows a listener the transport and the message that its application knows. */
  private record Deliveries(Transport source, TransportListener listener)
      implements TransportListener {
    @Override
    public void messageDelivered(TransportEvent event) {
      pass(event);
    }

    @Override
    public void messageNotDelivered(TransportEvent event) {
      pass(event);
    }

    @Override
    public void messagePartiallyDelivered(TransportEvent event) {
      pass(event);
    }

    private void pass(TransportEvent event) {
      new TransportEvent(
              source,
              event.getType(),
              event.getValidSentAddresses(),
              event.getValidUnsentAddresses(),
              event.getInvalidAddresses(),
              event.getMessage() instanceof StandIn standIn
                  ? standIn.original()
                  : event.getMessage())
          .dispatch(listener);
    }
  }

  private record Connections(Transport source, ConnectionListener listener)
      implements ConnectionListener {
    @Override
    public void opened(ConnectionEvent event) {
      listener.opened(new ConnectionEvent(source, event.getType()));
    }

    @Override
    public void disconnected(ConnectionEvent event) {
      listener.disconnected(new ConnectionEvent(source, event.getType()));
    }

    @Override
    public void closed(ConnectionEvent event) {
      listener.closed(new ConnectionEvent(source, event.getType()));
    }
  }
}
