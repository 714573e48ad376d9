package org.mailjustify.smtp.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;

/** A client's command. If it goes to the next hop, it goes as this very line. */
public record SmtpCommand(Verb verb, String line) {
  /** RFC 5321's 512 bytes and what the extensions add, rounded up as Postfix does. */
  private static final int LONGEST = 2048;

  /** The longest response in an AUTH exchange, the initial one too (RFC 4954 section 4). */
  public static final int LONGEST_RESPONSE = 12_288;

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
    BDAT,
    ETRN,
    TURN,
    /** A load balancer's header, from a client that is not one of our proxies. */
    PROXY,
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
    if (verb == Verb.AUTH) {
      int lastWord = line.length() - line.lastIndexOf(' ') - 1;
      if (lastWord > LONGEST_RESPONSE || line.length() > SmtpReader.LONGEST_LINE) {
        return Optional.of(Reply.AUTH_RESPONSE_TOO_LONG);
      }
    } else if (line.length() > LONGEST) {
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
    return parameter("SIZE").map(Extensions::size).orElse(0L);
  }

  /** Whether MAIL has the SMTPUTF8 parameter (RFC 6531 section 3.4). */
  public boolean declaresUtf8() {
    return parameter("SMTPUTF8").isPresent();
  }

  /** Never the line, which may hold a password. */
  @Override
  public String toString() {
    return verb.name();
  }

  /** The value of a parameter after the address; "" for one that has none. */
  private Optional<String> parameter(String keyword) {
    int space = line.indexOf(' ', pathEnd(pathStart()));
    while (space >= 0) {
      int next = line.indexOf(' ', space + 1);
      int end = next < 0 ? line.length() : next;
      int after = space + 1 + keyword.length();
      if (line.regionMatches(true, space + 1, keyword, 0, keyword.length())
          && (after == end || line.charAt(after) == '=')) {
        return Optional.of(line.substring(Math.min(after + 1, end), end));
      }
      space = next;
    }
    return Optional.empty();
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
