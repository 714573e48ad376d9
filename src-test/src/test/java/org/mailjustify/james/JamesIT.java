package org.mailjustify.james;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.Base64;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.apache.james.jdkim.DKIMVerifier;
import org.apache.james.server.core.MimeMessageWrapper;
import org.apache.mailet.Mail;
import org.apache.mailet.Mailet;
import org.apache.mailet.base.test.FakeMail;
import org.apache.mailet.base.test.FakeMailetConfig;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.Justifier;
import org.mailjustify.rig.Corpus;
import org.mailjustify.rig.Letters;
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
                "org.mailjustify.Justifier", "org.mailjustify.mailet.Justify", "org.tomlj.Toml"))
        .noneMatch(Installation::jamesHas);
  }

  @Test
  void theJarKeepsToOurPackages() throws Exception {
    try (JarFile jar = new JarFile(Installation.JAR.toFile())) {
      List<String> classes =
          jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")).toList();
      assertThat(classes).allMatch(name -> name.startsWith("org/mailjustify/"));
    }
  }

  @AfterEach
  void forgetHowToCopy() {
    System.clearProperty(MimeMessageWrapper.USE_MEMORY_COPY);
  }

  @ParameterizedTest(name = "usememorycopy={0}")
  @ValueSource(strings = {"false", "true"})
  void theSampleJustifiesAndThenSigns(String copiesInMemory) throws Exception {
    System.setProperty(MimeMessageWrapper.USE_MEMORY_COPY, copiesInMemory);
    Installation james = new Installation(home);
    KeyPair key = KeyPairGenerator.getInstance("RSA").generateKeyPair();
    Files.writeString(
        home.resolve("conf/dkim.pem"),
        "-----BEGIN PRIVATE KEY-----\n"
            + Base64.getMimeEncoder().encodeToString(key.getPrivate().getEncoded())
            + "\n-----END PRIVATE KEY-----\n");

    String record =
        "v=DKIM1; k=rsa; p=" + Base64.getEncoder().encodeToString(key.getPublic().getEncoded());
    List<String> messages = List.of(LETTER, base64("A"), base64("An"), base64("Ann"));

    List<String> sent = james.relay(true, messages);

    for (int i = 0; i < messages.size(); i++) {
      assertThat(body(sent.get(i)))
          .isEqualTo(body(justified(messages.get(i), "72")))
          .isNotEqualTo(body(messages.get(i)));
      assertThat(
              new DKIMVerifier((method, selector, domain) -> List.of(record))
                  .verify(new ByteArrayInputStream(sent.get(i).getBytes(ISO_8859_1))))
          .hasSize(1);
    }
    assertThat(james.metrics()).isEqualTo("{mailjustify.messages.rewritten.justified=4}");
  }

  @Test
  void theJarNeedsNoneOfTheServersOwnClasses() throws Exception {
    ClassLoader withoutServer =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("org.apache.james.server.")
                || name.startsWith("org.mailjustify.")) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    try (var jar =
        new URLClassLoader(new URL[] {Installation.JAR.toUri().toURL()}, withoutServer)) {
      var mailet =
          (Mailet) jar.loadClass("org.mailjustify.mailet.Justify").getConstructor().newInstance();
      mailet.init(FakeMailetConfig.builder().build());
      var message = new MimeMessage(null, new ByteArrayInputStream(LETTER.getBytes(ISO_8859_1)));
      Mail mail =
          FakeMail.builder().name("mail").sender("ann@example.org").mimeMessage(message).build();

      mailet.service(mail);

      ByteArrayOutputStream sent = new ByteArrayOutputStream();
      mail.getMessage().writeTo(sent);
      assertThat(sent.toString(ISO_8859_1)).isEqualTo(justified(LETTER, "72")).isNotEqualTo(LETTER);
    }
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

  private static String base64(String name) {
    byte[] text = (Letters.PROSE + "\r\n" + name).getBytes(ISO_8859_1);
    return Letters.letter(
        name,
        Base64.getMimeEncoder().encodeToString(text) + "\r\n",
        "MIME-Version: 1.0",
        "Content-Transfer-Encoding: base64");
  }

  private static String justified(String message, String width) {
    Justifier justifier = Justifier.of(Settings.DEFAULTS.with(Settings.WIDTH, width));
    return new String(justifier.justify(message.getBytes(ISO_8859_1)).message(), ISO_8859_1);
  }

  private static String body(String message) {
    return message.substring(message.indexOf("\r\n\r\n"));
  }
}
