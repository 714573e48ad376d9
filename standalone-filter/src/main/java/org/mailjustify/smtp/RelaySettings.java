package org.mailjustify.smtp;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.mailjustify.server.Address;
import org.mailjustify.server.ConnectionLimits;
import org.mailjustify.server.Networks;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Syntax;
import org.mailjustify.smtp.tls.Tls;

/** The keys of the {@code [relay]} table. */
final class RelaySettings {
  private static final Syntax<Optional<Path>> FILE =
      new Syntax<>(
          "FILE",
          "the path of a PEM file",
          List.of(),
          text -> text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text)));

  private static final Syntax<Optional<String>> NAME =
      new Syntax<>("NAME", "a host name such as mail.example.org", List.of(), RelaySettings::name);

  static final Setting<Address.Tcp> LISTEN =
      new Setting<>("listen", Address.TCP, "127.0.0.1:10025", "Where the relay takes mail.");

  static final Setting<Optional<Address.Tcp>> NEXT_HOP =
      new Setting<>(
          "next-hop",
          Address.OPTIONAL_TCP,
          "",
          "The SMTP server that gets all mail. The relay does not start without one.");

  static final Setting<Networks> NETWORKS =
      new Setting<>(
          "networks",
          Networks.SYNTAX,
          Networks.LOOPBACK,
          "Clients that may send mail without AUTH, and may use XFORWARD.");

  static final Setting<Networks> PROXIES =
      new Setting<>(
          "proxies",
          Networks.SYNTAX,
          "",
          "Load balancers. Each of their connections must open with a PROXY header, which names the client.");

  static final Setting<Optional<String>> HOSTNAME =
      new Setting<>(
          "hostname", NAME, "", "Our name in the Received header. If empty, the machine's name.");

  static final Setting<Boolean> RECEIVED_HEADER =
      new Setting<>(
          "received-header", Syntax.SWITCH, "true", "Whether mail gains a Received header.");

  static final Setting<Tls.Mode> TLS =
      new Setting<>(
          "tls",
          Syntax.oneOf(Tls.Mode.STARTTLS, Tls.Mode.IMPLICIT),
          "starttls",
          "How clients get TLS once tls-certificate is set: on request, or from the first byte.");

  static final Setting<Optional<Path>> TLS_CERTIFICATE =
      new Setting<>(
          "tls-certificate",
          FILE,
          "",
          "Our certificate, followed by its chain. If empty, clients get no TLS.");

  static final Setting<Optional<Path>> TLS_KEY =
      new Setting<>(
          "tls-key",
          FILE,
          "",
          "The certificate's private key. If empty, it is read from the certificate's file.");

  static final Setting<Boolean> REQUIRE_TLS =
      new Setting<>(
          "require-tls",
          Syntax.SWITCH,
          "false",
          "Whether MAIL and AUTH are refused before STARTTLS, to clients in networks too.");

  static final Setting<Tls.Mode> NEXT_HOP_TLS =
      new Setting<>(
          "next-hop-tls",
          Syntax.oneOf(Tls.Mode.values()),
          "none",
          "TLS to the next hop. Its certificate and name are verified, or no mail is sent.");

  static final Setting<Optional<Path>> NEXT_HOP_CA =
      new Setting<>(
          "next-hop-ca",
          FILE,
          "",
          "The certificates trusted for the next hop. If empty, those that Java trusts.");

  static final Setting<Duration> TIMEOUT =
      new Setting<>(
          "timeout", ConnectionLimits.TIME, "5m", "How long a client may keep us waiting.");

  static final Setting<Duration> NEXT_HOP_TIMEOUT =
      new Setting<>(
          "next-hop-timeout",
          ConnectionLimits.TIME,
          "10m",
          "How long the next hop may keep us waiting.");

  /** Half of what Postfix allows under stress. */
  static final Setting<Duration> MAX_HOLD =
      new Setting<>(
          "max-hold",
          ConnectionLimits.TIME,
          "5s",
          "How long the message of a client that has logged in is held back to be justified. Keep it well under the next hop's time-out.");

  static final Setting<Integer> MAX_CONNECTIONS =
      new Setting<>(
          "max-connections",
          Syntax.range(1, 10_000),
          "256",
          "Clients served at once. Others are told to try later.");

  static final Setting<Integer> MAX_RECIPIENTS =
      new Setting<>(
          "max-recipients",
          Syntax.range(1, 100_000),
          "1000",
          "Recipients of one message. The client is told to send to the rest separately.");

  static final Setting<Integer> MAX_HOPS =
      new Setting<>(
          "max-hops",
          Syntax.range(1, 1000),
          "50",
          "A message that comes with this many Received headers is in a loop, and is refused.");

  static final List<Setting<?>> ALL =
      List.of(
          LISTEN,
          NEXT_HOP,
          NETWORKS,
          PROXIES,
          HOSTNAME,
          RECEIVED_HEADER,
          TLS,
          TLS_CERTIFICATE,
          TLS_KEY,
          REQUIRE_TLS,
          NEXT_HOP_TLS,
          NEXT_HOP_CA,
          TIMEOUT,
          NEXT_HOP_TIMEOUT,
          MAX_HOLD,
          MAX_CONNECTIONS,
          MAX_RECIPIENTS,
          MAX_HOPS);

  private RelaySettings() {}

  private static Optional<String> name(String text) {
    if (!text.matches("[\\w.-]{0,255}")) {
      throw new IllegalArgumentException();
    }
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }
}
