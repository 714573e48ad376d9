package org.mailjustify.server;

import java.math.BigInteger;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mailjustify.settings.Syntax;

/** A list of IPv4 and IPv6 networks in CIDR notation. Names are never looked up. */
public final class Networks {
  /** This machine alone, as a user would write it. */
  public static final String LOOPBACK = "127.0.0.0/8, ::1";

  /** Networks and single addresses, divided by commas or spaces. May be empty. */
  public static final Syntax<Networks> SYNTAX =
      new Syntax<>(
          "CIDR,...",
          "a list of networks such as 192.0.2.0/24, 2001:db8::/32",
          List.of(),
          Networks::new);

  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");

  private final List<Network> networks;

  private Networks(String text) {
    networks =
        Pattern.compile("[,\\s]+")
            .splitAsStream(text)
            .filter(entry -> !entry.isEmpty())
            .map(Network::parse)
            .toList();
  }

  /** Reads a numeric address, IPv6 with or without brackets; empty if the text is none. */
  public static Optional<InetAddress> literal(String text) {
    boolean ipv6 = text.contains(":");
    if (!ipv6 && !IPV4.matcher(text).matches()) {
      return Optional.empty();
    }
    try {
      // In brackets, text that is not an address fails instead of going to the resolver.
      return Optional.of(
          InetAddress.getByName(ipv6 && !text.startsWith("[") ? "[" + text + "]" : text));
    } catch (UnknownHostException e) {
      return Optional.empty();
    }
  }

  /** An address as mail servers log it: IPv6 in its short form (RFC 5952), and without a zone. */
  public static String text(InetAddress address) {
    String full = address.getHostAddress();
    if (!(address instanceof Inet6Address)) {
      return full;
    }
    int zone = full.indexOf('%');
    String groups = ":" + (zone < 0 ? full : full.substring(0, zone)) + ":";
    for (int count = 8; count >= 2; count--) {
      String zeros = ":0".repeat(count) + ":";
      int at = groups.indexOf(zeros);
      if (at >= 0) {
        int end = at + zeros.length();
        return groups.substring(Math.min(1, at), at)
            + "::"
            + groups.substring(end, Math.max(end, groups.length() - 1));
      }
    }
    return groups.substring(1, groups.length() - 1);
  }

  /** Whether any of the networks holds the address. */
  public boolean contains(InetAddress address) {
    return networks.stream().anyMatch(network -> network.contains(address));
  }

  private record Network(InetAddress base, int hostBits) {
    static Network parse(String text) {
      int slash = text.indexOf('/');
      InetAddress base =
          literal(slash < 0 ? text : text.substring(0, slash))
              .orElseThrow(IllegalArgumentException::new);
      int bits = base.getAddress().length * Byte.SIZE;
      int prefix = slash < 0 ? bits : Integer.parseInt(text.substring(slash + 1));
      if (prefix < 0 || prefix > bits) {
        throw new IllegalArgumentException();
      }
      return new Network(base, bits - prefix);
    }

    boolean contains(InetAddress address) {
      return address.getAddress().length == base.getAddress().length
          && prefixOf(address).equals(prefixOf(base));
    }

    private BigInteger prefixOf(InetAddress address) {
      return new BigInteger(1, address.getAddress()).shiftRight(hostBits);
    }
  }
}
