package org.mailjustify.mime;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A keyword with parameters, as in Content-Type (RFC 2045 section 5.1) and its kin.
 *
 * @param keyword in lower case, such as {@code text/plain} or {@code inline}
 * @param parameters by lower-case name, with RFC 2231's sections joined and its escapes undone
 * @param sound whether all of the value was understood, and no parameter has two values
 */
public record FieldValue(String keyword, Map<String, String> parameters, boolean sound) {

  /** The value of a field, or a default where it is absent. Repeats that differ are unsound. */
  static FieldValue of(Header header, FieldName name, String absent) {
    List<String> values = header.values(name);
    if (values.isEmpty()) {
      return new FieldValue(absent, Map.of(), true);
    }
    FieldValue first = parse(values.get(0));
    for (int i = 1; i < values.size(); i++) {
      FieldValue repeat = parse(values.get(i));
      if (!repeat.sound
          || !repeat.keyword.equals(first.keyword)
          || !repeat.parameters.equals(first.parameters)) {
        return new FieldValue(first.keyword, first.parameters, false);
      }
    }
    return first;
  }

  static FieldValue parse(String value) {
    Tokens tokens = new Tokens(value);
    boolean sound = !tokens.take('"');
    String keyword = tokens.word(";/");
    if (tokens.take('/')) {
      keyword += "/" + tokens.word(";");
    }
    Map<String, String> written = new HashMap<>();
    while (tokens.take(';')) {
      String name = tokens.word(";=").toLowerCase(Locale.ROOT);
      // Programs leave out the quotes that "=", "/" and ":" call for, and readers allow it.
      sound &= tokens.take('=') ? put(written, name, tokens.word(";")) : name.isEmpty();
    }
    sound &= tokens.atEnd() && !tokens.unclosed();
    Map<String, String> parameters = written;
    if (value.indexOf('*') >= 0) {
      parameters = new HashMap<>();
      sound &= joinSections(written, parameters);
    }
    return new FieldValue(keyword.toLowerCase(Locale.ROOT), parameters, sound);
  }

  /** The value of a parameter, or "". */
  public String parameter(String name) {
    return parameters.getOrDefault(name, "");
  }

  /** RFC 2231 sections 3 and 4. Returns false if a section is missing or a value has a rival. */
  private static boolean joinSections(Map<String, String> written, Map<String, String> joined) {
    boolean sound = true;
    int used = 0;
    for (Map.Entry<String, String> entry : written.entrySet()) {
      int star = entry.getKey().indexOf('*');
      String name = star < 0 ? entry.getKey() : entry.getKey().substring(0, star);
      String suffix = entry.getKey().substring(name.length());
      if (suffix.isEmpty() || suffix.equals("*")) {
        sound &= put(joined, name, star < 0 ? entry.getValue() : unescape(entry.getValue(), true));
        used++;
      } else if (suffix.equals("*0") || suffix.equals("*0*")) {
        StringBuilder whole = new StringBuilder();
        used += appendSections(written, name, whole);
        sound &= put(joined, name, whole.toString());
      }
    }
    return sound && used == written.size();
  }

  private static int appendSections(Map<String, String> written, String name, StringBuilder whole) {
    for (int section = 0; ; section++) {
      String plain = written.get(name + "*" + section);
      String escaped = written.get(name + "*" + section + "*");
      if (plain != null) {
        whole.append(plain);
      } else if (escaped != null) {
        whole.append(unescape(escaped, section == 0));
      } else {
        return section;
      }
    }
  }

  /** The values that we use are ASCII, so the charset and language before one are dropped. */
  private static String unescape(String value, boolean first) {
    StringBuilder text = new StringBuilder();
    int i = first ? value.indexOf('\'', value.indexOf('\'') + 1) + 1 : 0;
    while (i < value.length()) {
      boolean escape =
          value.charAt(i) == '%'
              && i + 2 < value.length()
              && HexFormat.isHexDigit(value.charAt(i + 1))
              && HexFormat.isHexDigit(value.charAt(i + 2));
      text.append(escape ? (char) HexFormat.fromHexDigits(value, i + 1, i + 3) : value.charAt(i));
      i += escape ? 3 : 1;
    }
    return text.toString();
  }

  private static boolean put(Map<String, String> parameters, String name, String value) {
    String earlier = parameters.putIfAbsent(name, value);
    return earlier == null || earlier.equals(value);
  }
}
