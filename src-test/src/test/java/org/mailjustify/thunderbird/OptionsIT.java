package org.mailjustify.thunderbird;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.thunderbird.Thunderbird.soon;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mailjustify.settings.Settings;

/** The options page, worked by keyboard. */
class OptionsIT extends InThunderbird {
  @Test
  void whatIsChosenIsPreviewedKeptAndObeyed() throws Exception {
    thunderbird.keepHost();
    thunderbird.call("openOptions");
    awaitText("#preview", AT_72);
    assertThat(text("#status"))
        .isEqualTo("mailjustify " + thunderbird.ask("version") + " answers.");
    String cubicAt50 = justified(PROSE, 50, "cubic");

    try {
      pressFromTheTop(" ", "Tab", "5", "0", "Tab", "ArrowUp");
      awaitText("#preview", cubicAt50);
      thunderbird.reset();

      thunderbird.write(PROSE);
      soon().until(() -> thunderbird.ask("label").equals("Justify: Off"));
      assertThat(unflowed(sentText())).isEqualTo(PROSE);

      thunderbird.write(PROSE);
      thunderbird.call("click");
      soon().until(() -> thunderbird.ask("label").equals("Justify: On"));
      assertThat(unflowed(sentText())).isEqualTo(cubicAt50);
    } finally {
      thunderbird.call("openOptions");
      awaitText("#preview", cubicAt50);
      pressFromTheTop(" ", "Tab", "7", "2", "Tab", "ArrowDown");
      awaitText("#preview", AT_72);
    }
  }

  @Test
  void aWrongWidthIsNamedAndNotKept() {
    thunderbird.call("openOptions");
    awaitText("#preview", AT_72);

    pressFromTheTop("Tab", "5");

    awaitText("#width-hint", "from 20 to 998");
    thunderbird.call("reset", false);
    thunderbird.call("openOptions");
    awaitText("#preview", AT_72);
  }

  @Test
  void itSaysThatTheHostIsMissingAndStillOffersEveryStyleInLightAndDark() throws Exception {
    thunderbird.unregisterHost();
    thunderbird.call("openOptions");

    awaitText("#status", "mailjustify thunderbird install");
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
