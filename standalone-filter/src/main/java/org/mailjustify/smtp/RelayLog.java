package org.mailjustify.smtp;

import java.io.IOException;
import java.net.InetAddress;
import java.util.Objects;
import org.mailjustify.mime.Printable;
import org.mailjustify.server.Address;
import org.mailjustify.server.Networks;
import org.mailjustify.server.Observer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** All that a session logs, beside each message's own line. No command or mail text is in it. */
final class RelayLog {
  private static final Logger LOG = LoggerFactory.getLogger(Relay.class);

  private RelayLog() {}

  static void nextHopFailed(Address nextHop, NextHopException failure, Observer observer) {
    observer.nextHopFailed();
    LOG.warn("next hop {} failed: {}", nextHop, cause(failure));
  }

  static void noProxyHeader(InetAddress proxy, IOException failure) {
    LOG.warn(
        "no PROXY header from {}, which is in proxies: {}", Networks.text(proxy), cause(failure));
  }

  static void notAProxy(InetAddress client) {
    LOG.warn("a PROXY line from {}, which is not in proxies", Networks.text(client));
  }

  static void noTls(InetAddress client, IOException failure) {
    LOG.info("no TLS with {}: {}", Networks.text(client), cause(failure));
  }

  static void brokenOff(InetAddress client, long bytes, IOException failure) {
    LOG.info(
        "{} broke off a message after {} bytes: {}", Networks.text(client), bytes, cause(failure));
  }

  static void noGoodbye(IOException failure) {
    LOG.debug("saying QUIT to the next hop: {}", cause(failure));
  }

  static void spoolUnreadable(IOException failure) {
    LOG.warn("cannot read the spool: {}", cause(failure));
  }

  /** It may quote a peer's reply or certificate, so only printable ASCII is kept. */
  private static String cause(IOException failure) {
    return Printable.phrase(Objects.requireNonNullElse(failure.getMessage(), "connection closed"));
  }
}
