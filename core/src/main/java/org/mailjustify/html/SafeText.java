package org.mailjustify.html;

import java.util.List;

/** Writes the sender's text into HTML, where it stays text. An address in it becomes a link. */
final class SafeText {
  private static final List<String> SCHEMES = List.of("https://", "http://", "mailto:");

  /** Moved whole to the next line, a longer word would leave a phone's line with gaping spaces. */
  private static final int LONGEST_UNBROKEN = 22;

  private static final String BREAKABLE = " style=\"word-break:break-all\"";

  private SafeText() {}

  /** Writes text whose white space is to be kept. */
  static void write(String text, StringBuilder html) {
    int done = 0;
    for (int i = 0; i < text.length(); i++) {
      int end = endOfAddress(text, i);
      if (end > i) {
        escape(text.substring(done, i), html);
        String address = text.substring(i, end);
        escape(address, html.append("<a href=\""));
        escape(address, html.append("\">"));
        html.append("</a>");
        done = end;
        i = end - 1;
      }
    }
    escape(text.substring(done), html);
  }

  /** Writes a word of a justified paragraph. A long address or path may break anywhere. */
  static void writeWord(String word, StringBuilder html) {
    boolean breakable =
        word.length() > LONGEST_UNBROKEN && word.chars().anyMatch(c -> "/\\_@=".indexOf(c) >= 0);
    html.append(breakable ? "<span" + BREAKABLE + ">" : "");
    write(word, html);
    html.append(breakable ? "</span>" : "");
  }

  /** The length of a scheme that may be linked, if one is at a position; otherwise 0. */
  static int schemeAt(String text, int position) {
    for (String scheme : SCHEMES) {
      int same = 0;
      // String.regionMatches would take a long s for an s.
      while (same < scheme.length()
          && position + same < text.length()
          && lowerCase(text.charAt(position + same)) == scheme.charAt(same)) {
        same++;
      }
      if (same == scheme.length()) {
        return same;
      }
    }
    return 0;
  }

  /** Where an address that starts here ends, less the punctuation of the sentence around it. */
  private static int endOfAddress(String text, int start) {
    int rest = start + schemeAt(text, start);
    if (rest == start || (start > 0 && isAsciiLetter(text.charAt(start - 1)))) {
      return start;
    }
    int end = rest;
    int open = 0;
    for (int i = rest; i < text.length() && isOfAddress(text.charAt(i)); i++) {
      char c = text.charAt(i);
      open += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (open < 0) {
        break;
      }
      end = ".,;:!?'*([".indexOf(c) < 0 ? i + 1 : end;
    }
    return end > rest ? end : start;
  }

  /** Chinese and Japanese run on without a space, so their letters end an address. */
  private static boolean isOfAddress(char c) {
    if (c < 0x7f) {
      return c > ' ' && "<>\"`\\".indexOf(c) < 0;
    }
    return c < '\u2e80' && Character.isLetterOrDigit(c);
  }

  private static boolean isAsciiLetter(char c) {
    return lowerCase(c) >= 'a' && lowerCase(c) <= 'z';
  }

  private static int lowerCase(char c) {
    return c >= 'A' && c <= 'Z' ? c + 'a' - 'A' : c;
  }

  /** A quotation mark is safe in text, and no address holds one. */
  private static void escape(String text, StringBuilder html) {
    for (int i = 0; i < text.length(); i++) {
      switch (text.charAt(i)) {
        case '&' -> html.append("&amp;");
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        default -> html.append(text.charAt(i));
      }
    }
  }
}
