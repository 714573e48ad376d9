package org.mailjustify.typeset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.block.Format;

/** The typesetter on strings, with settings written as {@code width=30}. */
record Texts(Settings settings, Format format) {
  static Texts with(String... assignments) {
    Settings settings = Settings.DEFAULTS;
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      Setting<?> setting =
          Settings.ALL.stream().filter(s -> s.key().equals(parts[0])).findFirst().orElseThrow();
      settings = settings.with(setting, parts[1]);
    }
    return new Texts(settings, Format.FIXED);
  }

  Texts in(Format other) {
    return new Texts(settings, other);
  }

  String justify(String text) {
    // Framed by other bytes, as a part is in its message.
    byte[] bytes = ("<<" + text + ">>").getBytes(UTF_8);
    return new Typesetter(settings)
        .justify(bytes, 2, bytes.length - 2, format, Integer.MAX_VALUE)
        .map(justified -> new String(justified, UTF_8))
        .orElse(text);
  }

  List<Passage> explain(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return new Typesetter(settings).explain(bytes, 0, bytes.length, format);
  }

  boolean sameWords(String before, String after) {
    byte[] one = before.getBytes(UTF_8);
    byte[] other = after.getBytes(UTF_8);
    return new Typesetter(settings).sameWords(one, 0, one.length, other, 0, other.length, format);
  }
}
