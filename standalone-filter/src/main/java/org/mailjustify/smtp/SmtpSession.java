package org.mailjustify.smtp;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mailjustify.server.Filter;
import org.mailjustify.smtp.tls.Tls;
import org.mailjustify.smtp.wire.Reply;
import org.mailjustify.smtp.wire.SmtpCommand;
import org.mailjustify.smtp.wire.SmtpCommand.Verb;

/**
 * The dialogue with one client. Each command gets one reply, in order, and our state changes only
 * when the next hop has agreed. Nothing is ever sent twice: when in doubt we say 421 and hang up,
 * and the client, which still has the message, tries again.
 */
final class SmtpSession {
  private static final int MOST_ERRORS = 20;

  /** The commands that another may follow before their reply (RFC 2920 section 3.1). */
  private static final Set<Verb> PIPELINED =
      EnumSet.of(Verb.MAIL, Verb.RCPT, Verb.RSET, Verb.XFORWARD);

  private final Client client;
  private final RelaySetup setup;
  private final Filter filter;

  /** Sent to the next hop and not yet answered. Empty whenever we wait for the client. */
  private final Queue<SmtpCommand> unanswered = new ArrayDeque<>();

  private @Nullable NextHop hop;
  private @Nullable SmtpTransaction transaction;
  private int errors;
  private boolean over;

  SmtpSession(Client client, RelaySetup setup, Filter filter) {
    this.client = client;
    this.setup = setup;
    this.filter = filter;
  }

  /** Serves the client to the end. */
  void run() throws IOException {
    try {
      Optional<Tls> implicit = setup.clientTls(Tls.Mode.IMPLICIT);
      if (implicit.isPresent() && !secure(implicit.get())) {
        return;
      }
      tell(hop().greeting());
      while (!over) {
        serveCommand();
      }
    } catch (NextHopException e) {
      RelayLog.nextHopFailed(setup.nextHop(), e, filter.observer());
      tell(e.reply());
    } catch (SocketTimeoutException e) {
      tell(client.connection().stopping() ? Reply.STOPPING : Reply.TIMED_OUT);
    } catch (RuntimeException | OutOfMemoryError e) {
      tell(Reply.LOCAL_FAILURE);
      client.flush();
      throw e;
    } finally {
      if (hop != null) {
        hop.close();
      }
    }
    client.flush();
  }

  private void serveCommand() throws IOException {
    Optional<SmtpCommand> command = client.input().line().map(SmtpCommand::parse);
    Optional<Reply> refusal =
        command.isEmpty()
            ? Optional.of(Reply.LINE_TOO_LONG)
            : CommandGate.refusal(command.get(), client);
    if (refusal.isPresent() || !mayJoinBatch(command.get())) {
      settle();
    }
    if (over) {
      return;
    }
    if (refusal.isPresent()) {
      tell(++errors < MOST_ERRORS ? refusal.get() : Reply.TOO_MANY_ERRORS);
    } else {
      carryOut(command.get());
    }
  }

  /** Whether what we do with the command cannot depend on replies that are still to come. */
  private boolean mayJoinBatch(SmtpCommand command) {
    return (PIPELINED.contains(command.verb()) || command.verb() == Verb.DATA)
        && !client.connection().stopping()
        && !isOneRecipientTooMany(command);
  }

  private boolean isOneRecipientTooMany(SmtpCommand command) {
    int accepted = transaction == null ? 0 : transaction.recipientCount();
    return command.verb() == Verb.RCPT
        && accepted + unanswered.size() >= setup.get(RelaySettings.MAX_RECIPIENTS);
  }

  private void carryOut(SmtpCommand command) throws IOException {
    if (command.verb() == Verb.QUIT) {
      tell(hop == null ? Reply.BYE : hop.quit());
      over = true;
    } else if (transaction == null && unanswered.isEmpty() && client.connection().stopping()) {
      tell(Reply.STOPPING);
    } else if (isOneRecipientTooMany(command)) {
      tell(Reply.TOO_MANY_RECIPIENTS);
    } else {
      switch (command.verb()) {
        case EHLO, HELO -> hello(command);
        case STARTTLS -> startTls(command);
        case AUTH ->
            tell(fresh() ? Authentication.exchange(command, client, hop()) : Reply.BAD_SEQUENCE);
        default -> forward(command);
      }
    }
  }

