package org.mailjustify.smtp;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.settings.Settings;

/** TLS on both sides, and the settings that can be wrong only together. */
class TlsTest extends RelayFixture {
  private static Identity ours;
  private static Identity other;

  @BeforeAll
  static void makeCertificates(@TempDir Path folder) throws Exception {
    ours = Identity.create(folder, "ours");
    other = Identity.create(folder, "other");
  }

  @Test
  void startTlsDropsWhatCameBehindItAndForgetsTheGreeting() throws IOException {
    Peer client = client(withCertificate("received-header=true"));
    assertThat(client.ask("EHLO client.test")).contains("STARTTLS");
    assertThat(client.ask("STARTTLS\r\nNOOP injected")).startsWith("220");
    client.startTls(ours.context(), true);

    assertThat(client.ask("MAIL FROM:<>")).startsWith("503");
    assertThat(client.ask("EHLO client.test")).doesNotContain("STARTTLS");
    assertThat(client.ask("STARTTLS")).startsWith("503");
    assertThat(client.send(MESSAGE)).startsWith("250");
    assertThat(hop.messages.get(0)).contains("with ESMTPS;").endsWith(justified(MESSAGE));
    assertThat(hop.commands).doesNotContain("NOOP injected", "STARTTLS");
  }

  @Test
  void startTlsCannotAdoptATransactionBegunInClear() throws IOException {
    Peer client = client(withCertificate());
    client.ask("MAIL FROM:<>");
    assertThat(client.ask("STARTTLS")).startsWith("503");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TLSv1.2", "TLSv1.3"})
  void clientIsToldOfATimeOutAndOfAStopThroughTls(String version) throws IOException {
    start(withCertificate("tls=implicit"));
    // This one first, so that the time-out below need not allow for a first, slow handshake.
    Peer idle = secureClient(ours, version);
    relay.reload(settings(withCertificate("tls=implicit", "timeout=2s")));
    assertThat(secureClient(ours, version).reply()).startsWith("421 4.4.2");
    relay.close();
    assertThat(idle.reply()).startsWith("421 4.3.2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TLSv1.2", "TLSv1.3"})
  void clientOfASlowNextHopIsKeptUntilItHangsUp(String version) throws IOException {
    hop.on(
        "NOOP slow",
        relay -> {
          Thread.sleep(1500);
          relay.write("250 at last\r\n");
        });
    hop.on("NOOP never", relay -> {});
    start(withCertificate("tls=implicit"));
    Peer client = secureClient(ours, version);
    assertThat(client.ask("NOOP slow")).isEqualTo("250 at last");
    client.write("NOOP never\r\n");
    client.close();
    await().until(() -> log().contains("no answer before the client hung up"));
  }

  @Test
  void startTlsIsNotOfferedAfterALogin() throws IOException {
    Peer client = user(withCertificate());
    assertThat(client.ask("EHLO client.test")).doesNotContain("STARTTLS");
    assertThat(client.ask("STARTTLS")).startsWith("503");
  }

  @Test
  void requiredTlsComesBeforeMailAndPasswords() throws IOException {
    hop.offer("AUTH PLAIN");
    Peer client = client(withCertificate("require-tls=true"));
    assertThat(client.ask("EHLO client.test")).contains("STARTTLS").doesNotContain("AUTH");
    for (String command : List.of("MAIL FROM:<>", "RCPT TO:<b@x>", "DATA", "VRFY b", LOG_IN)) {
      assertThat(client.ask(command)).startsWith("530 5.7.0 Must issue a STARTTLS");
    }
    assertThat(hop.commands).containsOnly("EHLO client.test");

    client.ask("STARTTLS");
    client.startTls(ours.context(), true);
    assertThat(client.ask("EHLO client.test")).contains("AUTH PLAIN");
    assertThat(client.send(NOTE)).startsWith("250");
  }

  @Test
  void clearTextAtAnImplicitPortNeverReachesTheNextHop() throws IOException {
    start(withCertificate("tls=implicit"));
    Peer client = connect();
    client.write("EHLO client.test\r\n");
    await().until(() -> log().contains("no TLS with 127.0.0.1"));
    assertThat(hop.connections).hasValue(0);
  }

  @Test
  void reloadTakesANewCertificateAndKeepsTheOldOnAMistake(@TempDir Path folder) throws IOException {
    Path certificate = Files.copy(ours.certificateFile(), folder.resolve("crt"));
    Path key = Files.copy(ours.keyFile(), folder.resolve("key"));
    String[] files = {"tls=implicit", "tls-certificate=" + certificate, "tls-key=" + key};
    start(files);
    Peer inFlight = secureClient(ours).begin();

    Files.copy(other.certificateFile(), certificate, REPLACE_EXISTING);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> relay.reload(settings(files)))
        .withMessageContaining(key + " does not hold the key");
    assertThat(secureClient(ours).send(NOTE)).startsWith("250");

    Files.copy(other.keyFile(), key, REPLACE_EXISTING);
    relay.reload(settings(files));
    assertThat(secureClient(other).send(NOTE)).startsWith("250");
    assertThat(inFlight.ask(NOTE + ".")).startsWith("250");
  }

