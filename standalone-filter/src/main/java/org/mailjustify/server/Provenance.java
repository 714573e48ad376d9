package org.mailjustify.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells inbound mail that a program has handed back to sendmail(1), as a Sieve redirect, a .forward
 * pipe and spamc do, from a site's own. Both seem to come from this machine, but the trace fields
 * (RFC 5321 section 4.4, RFC 9228) show where the first has been.
 *
 * <p>Mail that came by SMTP is not judged: there the same fields are the marks of a site's own
 * hosts, aliases and lists.
 */
public final class Provenance {
  private static final String RECEIVED = "Received:";
  private static final String DELIVERED_TO = "Delivered-To:";

  /** A field is read no further: what a mail server writes there is far shorter. */
  private static final int LONGEST_FIELD = 1000;

  /** What Postfix's pickup(8) writes on mail from sendmail(1). */
  private static final Pattern PICKUP = received("by \\S+ \\([^()]*, from userid \\d+\\)");

  private static final Pattern HOP = received("from\\s");

  /** The client chooses the name after "from", so its address is sought in the comment. */
  private static final Pattern CLIENT =
      received("from \\S+\\s+\\([^()\\[]*\\[(?:IPv6:)?([\\p{XDigit}.:]+)]");

  /** Postfix names the protocol with a final A (RFC 3848, RFC 6531) if the client logged in. */
  private static final Pattern LOGGED_IN =
      Pattern.compile("\\sby \\S+ \\([^()]*\\) with (?:E|UTF8)SMTPS?A id \\w+(?:\\s+for <|;)");

  private static final Networks PRIVATE =
      Networks.SYNTAX.parser().apply("10.0.0.0/8, 172.16.0.0/12, 192.168.0.0/16, fc00::/7");

  private Provenance() {}

  /** Whether a message shows that it came from sendmail(1), and from elsewhere before that. */
  static boolean cameBack(byte[] message) {
    List<String> newest = trace(message, 1);
    return !newest.isEmpty() && PICKUP.matcher(newest.get(0)).lookingAt() && hasTravelled(message);
  }

  /**
   * Whether a message that is known to come from sendmail(1) had been delivered before, or taken
   * from a client that may be a stranger. A user who logged in is none, and nor are private
   * networks.
   */
  public static boolean hasTravelled(byte[] message) {
    boolean fromLoopback = false;
    boolean fromPrivateNetwork = false;
    for (String field : trace(message, Integer.MAX_VALUE)) {
      if (field.regionMatches(true, 0, DELIVERED_TO, 0, DELIVERED_TO.length())) {
        return true;
      }
      if (!HOP.matcher(field).lookingAt()) {
        continue;
      }
      if (LOGGED_IN.matcher(field).find()) {
        return false;
      }
      Optional<InetAddress> client = client(field);
      if (client.filter(InetAddress::isLoopbackAddress).isPresent()) {
        fromLoopback = true; // a scanner, fetchmail or a tunnel: it vouches for nobody
      } else if (client.filter(PRIVATE::contains).isPresent()) {
        fromPrivateNetwork = true;
      } else {
        return true;
      }
    }
    return fromLoopback && !fromPrivateNetwork;
  }

  private static Optional<InetAddress> client(String field) {
    Matcher client = CLIENT.matcher(field);
    return client.lookingAt() ? Networks.literal(client.group(1)) : Optional.empty();
  }

  private static Pattern received(String value) {
    return Pattern.compile(RECEIVED + "\\s*" + value, CASE_INSENSITIVE);
  }

  /** The first so many trace fields, which are the newest. */
  private static List<String> trace(byte[] message, int most) {
    List<String> fields = new ArrayList<>();
    int start = 0;
    while (fields.size() < most && start < message.length && message[start] > ' ') {
      int end = endOfField(message, start);
      if (has(message, start, RECEIVED) || has(message, start, DELIVERED_TO)) {
        fields.add(new String(message, start, Math.min(end - start, LONGEST_FIELD), ISO_8859_1));
      }
      start = end;
    }
    return fields;
  }

  private static int endOfField(byte[] message, int start) {
    for (int at = start + 1; at < message.length; at++) {
      if (message[at - 1] == '\n' && message[at] != ' ' && message[at] != '\t') {
        return at;
      }
    }
    return message.length;
  }

  private static boolean has(byte[] message, int at, String name) {
    for (int i = 0; i < name.length(); i++) {
      if (at + i == message.length || (message[at + i] | 0x20) != (name.charAt(i) | 0x20)) {
        return false;
      }
    }
    return true;
  }
}
