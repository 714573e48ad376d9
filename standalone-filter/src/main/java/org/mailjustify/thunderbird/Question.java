package org.mailjustify.thunderbird;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Settings;

/**
 * What the add-on asks: a flat JSON object. Unknown fields are passed over, since the add-on and
 * the host are upgraded apart.
 *
 * @param html whether the text is HTML rather than plain
 * @param chosen {@code width} and {@code style}, where they are given
 * @param wrap the column at which Thunderbird will wrap the text, or 0 if it will not
 * @param typed the text before we first laid it out, if we have; it may have been edited since
 */
record Question(boolean html, String text, Settings chosen, int wrap, @Nullable String typed) {
  /**
   * Reads a frame.
   *
   * @throws IllegalArgumentException with a message that quotes none of the text
   */
  static Question read(JsonFactory json, byte[] frame) {
    Map<String, String> fields = fields(json, frame);
    String type = fields.getOrDefault("type", "");
    String text = fields.get("text");
    String wrap = fields.getOrDefault("wrap", "0");
    if (text == null || !List.of("plain", "html").contains(type) || !wrap.matches("\\d{1,9}")) {
      throw new IllegalArgumentException("The request has no text, or a wrong type or wrap");
    }
    if (!UTF_8.newEncoder().canEncode(text)) {
      throw new IllegalArgumentException("The text holds half a character");
    }
    Settings chosen = Settings.DEFAULTS;
    for (Setting<?> setting : List.of(Settings.WIDTH, Settings.STYLE)) {
      String value = fields.get(setting.key());
      chosen = value == null ? chosen : chosen.with(setting, value);
    }
    return new Question(
        type.equals("html"), text, chosen, Integer.parseInt(wrap), fields.get("typed"));
  }

  private static Map<String, String> fields(JsonFactory json, byte[] frame) {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser parser = json.createParser(frame)) {
      parser.nextToken();
      for (String name; (name = parser.nextFieldName()) != null; parser.skipChildren()) {
        JsonToken value = parser.nextToken();
        if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
          fields.put(name, parser.getText());
        }
      }
    } catch (IOException e) {
      throw new IllegalArgumentException("The request is not JSON", e);
    }
    return fields;
  }
}
