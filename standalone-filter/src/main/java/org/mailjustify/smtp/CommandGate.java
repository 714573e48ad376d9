package org.mailjustify.smtp;

import java.util.Optional;
import org.mailjustify.smtp.wire.Reply;
import org.mailjustify.smtp.wire.SmtpCommand;

/** Decides which commands go no further than us. On all others the next hop has the say. */
final class CommandGate {
  private CommandGate() {}

  /** Our own refusal of a command, if it must not be carried out. */
  static Optional<Reply> refusal(SmtpCommand command, Client client) {
    return switch (command.verb()) {
      case POST, GET, PUT, CONNECT -> Optional.of(Reply.NOT_SMTP);
      default -> command.fault().or(() -> forbidden(command, client));
    };
  }

  private static Optional<Reply> forbidden(SmtpCommand command, Client client) {
    return switch (command.verb()) {
      case QUIT, RSET, NOOP, STARTTLS -> Optional.empty();
      case EHLO, HELO -> unless(!command.argument().isEmpty(), Reply.BAD_ARGUMENTS);
      case AUTH -> unless(client.hello().isPresent(), Reply.HELLO_FIRST);
      case MAIL, RCPT, DATA ->
          client.hello().isEmpty()
              ? Optional.of(Reply.HELLO_FIRST)
              : unless(client.maySend(), Reply.AUTHENTICATION_REQUIRED);
      case VRFY, EXPN, HELP -> unless(client.maySend(), Reply.AUTHENTICATION_REQUIRED);
      case XFORWARD -> unless(client.listed(), Reply.NOT_AUTHORIZED);
      // It would let the client be anyone, on the strength of the next hop's trust in us.
      case XCLIENT -> Optional.of(Reply.NOT_AUTHORIZED);
      case POST, GET, PUT, CONNECT, UNKNOWN -> Optional.of(Reply.NOT_IMPLEMENTED);
    };
  }

  private static Optional<Reply> unless(boolean allowed, Reply refusal) {
    return allowed ? Optional.empty() : Optional.of(refusal);
  }
}