  @ParameterizedTest
  @ValueSource(strings = {"starttls", "implicit"})
  void verifiedNextHopGetsMail(String mode) throws IOException {
    hop.speakTls(mode, other.context());
    String large = proseOf(200_000);
    assertThat(client(toNextHop(mode, "localhost", other)).send(large)).startsWith("250");
    assertThat(hop.messages).containsExactly(justified(large));
  }

  @ParameterizedTest
  @ValueSource(strings = {"starttls", "implicit"})
  void nextHopWithAnUntrustedCertificateGetsNone(String mode) throws IOException {
    hop.speakTls(mode, other.context());
    assertDeferred("certification path", toNextHop(mode, "localhost", ours));
  }

  @ParameterizedTest
  @ValueSource(strings = {"starttls", "implicit"})
  void nextHopWithAnotherNameGetsNone(String mode) throws IOException {
    hop.speakTls(mode, other.context());
    assertDeferred("127.0.0.1 found", toNextHop(mode, "127.0.0.1", other));
  }

  @Test
  void thereIsNoFallingBackToClearText() throws IOException {
    assertDeferred("does not offer STARTTLS", toNextHop("starttls", "localhost", other));
  }

  @Test
  void allMistakesAreNamedAtOnce() {
    assertThat(Relay.mistakes(settings())).isEmpty();
    assertThat(Relay.mistakes(settings("require-tls=true")))
        .containsExactly("TLS for clients needs tls-certificate");
    assertThat(Relay.mistakes(Settings.DEFAULTS)).singleElement().asString().contains("--next-hop");
    assertThat(Relay.mistakes(settings("listen=[::1]:25", "next-hop=[::1]:25", "tls=implicit")))
        .containsExactly(
            "next-hop is the relay's own address, [::1]:25",
            "TLS for clients needs tls-certificate");
    assertThat(
            Relay.mistakes(
                settings(
                    "tls-certificate=missing.pem",
                    "next-hop-tls=implicit",
                    "next-hop-ca=" + ours.keyFile())))
        .containsExactly(
            "tls-certificate and tls-key: cannot read missing.pem: no such file or folder",
            "next-hop-ca: " + ours.keyFile() + " holds no CERTIFICATE in PEM form");
  }

  private void assertDeferred(String cause, String[] assignments) throws IOException {
    start(assignments);
    assertThat(connect().reply()).startsWith("421 4.4.1");
    assertThat(log()).contains(cause);
  }

  private Peer secureClient(Identity expected, String... versions) throws IOException {
    Peer client = connect();
    assertThat(
            client.startTls(expected.context(), true, versions).getSession().getPeerCertificates())
        .containsExactly(expected.certificate());
    return client.greet();
  }

  private String[] toNextHop(String mode, String host, Identity trusted) {
    return new String[] {
      "next-hop=" + host + ":" + hop.port(),
      "next-hop-tls=" + mode,
      "next-hop-ca=" + trusted.certificateFile()
    };
  }

  private static String[] withCertificate(String... more) {
    return Stream.concat(
            Stream.of("tls-certificate=" + ours.certificateFile(), "tls-key=" + ours.keyFile()),
            Stream.of(more))
        .toArray(String[]::new);
  }
}