  /** Sends a command on; in one batch with those behind it, where both sides pipeline. */
  private void forward(SmtpCommand command) throws IOException {
    hop().send(command.line());
    unanswered.add(command);
    if (!(client.input().hasLine()
        && PIPELINED.contains(command.verb())
        && hop().extensions().has("PIPELINING"))) {
      settle();
    }
  }

  /** Passes on the replies that are due, and follows the next hop's state by them. */
  private void settle() throws IOException {
    while (!over && !unanswered.isEmpty()) {
      SmtpCommand command = unanswered.remove();
      Reply reply = hop().reply();
      boolean data = command.verb() == Verb.DATA;
      if (!reply.negative() && !(data ? reply.code() == Reply.START_INPUT : reply.positive())) {
        throw NextHop.unexpected(reply);
      }
      if (data && !reply.negative()) {
        transfer(reply);
      } else {
        if (reply.positive()) {
          follow(command);
        }
        tell(reply);
      }
    }
  }

  private void follow(SmtpCommand accepted) {
    if (accepted.verb() == Verb.MAIL) {
      setTransaction(new SmtpTransaction(accepted));
    } else if (accepted.verb() == Verb.RSET) {
      setTransaction(null);
    } else if (accepted.verb() == Verb.RCPT && transaction != null) {
      transaction.add(accepted);
    }
  }

  private void transfer(Reply goAhead) throws IOException {
    SmtpTransaction current = transaction;
    if (current == null) {
      throw NextHop.unexpected(goAhead);
    }
    NextHop receiver = hop();
    tell(goAhead);
    tell(MessageTransfer.carry(client, receiver, current, setup, filter));
    client.flush(); // at once: until the client has heard, a failure makes a duplicate
    setTransaction(null);
    errors = 0;
    if (receiver.closed()) {
      hop = null;
    }
  }

  private void hello(SmtpCommand command) throws IOException {
    Reply reply = hop().hello(command.argument());
    if (reply.negative()) {
      tell(reply);
      return;
    }
    setTransaction(null);
    client.greeted(command);
    List<String> lines = new ArrayList<>(reply.lines().subList(0, 1));
    if (command.verb() == Verb.EHLO) {
      boolean auth = Authentication.possible(client, hop());
      lines.addAll(hop().extensions().offer(client.listed(), auth, tlsOnOffer().isPresent()));
    }
    tell(new Reply(reply.code(), lines));
  }

  private void startTls(SmtpCommand command) throws IOException {
    Optional<Tls> tls = tlsOnOffer();
    if (tls.isEmpty()) {
      tell(client.connection().encrypted() ? Reply.BAD_SEQUENCE : Reply.NOT_IMPLEMENTED);
    } else if (!command.argument().isEmpty()) {
      tell(Reply.BAD_ARGUMENTS);
    } else if (!fresh()) {
      tell(Reply.BAD_SEQUENCE); // the next hop could not be made to forget a login
    } else {
      tell(Reply.READY_FOR_TLS);
      over = !secure(tls.get());
    }
  }

  private Optional<Tls> tlsOnOffer() {
    return setup.clientTls(Tls.Mode.STARTTLS).filter(tls -> !client.connection().encrypted());
  }

  private boolean secure(Tls tls) {
    try {
      client.startTls(tls);
      return true;
    } catch (IOException e) {
      RelayLog.noTls(client.address(), e);
      return false;
    }
  }

  private boolean fresh() {
    return transaction == null && !client.authenticated();
  }

  /** The next hop. Breaking off a message costs the connection, and the next command a new one. */
  private NextHop hop() throws IOException {
    if (hop == null) {
      if (client.authenticated()) {
        throw new NextHopException(
            Reply.NEXT_HOP_LOST, new IOException("a login cannot move to a new connection"));
      }
      hop = NextHop.open(setup);
      if (client.hello().isPresent()) {
        hop.resume(client.hello().get().argument());
      }
    }
    return hop;
  }

  private void setTransaction(@Nullable SmtpTransaction current) {
    transaction = current;
    client.connection().busy(current != null);
  }

  private void tell(Reply reply) throws IOException {
    client.tell(reply);
    over |= reply.code() == Reply.CLOSING;
  }
}
