package org.mailjustify.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTest {
  private static final Setting<String> LISTEN =
      new Setting<>("listen", new Syntax<>("TEXT", "text", List.of(), text -> text), "", "Where.");
  private static final Table RELAY = new Table("relay", List.of(LISTEN));
  private static final String RULES =
      """
      width = 60
      max-gap = 3

      [[rule]]
      sender = "Boss@*"
      recipient = ["*@example.net", "*@example.com"]
      width = 50

      [[rule]]
      recipient = "*@example.net"
      enabled = false

      [[rule]]
      sender = "<>"
      width = 40
      """;

  @TempDir Path folder;

  @Test
  void theFirstRuleThatMatchesOverridesTheTopLevel() throws Exception {
    Settings settings =
        read(RULES).policy().settingsFor(envelope("boss@EXAMPLE.org", "a@b.org", "c@example.net"));

    assertThat(settings.get(Settings.WIDTH)).isEqualTo(50);
    assertThat(settings.get(Settings.MAX_GAP)).isEqualTo(3);
    assertThat(settings.get(Settings.ENABLED)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "boss@example.org, a@example.com, 50, true",
    "boss@example.org, a@example.org, 60, true",
    "clerk@example.org, a@example.net, 60, false",
    "'', a@example.org, 40, true"
  })
  void aRuleNeedsAllThatItAsks(String sender, String recipient, int width, boolean enabled)
      throws Exception {
    Settings settings = read(RULES).policy().settingsFor(envelope(sender, recipient));

    assertThat(settings.get(Settings.WIDTH)).isEqualTo(width);
    assertThat(settings.get(Settings.ENABLED)).isEqualTo(enabled);
  }

  @Test
  void flagsBeatTheTopLevelAndTheRules() throws Exception {
    Policy policy = read(RULES).policy().overriddenBy(Settings.DEFAULTS.with(Settings.WIDTH, "30"));

    assertThat(policy.alternatives()).hasSize(4).allMatch(each -> each.get(Settings.WIDTH) == 30);
  }

  @Test
  void anArrayReachesItsSettingJoinedWithCommas() throws Exception {
    assertThat(read("[relay]\nlisten = [\"a\", \"b\"]").table(RELAY).get(LISTEN)).isEqualTo("a,b");
  }

  @Test
  void serverTablesThatWereNotAskedForArePassedOver() throws Exception {
    Path file =
        Files.writeString(folder.resolve("a"), "width = 9\n[relay]\nx = 1\n[metrics]\ny = 2");

    assertThat(Configuration.read(file).policy().settings().get(Settings.WIDTH)).isEqualTo(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsWhatEditorsSave(String charset) throws Exception {
    String text =
        "\uFEFFstyle = \"CUBIC\"\r\ndry-run = True # größer\r\n[[rule]]\r\nsender = 'JÖRG@*'\r\nwidth = 9";

    Settings settings = read(text, charset).policy().settingsFor(envelope("jörg@example.org"));

    assertThat(settings.get(Settings.STYLE)).isEqualTo(Settings.Style.CUBIC);
    assertThat(settings.get(Settings.DRY_RUN)).isTrue();
    assertThat(settings.get(Settings.WIDTH)).isEqualTo(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252"})
  void needsNoMarkWhereTheValuesAreBeyondDoubt(String charset) throws Exception {
    assertThat(read("# größer\rwidth = 9", charset).policy().settings().get(Settings.WIDTH))
        .isEqualTo(9);
  }

  @Test
  void neverGuessesACodePageForAValue() {
    assertThatThrownBy(() -> read("[[rule]]\nsender = 'jörg@*'", "windows-1252"))
        .hasMessageEndingWith(":2: the value of sender is not UTF-8: save the file as UTF-8");
  }

  @Test
  void anEmptyFileMeansTheDefaults() throws Exception {
    assertThat(read("").policy().settings().get(Settings.WIDTH)).isEqualTo(72);
  }

  @Test
  void reportsEveryMistakeWithItsLine() {
    String text =
        """
        widht = 60
        style = "cubik"
        max-message-size = 64MiB
        max-gap = 0
        max-gap = 2
        listen = "x"
        quotes = “keep”
        enabled = [true]
        [relay]
        width = 3
        colour = 3
        [metric]
        [[rule]]
        width = 1000
        [[rule]]
        sender = "example.org"
        recipient = "a@x.org, b@x.org"
        nonsense
        """;

    List<String> mistakes =
        catchThrowableOfType(ConfigurationException.class, () -> read(text)).mistakes();

    assertThat(mistakes)
        .map(mistake -> mistake.replace(folder.resolve("a.toml") + ":", ""))
        .containsExactly(
            "1: unknown key \"widht\"; did you mean \"width\"?",
            "2: style must be email, cubic or book, not \"cubik\"; did you mean \"cubic\"?",
            "3: text needs quotes: max-message-size = \"64MiB\"",
            "4: max-gap must be a whole number from 1 to 998, not \"0\"",
            "5: max-gap previously defined at line 4",
            "6: unknown key \"listen\"; it belongs under [relay]",
            "7: curly quotes are not TOML: use straight ones (\")",
            "8: enabled must be true or false",
            "10: unknown key \"width\" in [relay]; it belongs at the top of the file, above the first table",
            "11: unknown key \"colour\" in [relay]; known are listen",
            "12: unknown table \"metric\"; did you mean \"metrics\"?",
            "13: a rule needs a sender or a recipient, such as sender = \"*@example.org\"",
            "14: width must be a whole number from 1 to 998, not \"1000\"",
            "16: sender \"example.org\" can match no address; did you mean \"*@example.org\"?",
            "17: recipient \"a@x.org, b@x.org\" can match no address; write several as a list: [\"a@x\", \"b@x\"]",
            "18: not TOML at column 9: Unexpected end of line, expected . or =");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[rule] | each rule starts with [[rule]]",
        "relay = 1 | relay is a table",
        "rule = [{sender = []}] | sender must be a glob",
        "rule = [{sender = 1}] | sender must be a glob",
        "width.x = 1 | width must be a whole number",
        "style = \"\\u001b[2J\" | not \"?[2J\""
      })
  void namesAWrongShape(String text, String message) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining(message);
  }

  @Test
  void namesAMissingFile() {
    assertThatThrownBy(() -> Configuration.read(folder.resolve("absent.toml")))
        .hasMessageEndingWith("absent.toml: no such file or folder");
  }

  private Configuration read(String text) throws IOException, ConfigurationException {
    return read(text, "UTF-8");
  }

  private Configuration read(String text, String charset)
      throws IOException, ConfigurationException {
    Path file = Files.write(folder.resolve("a.toml"), text.getBytes(Charset.forName(charset)));
    return Configuration.read(file, List.of(RELAY));
  }

  private static Envelope envelope(String sender, String... recipients) {
    return new Envelope(sender, List.of(recipients));
  }
}
