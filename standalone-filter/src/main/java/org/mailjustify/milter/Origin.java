package org.mailjustify.milter;

import java.net.InetAddress;
import java.net.ProtocolException;
import java.util.Optional;
import org.mailjustify.server.Networks;

/**
 * Where the mail server says that its mail comes from.
 *
 * @param address its SMTP client's
 * @param isSendmail whether the client is one that Postfix makes up for mail from sendmail(1)
 */
record Origin(Optional<InetAddress> address, boolean isSendmail) {
  static final Origin UNKNOWN = new Origin(Optional.empty(), false);

  private static final String IPV6_TAG = "IPv6:";

  /** Reads a host name, a family, and for most families a port and an address. */
  static Origin of(Packet connect) throws ProtocolException {
    connect.bytes();
    int family = connect.int8();
    if (family == 'L') {
      // A Unix socket is on this machine.
      return new Origin(Optional.of(InetAddress.getLoopbackAddress()), false);
    }
    if (family != '4' && family != '6') {
      return UNKNOWN;
    }
    int port = connect.int16();
    String text = connect.text();
    boolean tagged = text.regionMatches(true, 0, IPV6_TAG, 0, IPV6_TAG.length());
    Optional<InetAddress> address =
        Networks.literal(tagged ? text.substring(IPV6_TAG.length()) : text);
    // No real client has port 0.
    return new Origin(
        address, port == 0 && address.filter(InetAddress::isLoopbackAddress).isPresent());
  }
}
