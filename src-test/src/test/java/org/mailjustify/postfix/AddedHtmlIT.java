package org.mailjustify.postfix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.rig.Letters.PROSE;
import static org.mailjustify.rig.Letters.letter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mailjustify.Justifier;
import org.mailjustify.postfix.Deployment.Way;
import org.mailjustify.rig.Letters;
import org.mailjustify.rig.OpenDkim;
import org.mailjustify.rig.Postfix;
import org.mailjustify.rig.Sender;
import org.mailjustify.settings.Settings;

/** The milter changes a message's own Content-Type, and OpenDKIM signs after it. */
class AddedHtmlIT {
  private static final String MIME = "MIME-Version: 1.0";
  private static final String TYPE = "Content-Type: text/plain; charset=utf-8";
  private static final String GREETING = "Gr\u00c3\u00bc\u00c3\u009fe\r\n\r\n";

  private static final String CONFIGURATION =
      """
      html-parts = "add"

      [[rule]]
      recipient = "*-list@example.net"
      html-parts = "justify"
      """;

  @TempDir Path folder;

  @Test
  void eachMessageArrivesAsTheCoreWroteItAndVerifies() throws IOException {
    Postfix.require();
    Justifier core = Justifier.of(Settings.DEFAULTS.with(Settings.HTML_PARTS, "add"));
    Path file = Files.writeString(folder.resolve("mailjustify.toml"), CONFIGURATION);
    try (OpenDkim dkim = new OpenDkim();
        Deployment site =
            new Deployment(
                Way.MILTER,
                List.of("--config", file.toString()),
                "other_milters = " + dkim.address())) {
      for (String message : messages()) {
        byte[] expected = core.justify(message.getBytes(ISO_8859_1)).message();

        String delivered = site.pass(message);

        assertThat(delivered)
            .contains("multipart/alternative", "Content-Type: text/html")
            .endsWith(new String(expected, ISO_8859_1))
            .matches(dkim::verifies);
      }
      assertThat(dkim.verifies(site.delivered("bare").replace("<body>", "<body >")))
          .as("a signature over other HTML")
          .isFalse();

      try (Sender sender = new Sender(site.postfix.port())) {
        sender.send("ann@example.org", "garden-list@example.net", letter("list", PROSE));
      }
      assertThat(site.delivered("list")).matches(Letters::isJustified).doesNotContain("text/html");

      Files.writeString(file, "html-parts = 'keep'");
      site.mailjustify.signal("HUP");
      site.mailjustify.awaitOutput("reloaded");
      assertThat(site.pass(letter("later", PROSE))).doesNotContain("text/html");
    }
  }

  private static List<String> messages() {
    List<String> messages = new ArrayList<>(Letters.assorted());
    messages.removeIf(message -> Letters.id(message).equals("long"));
    // This one's body takes the milter several packets.
    messages.add(letter("long", Letters.prose(70_000)));
    messages.add(letter("bare", PROSE));
    messages.add(letter("bare-8bit", GREETING + PROSE));
    messages.add(letter("8bit", GREETING + PROSE, MIME, TYPE, "Content-Transfer-Encoding: 8bit"));
    messages.add(letter("folded", PROSE, MIME, "content-type:\ttext/plain;\r\n charset=utf-8"));
    messages.add(letter("twice", PROSE, MIME, TYPE, "Subject: x", TYPE));
    messages.add(letter("quoted", PROSE, MIME, "Content-Transfer-Encoding: quoted-printable"));
    messages.add(
        letter(
            "mixed",
            "--b\r\n\r\n" + PROSE + "--b\r\nContent-Type: image/png\r\n\r\nQUJD\r\n--b--\r\n",
            MIME,
            "Content-Type: multipart/mixed; boundary=b"));
    return messages;
  }
}
