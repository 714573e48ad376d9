package org.mailjustify.smtp;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mailjustify.smtp.wire.Reply;
import org.mailjustify.smtp.wire.SmtpCommand;

/** Carries AUTH (RFC 4954) to the next hop, which alone judges it. Nothing is decoded or kept. */
final class Authentication {
  private static final Pattern RESPONSE = Pattern.compile("[A-Za-z0-9+/=]*|\\*");

  private Authentication() {}

  /** Whether a password would be safe on both connections. */
  static boolean possible(Client client, NextHop hop) throws IOException {
    return client.connection().confidential() && hop.confidential();
  }

  /** Carries the whole exchange, and returns its last reply. */
  static Reply exchange(SmtpCommand auth, Client client, NextHop hop) throws IOException {
    if (!possible(client, hop)) {
      return Reply.ENCRYPTION_REQUIRED;
    }
    String mechanism = auth.argument().split(" ", 2)[0].toUpperCase(Locale.ROOT);
    if (!hop.extensions().mechanisms().contains(mechanism)) {
      return Reply.UNKNOWN_MECHANISM;
    }
    Reply reply = hop.ask(auth.line());
    while (reply.code() == Reply.CHALLENGE) {
      client.tell(reply);
      Optional<String> response = client.input().line().filter(RESPONSE.asMatchPredicate());
      if (response.isEmpty()) {
        return cancel(hop);
      }
      reply = hop.ask(response.get());
    }
    if (reply.code() == Reply.AUTHENTICATED) {
      client.authenticate();
    } else if (!reply.negative()) {
      throw NextHop.unexpected(reply);
    }
    return reply;
  }

  /** What is not base64 stays here, so that an exchange is no tunnel for commands. */
  private static Reply cancel(NextHop hop) throws IOException {
    Reply reply = hop.ask("*");
    if (!reply.negative()) {
      throw NextHop.unexpected(reply);
    }
    return reply.code() == Reply.CLOSING ? reply : Reply.BAD_AUTH_RESPONSE;
  }
}
