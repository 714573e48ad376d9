package org.mailjustify.cli.plumbing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The three standard streams. Text on them is UTF-8, whatever the locale. */
public record Console(InputStream in, OutputStream out, PrintStream err) {
  /** Writes a result. Whatever part of it came from mail has been through {@link #printable}. */
  public void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  /** Writes one line to standard error. */
  public void warn(String message) {
    err.println("mailjustify: " + printable(message).replace('\n', ' '));
  }

  /** Replaces what a terminal would obey: escape sequences, and overrides of text direction. */
  public static String printable(String text) {
    char[] shown = text.toCharArray();
    for (int i = 0; i < shown.length; i++) {
      char c = shown[i];
      boolean control = Character.isISOControl(c) && c != '\n' && c != '\t';
      if (control || (c >= '\u202A' && c <= '\u202E') || (c >= '\u2066' && c <= '\u2069')) {
        shown[i] = '?';
      }
    }
    return new String(shown);
  }
}
