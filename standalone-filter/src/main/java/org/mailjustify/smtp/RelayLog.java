package org.mailjustify.smtp;

import java.io.IOException;
import java.net.InetAddress;
import java.util.Objects;
import org.mailjustify.mime.Printable;
import org.mailjustify.server.Address;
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

  static void noTls(InetAddress client, IOException failure) {
    LOG.info("no TLS with {}: {}", client.getHostAddress(), cause(failure));
  }

  static void brokenOff(InetAddress client, long bytes, IOException failure) {
    LOG.info(
        "{} broke off a message after {} bytes: {}",
        client.getHostAddress(),
        bytes,
        cause(failure));
  }

  static void spoolUnreadable(IOException failure) {
    LOG.warn("cannot read the spool: {}", cause(failure));
  }

  /** It may quote a peer's reply or certificate, so only printable ASCII is kept. */
  private static String cause(IOException failure) {
    return Printable.phrase(Objects.requireNonNullElse(failure.getMessage(), "connection closed"));
  }
}
