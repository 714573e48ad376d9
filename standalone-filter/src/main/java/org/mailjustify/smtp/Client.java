package org.mailjustify.smtp;

import java.io.IOException;
import java.net.InetAddress;
import java.util.Optional;
import org.mailjustify.server.Connection;
import org.mailjustify.smtp.tls.Tls;
import org.mailjustify.smtp.wire.ReceivedHeader;
import org.mailjustify.smtp.wire.Reply;
import org.mailjustify.smtp.wire.SmtpCommand;
import org.mailjustify.smtp.wire.SmtpReader;
import org.mailjustify.smtp.wire.SmtpWriter;

/** The sending side of a session: who it is, what it may do, and the way to talk to it. */
final class Client {
  private final Connection connection;
  private final SmtpReader input;
  private final SmtpWriter output;
  private final InetAddress address;
  private final boolean listed;

  /** The HELO or EHLO that the next hop has accepted. */
  private Optional<SmtpCommand> hello = Optional.empty();

  private boolean authenticated;

  Client(Connection connection, RelaySetup setup) throws IOException {
    this.connection = connection;
    this.input = new SmtpReader(this::receive);
    this.output = new SmtpWriter(connection::write);
    this.address = connection.peer().orElseThrow();
    this.listed = setup.get(RelaySettings.NETWORKS).contains(address);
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

  /** What came before the handshake could be anyone's, and is dropped (RFC 3207 section 4.2). */
  void startTls(Tls tls) throws IOException {
    output.flush();
    input.discard();
    hello = Optional.empty();
    connection.startTls(tls.layer());
  }

  Optional<SmtpCommand> hello() {
    return hello;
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
  byte[] trace(String hostname) {
    SmtpCommand greeting = hello.orElseThrow();
    String suffix = (connection.encrypted() ? "S" : "") + (authenticated ? "A" : "");
    boolean extended = greeting.verb() == SmtpCommand.Verb.EHLO || !suffix.isEmpty();
    return ReceivedHeader.header(
        greeting.argument(), address, hostname, extended ? "ESMTP" + suffix : "SMTP");
  }

  private int receive(byte[] into, int offset, int length) throws IOException {
    output.flush();
    return connection.read(into, offset, length);
  }
}
