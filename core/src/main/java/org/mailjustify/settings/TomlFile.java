package org.mailjustify.settings;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Parses TOML as people save it: in any Unicode encoding, with any line ends. */
final class TomlFile {
  private static final int MAX_BYTES = 16 << 20;
  private static final Pattern CAPITAL_SWITCH =
      Pattern.compile("(?i)^(\\s*+[\\w.-]++\\s*+=\\s*+)(true|false)\\b");
  private static final Pattern UNQUOTED =
      Pattern.compile("\\s*+([\\w.-]++)\\s*+=\\s*+([^\\s\"'\\[{#=]++)\\s*+(#.*)?");

  /** A file on the disk or on the class path. */
  interface Source {
    InputStream open() throws IOException;
  }

  private TomlFile() {}

  /** What can be parsed of a file. Each line that cannot is a mistake. */
  static TomlTable parse(Source file, Mistakes mistakes) throws ConfigurationException {
    List<String> lines = new ArrayList<>();
    decode(bytes(file, mistakes), mistakes).lines().forEach(line -> lines.add(tidied(line)));
    TomlParseResult toml = Toml.parse(String.join("\n", lines) + "\n");
    for (TomlParseError error : toml.errors()) {
      int line = Math.min(error.position().line(), lines.size());
      mistakes.add(line, explain(error, lines.get(line - 1)));
    }
    return toml;
  }

  private static byte[] bytes(Source file, Mistakes mistakes) throws ConfigurationException {
    try (InputStream in = file.open()) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw mistakes.unreadable("too large for a configuration (over 16MiB)");
      }
      return bytes;
    } catch (IOException e) {
      throw mistakes.unreadable(FileErrors.why(e));
    }
  }

  /** Bytes that cannot be decoded become U+FFFD: harmless in a comment, a mistake in a value. */
  private static String decode(byte[] bytes, Mistakes mistakes) throws ConfigurationException {
    ByteOrderMark mark = ByteOrderMark.of(bytes).orElseGet(() -> unmarked(bytes));
    String text = new String(bytes, mark.length(), bytes.length - mark.length(), mark.charset());
    if (text.indexOf('\0') >= 0) {
      throw mistakes.unreadable("not a text file: save it as UTF-8");
    }
    return text;
  }

  /** TOML starts with an ASCII character, so a zero beside it can only be UTF-16. */
  private static ByteOrderMark unmarked(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == 0 || bytes[1] == 0)) {
      return new ByteOrderMark(bytes[0] == 0 ? UTF_16BE : UTF_16LE, 0);
    }
    return new ByteOrderMark(UTF_8, 0);
  }

  /** Values may be in any letter case, but TOML knows only {@code true} and {@code false}. */
  private static String tidied(String line) {
    Matcher value = CAPITAL_SWITCH.matcher(line);
    return value.find()
        ? value.group(1) + value.group(2).toLowerCase(Locale.ROOT) + line.substring(value.end())
        : line;
  }

  private static String explain(TomlParseError error, String line) {
    String message = String.valueOf(error.getMessage());
    Matcher unquoted = UNQUOTED.matcher(line);
    if (message.contains("previously defined")) {
      return message.replaceFirst(", column \\d+", "");
    } else if (line.matches("[^#]*[“”„‘’].*")) {
      return "curly quotes are not TOML: use straight ones (\")";
    } else if (line.matches("[^#]*\u00A0.*")) {
      return "a no-break space (U+00A0) is not TOML: use a plain space";
    } else if (unquoted.matches() && !unquoted.group(2).matches("\\d+")) {
      return "text needs quotes: " + unquoted.group(1) + " = \"" + unquoted.group(2) + "\"";
    }
    return "not TOML at column " + error.position().column() + ": " + message;
  }
}
