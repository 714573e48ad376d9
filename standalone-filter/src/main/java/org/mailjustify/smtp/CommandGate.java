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
      case PROXY -> Optional.of(Reply.NOT_A_PROXY);
      default ->
          command.fault().or(() -> tooEarly(command, client)).or(() -> forbidden(command, client));
    };
  }

  /** RFC 3207 section 4, on a server that requires TLS. */
  private static Optional<Reply> tooEarly(SmtpCommand command, Client client) {
    return switch (command.verb()) {
      case AUTH, MAIL, RCPT, DATA, VRFY, EXPN, HELP, XFORWARD ->
          unless(!client.owesTls(), Reply.TLS_FIRST);
      default -> Optional.empty();
    };
  }

  private static Optional<Reply> forbidden(SmtpCommand command, Client client) {
    return switch (command.verb()) {
      case QUIT, RSET, NOOP, STARTTLS -> Optional.empty();
      case EHLO, HELO -> unless(!command.argument().isEmpty(), Reply.BAD_ARGUMENTS);
      case AUTH ->
          unless(client.hello().isPresent(), Reply.HELLO_FIRST)
              .or(() -> unless(!command.argument().isEmpty(), Reply.BAD_ARGUMENTS));
      case MAIL, RCPT, DATA ->
          client.owesHello()
              ? Optional.of(Reply.HELLO_FIRST)
              : unless(client.maySend(), Reply.AUTHENTICATION_REQUIRED);
      case VRFY, EXPN, HELP -> unless(client.maySend(), Reply.AUTHENTICATION_REQUIRED);
      case XFORWARD -> unless(client.listed(), Reply.NOT_AUTHORIZED);
      // It would let the client be anyone, on the strength of the next hop's trust in us.
      case XCLIENT -> Optional.of(Reply.NOT_AUTHORIZED);
      case BDAT, ETRN, TURN -> Optional.of(Reply.NOT_IMPLEMENTED);
      case PROXY, POST, GET, PUT, CONNECT, UNKNOWN -> Optional.of(Reply.UNKNOWN_COMMAND);
    };
  }

  private static Optional<Reply> unless(boolean allowed, Reply refusal) {
    return allowed ? Optional.empty() : Optional.of(refusal);
  }
}
