package org.mailjustify.smtp;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.mailjustify.smtp.wire.Reply;
import org.mailjustify.smtp.wire.SmtpCommand;

/** Carries AUTH (RFC 4954) to the next hop, which alone judges it. Nothing is decoded or kept. */
final class Authentication {
  private static final Pattern RESPONSE = Pattern.compile("[A-Za-z0-9+/=]*|\\*");

  /**
   * The last reply of an exchange.
   *
   * @param ours whether it is our own refusal, of which the next hop keeps no count
   */
  record Conclusion(Reply reply, boolean ours) {}

  private Authentication() {}

  /** Whether a password would be safe on both connections. */
  static boolean possible(Client client, NextHop hop) throws IOException {
    return !client.owesTls() && client.confidential() && hop.confidential();
  }

  /** Carries the whole exchange. */
  static Conclusion exchange(SmtpCommand auth, Client client, NextHop hop) throws IOException {
    if (!possible(client, hop)) {
      return new Conclusion(Reply.ENCRYPTION_REQUIRED, true);
    }
    String mechanism = auth.argument().split(" ", 2)[0].toUpperCase(Locale.ROOT);
    if (!hop.extensions().mechanisms().contains(mechanism)) {
      return new Conclusion(Reply.UNKNOWN_MECHANISM, true);
    }
    Reply reply = hop.ask(auth.line());
    while (reply.code() == Reply.CHALLENGE) {
      client.tell(reply);
      String response = client.input().line();
      if (response.length() > SmtpCommand.LONGEST_RESPONSE) {
        return cancel(hop, Reply.AUTH_RESPONSE_TOO_LONG);
      }
      if (!RESPONSE.matcher(response).matches()) {
        return cancel(hop, Reply.BAD_AUTH_RESPONSE);
      }
      reply = hop.ask(response);
    }
    if (reply.code() == Reply.AUTHENTICATED) {
      client.authenticate();
    } else if (!reply.negative()) {
      throw NextHop.unexpected(reply);
    }
    return new Conclusion(reply, false);
  }

  /** What is not base64 stays here, so that an exchange is no tunnel for commands. */
  private static Conclusion cancel(NextHop hop, Reply why) throws IOException {
    Reply reply = hop.ask("*");
    if (!reply.negative()) {
      throw NextHop.unexpected(reply);
    }
    return reply.code() == Reply.CLOSING ? new Conclusion(reply, false) : new Conclusion(why, true);
  }
}
