package org.mailjustify.typeset;

import java.util.List;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.Format;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextOptions;
import org.mailjustify.text.TypedBreaks;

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
    TextOptions options = TextOptions.of(settings, format, TypedBreaks.UNKNOWN, false, "");
    return DocumentJustifier.justify(framed.range(2, framed.to - 2), options, Integer.MAX_VALUE)
        .justified()
        .decoded();
  }

  List<TextBlock> explain(String text) {
    return DocumentJustifier.justify(text, format, settings).blocks();
  }

  boolean sameWords(String before, String after) {
    return WordCheck.passes(DocumentJustifier.justify(before, format, settings), Bytes.utf8(after));
  }
}
