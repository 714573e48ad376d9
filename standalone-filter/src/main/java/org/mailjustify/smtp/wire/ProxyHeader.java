package org.mailjustify.smtp.wire;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ProtocolException;
import java.util.Optional;
import org.mailjustify.server.Networks;

/**
 * The header in which a load balancer names its client, before the first byte of SMTP or TLS:
 * HAProxy's PROXY protocol, as text (version 1, section 2.1 of its specification) or binary
 * (version 2, section 2.2).
 */
public final class ProxyHeader {
  private static final String TEXT_SIGNATURE = "PROXY ";
  private static final String BINARY_SIGNATURE = "\r\n\r\n\0\r\nQUIT\n";
  private static final int LONGEST_TEXT = 107;

  // The version in the high four bits, and the command in the low.
  private static final int LOCAL = 0x20;
  private static final int PROXY = 0x21;

  // The family in the high four bits, and the transport in the low.
  private static final int UNSPECIFIED = 0x00;
  private static final int TCP4 = 0x11;
  private static final int TCP6 = 0x21;
  private static final int UNIX_STREAM = 0x31;

  private ProxyHeader() {}

  /**
   * Reads the header and nothing after it. Returns the client's address, or nothing where the proxy
   * speaks for itself, as in a health check, or its client has no IP address.
   *
   * @throws ProtocolException at the first byte that shows it to be no such header
   */
  public static Optional<InetAddress> read(SmtpReader input) throws IOException {
    int first = input.next();
    boolean text = first == TEXT_SIGNATURE.charAt(0);
    String signature = text ? TEXT_SIGNATURE : BINARY_SIGNATURE;
    for (int i = 0; i < signature.length(); i++) {
      require(
          (i == 0 ? first : input.next()) == signature.charAt(i), "it began with something else");
    }
    return text ? text(input) : binary(input);
  }

  private static Optional<InetAddress> text(SmtpReader input) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next; (next = input.next()) != '\r'; ) {
      line.append((char) next);
      require(next != '\n', "its line does not end in CRLF");
      require(TEXT_SIGNATURE.length() + line.length() + 2 <= LONGEST_TEXT, "its line is too long");
    }
    require(input.next() == '\n', "its line does not end in CRLF");
    String[] fields = line.toString().split(" ", -1);
    if (fields[0].equals("UNKNOWN")) {
      return Optional.empty();
    }
    boolean ipv6 = fields[0].equals("TCP6");
    require(ipv6 || fields[0].equals("TCP4"), "it names an unknown protocol");
    require(fields.length == 5, "it does not have two addresses and two ports");
    require(isAddress(fields[1], ipv6) && isAddress(fields[2], ipv6), "an address is malformed");
    require(isPort(fields[3]) && isPort(fields[4]), "a port is malformed");
    return Networks.literal(fields[1]);
  }

  private static Optional<InetAddress> binary(SmtpReader input) throws IOException {
    int command = input.next();
    require(command == LOCAL || command == PROXY, "its version or command is unknown");
    int protocol = input.next();
    int length = (input.next() << 8) | input.next();
    byte[] source = new byte[command == LOCAL ? 0 : addressLength(protocol)];
    require(source.length == 0 || length >= 2 * source.length + 4, "its addresses are cut short");
    for (int i = 0; i < length; i++) {
      int next = input.next(); // after the source: the destination, the ports and any extensions
      if (i < source.length) {
        source[i] = (byte) next;
      }
    }
    return source.length == 0 ? Optional.empty() : Optional.of(InetAddress.getByAddress(source));
  }

  private static int addressLength(int protocol) throws ProtocolException {
    return switch (protocol) {
      case TCP4 -> 4;
      case TCP6 -> 16;
      case UNSPECIFIED, UNIX_STREAM -> 0;
      default -> throw new ProtocolException("it names an unknown protocol");
    };
  }

  private static boolean isAddress(String field, boolean ipv6) {
    return field.contains(":") == ipv6 && Networks.literal(field).isPresent();
  }

  private static boolean isPort(String field) {
    return !field.isEmpty()
        && field.length() <= 5
        && field.chars().allMatch(digit -> digit >= '0' && digit <= '9')
        && Integer.parseInt(field) <= 65_535;
  }

  private static void require(boolean holds, String otherwise) throws ProtocolException {
    if (!holds) {
      throw new ProtocolException(otherwise);
    }
  }
}
