package org.mailjustify.smtp;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mailjustify.server.Connection;
import org.mailjustify.server.StallTask;
import org.mailjustify.smtp.tls.Tls;
import org.mailjustify.smtp.wire.ProxyHeader;
import org.mailjustify.smtp.wire.ReceivedHeader;
import org.mailjustify.smtp.wire.Reply;
import org.mailjustify.smtp.wire.SmtpCommand;
import org.mailjustify.smtp.wire.SmtpReader;
import org.mailjustify.smtp.wire.SmtpWriter;

/** The sending side of a session: who it is, what it may do, and the way to talk to it. */
final class Client {
  /** A proxy sends its header at once. Anyone else there is waiting for a greeting. */
  private static final Duration PROXY_HEADER_TIMEOUT = Duration.ofSeconds(5);

  private final Connection connection;
  private final RelaySetup setup;
  private final SmtpReader input;
  private final SmtpWriter output;
  private InetAddress address;
  private boolean listed;

  /** The HELO or EHLO that the next hop has accepted. */
  private Optional<SmtpCommand> hello = Optional.empty();

  private boolean helloForgotten;
  private boolean authenticated;
  private boolean inMessage;

  Client(Connection connection, RelaySetup setup) throws IOException {
    this.connection = connection;
    this.setup = setup;
    this.input = new SmtpReader(this::receive);
    this.output = new SmtpWriter(connection::write);
    this.address = connection.peer().orElseThrow();
  }

  /** Finds out who it is: the other end of the connection, or whom a proxy there names. */
  void identify() throws IOException {
    if (setup.get(RelaySettings.PROXIES).contains(address)) {
      Duration usual = setup.get(RelaySettings.TIMEOUT);
      connection.deadline(usual.compareTo(PROXY_HEADER_TIMEOUT) < 0 ? usual : PROXY_HEADER_TIMEOUT);
      try {
        address = ProxyHeader.read(input).orElse(address);
      } finally {
        connection.timeout(usual);
      }
    }
    listed = setup.get(RelaySettings.NETWORKS).contains(address);
  }

  Connection connection() {
    return connection;
  }

  SmtpReader input() {
    return input;
  }

  InetAddress address() {
    return address;
  }

  /** Queues a reply. It leaves at the latest when we next wait for the client (RFC 2920). */
  void tell(Reply reply) throws IOException {
    reply.writeTo(output);
  }

  void flush() throws IOException {
    output.flush();
  }

  /** Reads the text after DATA. The task, if any, is run while the client pauses. */
  void readMessage(SmtpReader.Sink sink, StallTask.@Nullable Work inPauses) throws IOException {
    inMessage = true;
    connection.meanwhile(inPauses);
    try {
      input.message(sink);
    } finally {
      connection.meanwhile(null);
      inMessage = false;
    }
  }

  /**
   * Fails if there is no more point in waiting for the next hop on its behalf. One that has closed
   * its side with a whole message still unread is a script, which does want the replies.
   */
  void requireWaiting() throws IOException {
    if (connection.dismissed()) {
      throw new IOException("no answer before the relay stopped");
    }
    if (!inMessage && hungUp()) {
      throw new EOFException("no answer before the client hung up");
    }
  }

  /** What came behind STARTTLS could be anyone's, and is dropped (RFC 3207 section 4.2). */
  void startTls(Tls tls) throws IOException {
    output.flush();
    byte[] unread = input.takeUnread();
    helloForgotten = hello.isPresent();
    hello = Optional.empty();
    connection.startTls(tls.layer(), tls.mode() == Tls.Mode.IMPLICIT ? unread : new byte[0]);
  }

  /** Whether it may do next to nothing until it has started TLS. */
  boolean owesTls() {
    return setup.get(RelaySettings.REQUIRE_TLS) && !connection.encrypted();
  }

  /** Whether a password is safe on its way to us, through a proxy too. */
  boolean confidential() throws IOException {
    return connection.encrypted() || (address.isLoopbackAddress() && connection.confidential());
  }

  Optional<SmtpCommand> hello() {
    return hello;
  }

  /** Whether the next hop still goes by a greeting that STARTTLS has made void. */
  boolean owesHello() {
    return helloForgotten && hello.isEmpty();
  }

  void greeted(SmtpCommand accepted) {
    hello = Optional.of(accepted);
  }

  boolean listed() {
    return listed;
  }

  boolean authenticated() {
    return authenticated;
  }

  void authenticate() {
    authenticated = true;
  }

  /** The next hop sees our address and may well trust it, so this decision has to be ours. */
  boolean maySend() {
    return listed || authenticated;
  }

  /** Our Received header for a message from this client. */
  byte[] trace(SmtpTransaction transaction) {
    String name = hello.map(SmtpCommand::argument).orElse("");
    String suffix = (connection.encrypted() ? "S" : "") + (authenticated ? "A" : "");
    boolean extended =
        !suffix.isEmpty() || (hello.isPresent() && hello.get().verb() == SmtpCommand.Verb.EHLO);
    String prefix = transaction.utf8() ? "UTF8" : extended ? "E" : "";
    return ReceivedHeader.header(name, address, setup.hostname(), prefix + "SMTP" + suffix);
  }

  private boolean hungUp() {
    try {
      return input.readAhead(connection::readIfReady) && !input.hasMessageEnd();
    } catch (IOException reset) {
      return true;
    }
  }

  private int receive(byte[] into, int offset, int length) throws IOException {
    output.flush();
    return connection.read(into, offset, length);
  }
}
