package org.mailjustify.typeset;

import java.util.List;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.block.Format;
import org.mailjustify.text.block.TypedBreaks;

/** The justifier on strings, with settings written as {@code width=30}. */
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
    Bytes framed = Bytes.utf8("<<" + text + ">>");
    return new DocumentJustifier(settings)
        .read(framed.range(2, framed.to - 2), format, TypedBreaks.UNKNOWN, Integer.MAX_VALUE, false)
        .justified()
        .decoded();
  }

  List<Passage> explain(String text) {
    return new DocumentJustifier(settings).read(text, format).passages();
  }

  boolean sameWords(String before, String after) {
    return new DocumentJustifier(settings).read(before, format).hasSameWords(Bytes.utf8(after));
  }
}
