package org.mailjustify.smtp.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;

/** A client's command. If it goes to the next hop, it goes as this very line. */
public record SmtpCommand(Verb verb, String line) {
  /** RFC 5321's 512 bytes and what the extensions add, rounded up as Postfix does. */
  private static final int LONGEST = 2048;

  /** The commands that we know. No other reaches the next hop. */
  public enum Verb {
    MAIL,
    RCPT,
    DATA,
    EHLO,
    HELO,
    QUIT,
    RSET,
    NOOP,
    VRFY,
    EXPN,
    HELP,
    STARTTLS,
    AUTH,
    XFORWARD,
    XCLIENT,
    /** HTTP, as from a web page that aims a form at a relay on loopback. */
    POST,
    /** HTTP. */
    GET,
    /** HTTP. */
    PUT,
    /** HTTP. */
    CONNECT,
    UNKNOWN
  }

  private static final Verb[] VERBS = Verb.values();

  public static SmtpCommand parse(String line) {
    for (Verb verb : VERBS) {
      int length = verb.name().length();
      if (line.regionMatches(true, 0, verb.name(), 0, length)
          && (line.length() == length || line.charAt(length) == ' ')) {
        return new SmtpCommand(verb, line);
      }
    }
    return new SmtpCommand(Verb.UNKNOWN, line);
  }

  /** Why the line is unfit to pass on. A bare CR or a NUL could hide a second command in it. */
  public Optional<Reply> fault() {
    if (line.length() > LONGEST && verb != Verb.AUTH) {
      return Optional.of(Reply.LINE_TOO_LONG);
    }
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) < ' ' && line.charAt(i) != '\t') {
        return Optional.of(Reply.CONTROL_CHARACTER);
      }
    }
    return Optional.empty();
  }

  /** What follows the verb. */
  public String argument() {
    return line.substring(verb.name().length()).strip();
  }

  /**
   * The bare address of MAIL or RCPT, without a source route (RFC 5321 section 4.1.2). It serves
   * only to choose a rule: whether it is valid is for the next hop to say.
   */
  public String address() {
    int start = pathStart();
    String path = line.substring(start, pathEnd(start));
    String address = path.startsWith("@") ? path.substring(path.indexOf(':') + 1) : path;
    return new String(address.getBytes(ISO_8859_1), UTF_8).strip();
  }

  /** The SIZE parameter of MAIL (RFC 1870), or 0. */
  public long declaredSize() {
    for (int i = pathEnd(pathStart()); i < line.length(); i++) {
      if (line.regionMatches(true, i, " SIZE=", 0, 6)) {
        int end = line.indexOf(' ', i + 1);
        return Extensions.size(line.substring(i + 6, end < 0 ? line.length() : end));
      }
    }
    return 0;
  }

  /** Never the line, which may hold a password. */
  @Override
  public String toString() {
    return verb.name();
  }

  private int pathStart() {
    int start = line.indexOf(':') + 1;
    while (line.startsWith(" ", start)) {
      start++;
    }
    return line.startsWith("<", start) ? start + 1 : start;
  }

  private int pathEnd(int start) {
    char closer = line.startsWith("<", start - 1) ? '>' : ' ';
    boolean quoted = false;
    int end = start;
    while (end < line.length() && (quoted || line.charAt(end) != closer)) {
      quoted ^= line.charAt(end) == '"';
      end += quoted && line.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(end, line.length());
  }
}
