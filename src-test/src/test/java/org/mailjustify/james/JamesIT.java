package org.mailjustify.james;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.Base64;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.apache.james.jdkim.DKIMVerifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mailjustify.Justifier;
import org.mailjustify.rig.Corpus;
import org.mailjustify.settings.Settings;

/** The built jar in James's mailet container, with nothing but James on the class path. */
class JamesIT {
  private static final String LETTER = new Corpus().letter(1000);

  @TempDir Path home;

  @Test
  void jamesLendsUsNothingOfOurs() {
    assertThat(Installation.jamesHas("org.apache.mailet.Mail")).isTrue();
    assertThat(
            List.of(
                "org.mailjustify.Justifier",
                "org.mailjustify.mailet.Justify",
                "com.ibm.icu.lang.UCharacter",
                "org.tomlj.Toml"))
        .noneMatch(Installation::jamesHas);
  }

  @Test
  void theJarKeepsToOurPackagesAndNamesTheLicenceOfAllItBundles() throws Exception {
    try (JarFile jar = new JarFile(Installation.JAR.toFile())) {
      List<String> classes =
          jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")).toList();
      assertThat(classes).allMatch(name -> name.startsWith("org/mailjustify/"));
      assertThat(jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY.txt")))
          .asString(UTF_8)
          .contains(
              classes.stream()
                  .filter(name -> name.contains("/bundled/"))
                  .map(name -> "org.mailjustify.bundled." + name.split("/")[3])
                  .distinct()
                  .toList());
    }
  }

  @Test
  void theSampleJustifiesAndThenSigns() throws Exception {
    Installation james = new Installation(home);
    KeyPair key = KeyPairGenerator.getInstance("RSA").generateKeyPair();
    Files.writeString(
        home.resolve("conf/dkim.pem"),
        "-----BEGIN PRIVATE KEY-----\n"
            + Base64.getMimeEncoder().encodeToString(key.getPrivate().getEncoded())
            + "\n-----END PRIVATE KEY-----\n");

    String sent = james.relay(true, List.of(LETTER)).getFirst();

    assertThat(body(sent)).isEqualTo(body(justified(LETTER, "72"))).isNotEqualTo(body(LETTER));
    String record =
        "v=DKIM1; k=rsa; p=" + Base64.getEncoder().encodeToString(key.getPublic().getEncoded());
    assertThat(
            new DKIMVerifier((method, selector, domain) -> List.of(record))
                .verify(new ByteArrayInputStream(sent.getBytes(ISO_8859_1))))
        .hasSize(1);
    assertThat(james.metrics()).isEqualTo("{mailjustify.messages.rewritten.justified=1}");
  }

  @Test
  void theSampleLeavesMailThatNoUserSent() throws Exception {
    assertThat(new Installation(home).withoutSigner().relay(false, List.of(LETTER)))
        .containsExactly(LETTER);
  }

  @Test
  void theJarBringsWhatWideTextAndATomlFileNeed() throws Exception {
    String text =
        "We meet at 東京駅 at nine and take the first train to the cafe\u0301 by the sea, with the"
            + " whole 👨\u200d👩\u200d👧 family, and 서울 is next if the ภาษาไทย class is not on.\r\n";
    String message =
        "MIME-Version: 1.0\r\nContent-Type: text/plain; charset=utf-8\r\n"
            + "Content-Transfer-Encoding: 8bit\r\n\r\n"
            + new String(text.getBytes(UTF_8), ISO_8859_1);
    Path file =
        Files.writeString(home.resolve("rules.toml"), "[[rule]]\nsender = 'ann@*'\nwidth = 40\n");
    Installation james =
        new Installation(home).withoutSigner().withParameters("<config>" + file + "</config>");

    assertThat(james.relay(true, List.of(message)))
        .containsExactly(justified(message, "40"))
        .doesNotContain(message);
  }

  @Test
  void aMistypedParameterStopsJames() throws Exception {
    Installation james = new Installation(home).withParameters("<widht>60</widht>");
    assertThatThrownBy(() -> james.relay(true, List.of()))
        .rootCause()
        .hasMessage("mailjustify: unknown parameter \"widht\"; did you mean \"width\"?");
  }

  private static String justified(String message, String width) {
    Justifier justifier = Justifier.of(Settings.DEFAULTS.with(Settings.WIDTH, width));
    return new String(justifier.justify(message.getBytes(ISO_8859_1)).message(), ISO_8859_1);
  }

  private static String body(String message) {
    return message.substring(message.indexOf("\r\n\r\n"));
  }
}
