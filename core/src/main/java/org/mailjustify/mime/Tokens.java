package org.mailjustify.mime;

/**
 * Reads a structured field value from left to right, passing over white space and comments (RFC
 * 5322 section 3.2). An open comment or quotation ends with the value, and is noted.
 */
final class Tokens {
  private final String value;
  private int position;
  private boolean unclosed;

  Tokens(String value) {
    this.value = value;
  }

  boolean atEnd() {
    skipSpaceAndComments();
    return position == value.length();
  }

  boolean unclosed() {
    return unclosed;
  }

  /** Takes the next character if it is the one given. */
  boolean take(char expected) {
    if (atEnd() || value.charAt(position) != expected) {
      return false;
    }
    position++;
    return true;
  }

  /**
   * Takes a quoted string and gives its content; or else takes all before the next white space,
   * comment or delimiter, which may be nothing.
   */
  String word(String delimiters) {
    if (take('"')) {
      return restOfQuotation();
    }
    int start = position;
    while (position < value.length() && !endsWord(value.charAt(position), delimiters)) {
      position++;
    }
    return value.substring(start, position);
  }

  private static boolean endsWord(char c, String delimiters) {
    return c == ' ' || c == '\t' || c == '(' || delimiters.indexOf(c) >= 0;
  }

  private String restOfQuotation() {
    StringBuilder content = new StringBuilder();
    while (position < value.length()) {
      char c = value.charAt(position++);
      if (c == '"') {
        return content.toString();
      }
      content.append(c == '\\' && position < value.length() ? value.charAt(position++) : c);
    }
    unclosed = true;
    return content.toString();
  }

  private void skipSpaceAndComments() {
    int depth = 0;
    for (; position < value.length(); position++) {
      char c = value.charAt(position);
      if (c == '(') {
        depth++;
      } else if (depth == 0 && c != ' ' && c != '\t') {
        return;
      } else if (c == ')') {
        depth--;
      } else if (c == '\\' && position + 1 < value.length()) {
        position++;
      }
    }
    unclosed |= depth > 0;
  }
}
