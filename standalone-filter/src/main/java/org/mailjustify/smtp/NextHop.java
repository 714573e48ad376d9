package org.mailjustify.smtp;

import java.io.IOException;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.util.Optional;
import org.mailjustify.server.Connection;
import org.mailjustify.server.StallTask;
import org.mailjustify.smtp.tls.Tls;
import org.mailjustify.smtp.wire.Extensions;
import org.mailjustify.smtp.wire.Reply;
import org.mailjustify.smtp.wire.SmtpReader;
import org.mailjustify.smtp.wire.SmtpWriter;

/**
 * One connection to the server behind us, for one client. Every failure here is a {@link
 * NextHopException}, so that it cannot be taken for the client's or the disk's.
 *
 * <p>Only {@link #endMessage} writes a final dot. Closing before that makes the next hop discard
 * what it has of the message (RFC 5321 section 4.1.1.10).
 */
final class NextHop implements AutoCloseable {
  private final Connection connection;
  private final StallTask.Work stillWanted;
  private final SmtpReader input;
  private final SmtpWriter output;
  private Reply greeting = Reply.NEXT_HOP_DOWN;
  private Extensions extensions = Extensions.NONE;
  private boolean inMessage;
  private boolean closed;

  /** How many replies are still to come. The first is the greeting. */
  private int due = 1;

  /** Whether its last word leaves it waiting for a command. */
  private boolean receptive;

  private NextHop(Connection connection, StallTask.Work stillWanted) {
    this.connection = connection;
    this.stillWanted = stillWanted;
    this.input = new SmtpReader(connection::read);
    this.output = new SmtpWriter(this::transmit);
  }

  /**
   * Connects, takes the greeting and starts TLS as configured. Never falls back to clear text.
   *
   * @param stillWanted is run while the next hop keeps us waiting, and ends the wait by failing
   */
  static NextHop open(RelaySetup setup, StallTask.Work stillWanted) throws NextHopException {
    NextHop hop;
    try {
      hop =
          new NextHop(
              Connection.to(
                  setup.nextHop(), setup.get(RelaySettings.NEXT_HOP_TIMEOUT), stillWanted),
              stillWanted);
    } catch (IOException e) {
      throw new NextHopException(Reply.NEXT_HOP_DOWN, e);
    }
    try {
      hop.begin(setup);
      return hop;
    } catch (IOException e) {
      hop.close();
      throw new NextHopException(hop.greeting.negative() ? hop.greeting : Reply.NEXT_HOP_DOWN, e);
    }
  }

  Reply greeting() {
    return greeting;
  }

  Extensions extensions() {
    return extensions;
  }

  /** Whether a password is safe on this connection. */
  boolean confidential() throws IOException {
    return connection.confidential();
  }

  /** Says EHLO, whatever the client said, to learn the size limit; then HELO if that is refused. */
  Reply hello(String name) throws IOException {
    send("EHLO " + name);
    Reply reply = finalReply();
    if (reply.positive()) {
      extensions = Extensions.of(reply);
    } else if (reply.code() >= 500) {
      send("HELO " + name);
      reply = finalReply();
      extensions = reply.positive() ? Extensions.NONE : extensions;
    }
    return reply;
  }

  /** Whether it has hung up or spoken unasked, as a server does that is tired of waiting. */
  boolean gaveUp() {
    try {
      return input.readAhead(connection::readIfReady) || input.hasUnread();
    } catch (IOException reset) {
      return true;
    }
  }

  /** Sends a line and waits for its reply. */
  Reply ask(String line) throws IOException {
    send(line);
    return reply();
  }

  /** Queues a line. It leaves when a reply is wanted. */
  void send(String line) throws IOException {
    due++;
    output.line(line);
  }

