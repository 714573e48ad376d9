package org.mailjustify.smtp;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mailjustify.smtp.wire.Reply;
import org.mailjustify.smtp.wire.SmtpCommand;

/**
 * A session's way to the next hop, which may outlast a connection: we hang up to break a message
 * off, and a next hop hangs up when we hold one too long. A new connection is brought to where the
 * client believes itself to be. That cannot be done for a client that has logged in, since we keep
 * no credentials.
 */
final class NextHopLink implements AutoCloseable {
  private final Client client;
  private final RelaySetup setup;
  private @Nullable NextHop hop;

  NextHopLink(Client client, RelaySetup setup) {
    this.client = client;
    this.setup = setup;
  }

  /** Whether there is a connection now. */
  boolean up() {
    return hop != null && !hop.closed();
  }

  /** Whether another connection could take the place of this one. */
  boolean renewable() {
    return !client.authenticated();
  }

  /** The connection, made if need be. */
  NextHop hop() throws NextHopException {
    if (hop == null) {
      hop = NextHop.open(setup, client::requireWaiting);
    }
    return hop.closed() ? reconnect() : hop;
  }

  /**
   * Repeats a transaction on a new connection, as far as the 354. The old one has seen no final
   * dot, so this makes no duplicate. Any refusal is a failure: the client was told otherwise.
   */
  NextHop renew(SmtpTransaction transaction) throws NextHopException {
    close();
    NextHop next = reconnect();
    try {
      for (SmtpCommand command : transaction.commands()) {
        NextHop.require(next.ask(command.line()), command.verb() + " the second time");
      }
      Reply reply = next.ask("DATA");
      if (reply.code() != Reply.START_INPUT) {
        throw NextHop.unexpected(reply);
      }
      return next;
    } catch (IOException e) {
      close();
      throw new NextHopException(Reply.NEXT_HOP_LOST, e);
    }
  }

  @Override
  public void close() {
    if (hop != null) {
      hop.close();
    }
  }

  /** Whatever goes wrong is temporary: the client would take a 5xx for a verdict on its mail. */
  private NextHop reconnect() throws NextHopException {
    try {
      if (!renewable()) {
        throw new IOException("a login cannot move to a new connection");
      }
      hop = NextHop.open(setup, client::requireWaiting);
      Optional<SmtpCommand> hello = client.hello();
      if (hello.isPresent()) {
        NextHop.require(hop.hello(hello.get().argument()), "EHLO the second time");
      }
      return hop;
    } catch (IOException e) {
      close();
      throw new NextHopException(Reply.NEXT_HOP_LOST, e);
    }
  }
}
