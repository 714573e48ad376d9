package org.mailjustify.smtp.wire;

import java.io.IOException;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An SMTP reply (RFC 5321 section 4.2). The constants are all the replies that are ours; any other
 * is the next hop's. None of ours repeats what the client sent.
 *
 * @param lines the text of each line, after the code and the space or dash
 */
public record Reply(int code, List<String> lines) {
  public static final int CLOSING = 421;
  public static final int AUTHENTICATED = 235;
  public static final int CHALLENGE = 334;
  public static final int START_INPUT = 354;

  public static final Reply READY_FOR_TLS = of(220, "2.0.0 Ready to start TLS");
  public static final Reply BYE = of(221, "2.0.0 Bye");
  public static final Reply OK = of(250, "2.0.0 OK");
  public static final Reply STOPPING = of(CLOSING, "4.3.2 Shutting down, try again later");
  public static final Reply TOO_MANY_CLIENTS =
      of(CLOSING, "4.3.2 Too many connections, try again later");
  public static final Reply LOCAL_FAILURE = of(CLOSING, "4.3.0 Local error, try again later");
  public static final Reply NEXT_HOP_DOWN =
      of(CLOSING, "4.4.1 Next hop unavailable, try again later");
  public static final Reply NEXT_HOP_LOST = of(CLOSING, "4.4.2 Lost the next hop, try again later");
  public static final Reply LOG_IN_AGAIN = of(CLOSING, "4.4.2 Connect and log in again");
  public static final Reply TIMED_OUT = of(CLOSING, "4.4.2 Timed out waiting for you");
  public static final Reply TOO_MANY_ERRORS = of(CLOSING, "4.7.0 Too many errors");
  public static final Reply NOT_SMTP = of(CLOSING, "4.7.0 This is an SMTP server");
  public static final Reply NOT_A_PROXY = of(CLOSING, "4.7.0 PROXY is not accepted from you");
  public static final Reply NO_PROXY_HEADER = of(CLOSING, "4.7.0 Expected a PROXY header");
  public static final Reply TOO_MANY_RECIPIENTS = of(452, "4.5.3 Too many recipients");
  public static final Reply LINE_TOO_LONG = of(500, "5.5.2 Line too long");
  public static final Reply CONTROL_CHARACTER = of(500, "5.5.2 Control character in command");
  public static final Reply UNKNOWN_COMMAND = of(500, "5.5.2 Command not recognized");
  public static final Reply AUTH_RESPONSE_TOO_LONG =
      of(500, "5.5.6 Authentication exchange line is too long");
  public static final Reply BAD_ARGUMENTS = of(501, "5.5.4 Syntax error in arguments");
  public static final Reply BAD_AUTH_RESPONSE = of(501, "5.5.2 Cannot decode the response");
  public static final Reply NOT_IMPLEMENTED = of(502, "5.5.1 Command not implemented");
  public static final Reply HELLO_FIRST = of(503, "5.5.1 Send EHLO or HELO first");
  public static final Reply BAD_SEQUENCE = of(503, "5.5.1 Bad sequence of commands");
  public static final Reply UNKNOWN_MECHANISM = of(504, "5.5.4 Unrecognized authentication type");
  public static final Reply AUTHENTICATION_REQUIRED = of(530, "5.7.0 Authentication required");
  public static final Reply TLS_FIRST = of(530, "5.7.0 Must issue a STARTTLS command first");
  public static final Reply ENCRYPTION_REQUIRED = of(538, "5.7.11 Encryption required for AUTH");
  public static final Reply NOT_AUTHORIZED = of(550, "5.7.0 Not authorized");
  public static final Reply LOOP = of(554, "5.4.6 Too many hops: this message is in a loop");

  /** Bounds the memory that a next hop can make us use. */
  private static final int LONGEST = 65_536;

  private static Reply of(int code, String text) {
    return new Reply(code, List.of(text));
  }

  /** Reads a whole reply, of one line or many. */
  public static Reply read(SmtpReader input) throws IOException {
    List<String> lines = new ArrayList<>(1);
    int first = 0;
    for (int size = 0; size < LONGEST; ) {
      String line = input.line();
      if (line.length() > SmtpReader.LONGEST_LINE) {
        throw new ProtocolException("reply line too long");
      }
      int code = codeOf(line);
      if (!lines.isEmpty() && code != first) {
        throw new ProtocolException("reply with two codes");
      }
      first = code;
      lines.add(line.length() > 4 ? line.substring(4).replace('\r', ' ') : "");
      if (line.length() == 3 || line.charAt(3) == ' ') {
        return new Reply(code, lines);
      }
      size += line.length();
    }
    throw new ProtocolException("reply too long");
  }

  public boolean positive() {
    return code < 300;
  }

  public boolean negative() {
    return code >= 400;
  }

  /**
   * The name that a server gives a message in accepting it. No standard says where that stands, so
   * these are the words of Postfix, of Exim, and of Sendmail and OpenSMTPD.
   */
  public Optional<String> queueId() {
    String text = positive() ? lines.get(lines.size() - 1) : "";
    return wordAfter("queued as ", text)
        .or(() -> wordAfter("OK id=", text))
        .or(() -> wordBefore(" Message accepted for delivery", text));
  }

  public void writeTo(SmtpWriter output) throws IOException {
    for (int i = 0; i < lines.size(); i++) {
      output.line(code + (i + 1 < lines.size() ? "-" : " ") + lines.get(i));
    }
  }

  private static Optional<String> wordAfter(String cue, String text) {
    int start = text.indexOf(cue) + cue.length();
    int end = text.indexOf(' ', start);
    return start < cue.length()
        ? Optional.empty()
        : id(text.substring(start, end < 0 ? text.length() : end));
  }

  private static Optional<String> wordBefore(String cue, String text) {
    int end = text.indexOf(cue);
    return end < 0 ? Optional.empty() : id(text.substring(text.lastIndexOf(' ', end - 1) + 1, end));
  }

  /** The word, unless it is an enhanced status code or nothing. */
  private static Optional<String> id(String word) {
    return word.isEmpty() || word.startsWith("2.") ? Optional.empty() : Optional.of(word);
  }

  private static int codeOf(String line) throws ProtocolException {
    boolean valid =
        line.length() >= 3
            && within(line.charAt(0), '2', '5')
            && within(line.charAt(1), '0', '9')
            && within(line.charAt(2), '0', '9')
            && (line.length() == 3 || line.charAt(3) == ' ' || line.charAt(3) == '-');
    if (!valid) {
      throw new ProtocolException("not an SMTP reply");
    }
    return Integer.parseInt(line, 0, 3, 10);
  }

  private static boolean within(char character, char least, char most) {
    return character >= least && character <= most;
  }
}