  /** The next reply. */
  Reply reply() throws IOException {
    output.flush();
    try {
      Reply reply = Reply.read(input);
      due--;
      receptive = reply.positive() || (reply.negative() && reply.code() != Reply.CLOSING);
      return reply;
    } catch (IOException e) {
      throw new NextHopException(Reply.NEXT_HOP_LOST, e);
    }
  }

  /** Takes the text of the message, once DATA has been answered with 354. */
  OutputStream message() {
    inMessage = true;
    return output;
  }

  /**
   * Ends the message, which must be whole. Returns the next hop's verdict, which is awaited even if
   * the client leaves: the log must say what became of the message.
   */
  Reply endMessage() throws IOException {
    if (input.hasUnread()) {
      // Whatever it is, it was said before the message was complete, so it cannot accept it.
      throw new NextHopException(earlyRefusal(), new ProtocolException("reply out of turn"));
    }
    due++;
    output.endMessage();
    output.flush();
    inMessage = false;
    connection.meanwhile(null);
    Reply verdict = finalReply();
    connection.meanwhile(stillWanted);
    return verdict;
  }

  /** Says goodbye. Nothing is at stake any more, so a failure is none. */
  Reply quit() {
    try {
      return ask("QUIT");
    } catch (IOException e) {
      return Reply.BYE;
    } finally {
      receptive = false;
    }
  }

  /** For a reply that the protocol does not allow here: we can no longer be sure to be in step. */
  static NextHopException unexpected(Reply reply) {
    return new NextHopException(
        Reply.NEXT_HOP_LOST, new ProtocolException("unexpected reply " + reply.code()));
  }

  /** Hangs up; with QUIT where that would be read as a command, but not waiting for its reply. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      try (connection) {
        if (receptive && due == 0) {
          send("QUIT");
          output.flush();
        }
      } catch (IOException e) {
        RelayLog.noGoodbye(e);
      }
    }
  }

  boolean closed() {
    return closed;
  }

  private Reply finalReply() throws IOException {
    Reply reply = reply();
    if (!reply.positive() && !reply.negative()) {
      throw unexpected(reply);
    }
    return reply;
  }

  private void begin(RelaySetup setup) throws IOException {
    Optional<Tls> implicit = setup.nextHopTls(Tls.Mode.IMPLICIT);
    if (implicit.isPresent()) {
      connection.startTls(implicit.get().layer(), new byte[0]);
    }
    greeting = reply();
    require(greeting, "the connection");
    Optional<Tls> onRequest = setup.nextHopTls(Tls.Mode.STARTTLS);
    if (onRequest.isPresent()) {
      require(hello(setup.hostname()), "EHLO");
      if (!extensions.has("STARTTLS")) {
        throw new ProtocolException("it does not offer STARTTLS");
      }
      require(ask("STARTTLS"), "STARTTLS");
      // RFC 3207 section 4.2: nothing learnt in clear is kept.
      input.takeUnread();
      extensions = Extensions.NONE;
      receptive = false;
      connection.startTls(onRequest.get().layer(), new byte[0]);
      receptive = true;
    }
  }

  /** Fails, with words for the log, unless it has agreed to the request. */
  static void require(Reply reply, String request) throws ProtocolException {
    if (!reply.positive()) {
      throw new ProtocolException(
          "it refused " + request + ": " + reply.code() + " " + reply.lines().get(0));
    }
  }

  private void transmit(byte[] bytes, int offset, int length) throws NextHopException {
    try {
      connection.write(bytes, offset, length);
    } catch (IOException e) {
      boolean hungUp = inMessage && !(e instanceof SocketTimeoutException);
      throw new NextHopException(hungUp ? earlyRefusal() : Reply.NEXT_HOP_LOST, e);
    }
  }

  /** A server may refuse a message part way and hang up. The client should hear why. */
  private Reply earlyRefusal() {
    try {
      Reply reply = Reply.read(input);
      return reply.negative() ? reply : Reply.NEXT_HOP_LOST;
    } catch (IOException e) {
      return Reply.NEXT_HOP_LOST;
    }
  }
}
