package org.mailjustify.relay;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mailjustify.Justifier;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Requires;
import org.mailjustify.server.Filter;
import org.mailjustify.server.Observer;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Settings;
import org.mailjustify.smtp.Relay;

/** swaks sends through TLS and AUTH, to a relay with each form of key that OpenSSL writes. */
class SwaksIT {
  private static final String PROSE =
      "The garden committee met on Tuesday and agreed that the old shed should be painted before"
          + " the spring, provided that the weather holds.";

  @TempDir Path folder;
  private GreenMail provider;

  @BeforeEach
  void startProvider() {
    ServerSetup smtp = new ServerSetup(Ports.free(), "127.0.0.1", "smtp");
    smtp.setServerStartupTimeout(60_000);
    provider = new GreenMail(smtp);
    provider.start();
    provider.setUser("ann@example.org", "ann", "secret");
  }

  @AfterEach
  void stopProvider() {
    provider.stop();
  }

  @ParameterizedTest
  @CsvSource({
    "genpkey -algorithm RSA,             PRIVATE KEY,     starttls, --tls,            PLAIN",
    "genrsa -traditional,                RSA PRIVATE KEY, implicit, --tls-on-connect, LOGIN",
    "ecparam -name prime256v1 -genkey,   EC PRIVATE KEY,  starttls, --tls,            LOGIN",
    "ecparam -name secp384r1 -genkey,    EC PRIVATE KEY,  implicit, --tls-on-connect, PLAIN",
    "genpkey -algorithm ED25519,         PRIVATE KEY,     starttls, --tls,            PLAIN",
  })
  void clientFromOutsideTheNetworksSendsAfterLogin(
      String makeKey, String label, String mode, String tlsOption, String mechanism)
      throws Exception {
    makeCertificate(makeKey);
    assertThat(folder.resolve("key.pem")).content().contains("BEGIN " + label);
    Filter filter = new Filter(Justifier.of(Settings.DEFAULTS), Observer.NONE);
    try (Relay relay = Relay.start(settings(mode), filter)) {
      assertThat(swaks(relay, tlsOption, mechanism, "wrong")).contains("535");
      assertThat(swaks(relay, tlsOption, mechanism, "secret")).contains("235", "<~  221");
    }
    assertThat(provider.getReceivedMessages()).hasSize(1);
    var arrived = provider.getReceivedMessages()[0];
    assertThat(arrived.getHeader("Received")).anyMatch(field -> field.contains("with ESMTPSA"));
    assertThat(arrived.getContent().toString().lines().findFirst().orElseThrow()).hasSize(72);
  }

  @Test
  void keyWithAPassphraseIsNamedAsSuch() throws IOException {
    makeCertificate("genpkey -algorithm ED25519");
    Files.writeString(
        folder.resolve("key.pem"), openssl("pkey -in key.pem -aes128 -passout pass:four"));
    assertThat(Relay.mistakes(settings("starttls")))
        .singleElement()
        .asString()
        .contains("passphrase");
  }

  private void makeCertificate(String makeKey) throws IOException {
    openssl(makeKey + " -out key.pem");
    openssl("req -x509 -key key.pem -subj /CN=localhost -days 1 -out certificate.pem");
  }

  private String openssl(String arguments) throws IOException {
    ProcessBuilder command = new ProcessBuilder(("openssl " + arguments).split(" "));
    command.command().set(0, Requires.program("openssl"));
    return Child.run(command.directory(folder.toFile()));
  }

  private Settings settings(String mode) {
    Map<String, String> values =
        Map.of(
            "listen",
            "127.0.0.1:0",
            "next-hop",
            Ports.address(provider.getSmtp().getPort()),
            "networks",
            "",
            "tls",
            mode,
            "tls-certificate",
            folder.resolve("certificate.pem").toString(),
            "tls-key",
            folder.resolve("key.pem").toString());
    Settings settings = Settings.DEFAULTS;
    for (Setting<?> setting : Relay.TABLE.settings()) {
      settings = settings.with(setting, values.getOrDefault(setting.key(), setting.defaultText()));
    }
    return settings;
  }

  private static String swaks(Relay relay, String tlsOption, String mechanism, String password)
      throws IOException {
    try (Child swaks =
        Child.start(
            Requires.program("swaks"),
            "--server=" + relay.address(),
            tlsOption,
            "--auth=" + mechanism,
            "--auth-user=ann",
            "--auth-password=" + password,
            "--from=ann@example.org",
            "--to=bob@example.net",
            "--body=" + PROSE)) {
      swaks.awaitExit();
      return swaks.output();
    }
  }
}
