package org.mailjustify.thunderbird;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.thunderbird.Thunderbird.soon;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mailjustify.rig.Build;
import org.mailjustify.settings.Settings;

/** The options page, worked by keyboard. */
class OptionsIT extends InThunderbird {
  @Test
  void whatIsChosenIsPreviewedKeptAndObeyed() throws Exception {
    thunderbird.call("openOptions");
    awaitText("#preview", AT_72);
    assertThat(text("#status")).isEmpty();
    String cubicAt50 = justified(PROSE, 50, "cubic");

    pressFromTheTop(" ", "Tab", "5", "0", "Tab", "ArrowUp");
    awaitText("#preview", cubicAt50);
    thunderbird.call("reset");

    thunderbird.write(PROSE);
    soon().until(() -> thunderbird.ask("label").equals("Justify: Off"));
    assertThat(unflowed(sentText())).isEqualTo(PROSE);

    thunderbird.write(PROSE);
    thunderbird.call("click");
    soon().until(() -> thunderbird.ask("label").equals("Justify: On"));
    assertThat(unflowed(sentText())).isEqualTo(cubicAt50);
  }

  @Test
  void quotesAndHyphensArePreviewedAndObeyed() throws Exception {
    thunderbird.call("openOptions");
    awaitText("#preview", "> Is the library open on Friday? I have three books to bring back,\n");
    assertThat(all("#preview-html *", "each.style.hyphens")).isNotEmpty().doesNotContain("auto");

    pressFromTheTop("Tab", "Tab", "Tab", " ", "Tab", " ");

    soon().until(() -> all("#preview-html *", "each.style.hyphens").contains("auto"));
    assertThat(text("#preview").lines().findFirst().orElseThrow()).startsWith("> Is").hasSize(72);
    thunderbird.write("> " + PROSE);
    assertThat(sentText()).matches("(?s)> .{70}\n> .{70}\n.*");
    thunderbird.writeHtml("<p>" + PROSE + "</p>");
    assertThat(part(thunderbird.send(), "text/html"))
        .contains("lang=\"en\"")
        .containsPattern("hyphens: ?auto");
  }

  @Test
  void anUpgradeFromTheReleaseKeepsThePreferencesAndNeedsNoHost() throws Exception {
    thunderbird.registerHost();
    thunderbird.install(Build.released().root().resolve("thunderbird/target/mailjustify.xpi"));
    thunderbird.call("openOptions");
    awaitText("#status", "The host on this computer");
    pressFromTheTop("Tab", "5", "0", "Tab", "ArrowUp");
    String cubicAt50 = justified(PROSE, 50, "cubic");
    awaitText("#preview", cubicAt50);
    thunderbird.write(PROSE);
    assertThat(unflowed(sentText())).as("the released add-on").isEqualTo(cubicAt50);
    thunderbird.call("reset");

    thunderbird.unregisterHost();
    thunderbird.install(Thunderbird.XPI);

    thunderbird.write(PROSE);
    assertThat(unflowed(sentText())).isEqualTo(cubicAt50);
    assertThat(thunderbird.hosts()).isEmpty();
  }

  @Test
  void aWrongWidthIsNamedAndNotKept() {
    thunderbird.call("openOptions");
    awaitText("#preview", AT_72);

    pressFromTheTop("Tab", "5");

    awaitText("#width-hint", "from 20 to 998");
    thunderbird.call("reset");
    thunderbird.call("openOptions");
    awaitText("#preview", AT_72);
  }

  @Test
  void itSaysThatAHostIsAtWorkAndOffersEveryStyleInLightAndDark() throws Exception {
    thunderbird.registerHost();
    thunderbird.call("openOptions");

    awaitText("#status", "The host on this computer");
    assertThat(all("[name=style]", "each.value"))
        .containsExactlyInAnyOrderElementsOf(Settings.STYLE.syntax().choices());
    assertThat(all("[data-say]", "each.textContent")).isNotEmpty().doesNotContain("");
    thunderbird.prefer("ui.systemUsesDarkTheme", 0);
    soon().until(() -> background().equals("rgb(255, 255, 255)"));
    thunderbird.prefer("ui.systemUsesDarkTheme", 1);
    soon().until(() -> background().equals("rgb(39, 39, 42)"));
  }

  private static void pressFromTheTop(String... keys) {
    thunderbird.call("pressInOptions");
    thunderbird.call("inOptions", "page.querySelector('input').focus()");
    thunderbird.call("pressInOptions", (Object[]) keys);
  }

  private static String background() {
    return thunderbird.ask("inOptions", "content.getComputedStyle(page.body).backgroundColor");
  }

  private static List<String> all(String selector, String expression) {
    String script = "Array.from(page.querySelectorAll('%s'), (each) => %s)";
    return ((List<?>) thunderbird.call("inOptions", script.formatted(selector, expression)))
        .stream().map(String::valueOf).toList();
  }

  private static String text(String selector) {
    return thunderbird.ask("inOptions", "page.querySelector('" + selector + "').textContent");
  }

  private static void awaitText(String selector, String part) {
    soon().untilAsserted(() -> assertThat(text(selector)).contains(part));
  }
}
