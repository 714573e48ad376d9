package org.mailjustify.milter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.mailjustify.HeaderEdit;
import org.mailjustify.Outcome;

/** What we can say to a mail server (SMFIR_*). A small message's whole answer is one write. */
final class Replies {
  private static final int LARGEST_CHUNK = 65_535;
  private static final int BUFFER = 16 * 1024;

  // The stages for which macros can be chosen (SMFIM_*).
  private static final int AT_MAIL = 2;
  private static final int AT_END_OF_MESSAGE = 5;

  private final DataOutputStream out;

  Replies(OutputStream out) {
    this.out = new DataOutputStream(new BufferedOutputStream(out, BUFFER));
  }

  /** Answers the opening offer, naming our macros so that the server's own lists do not matter. */
  void agree(Negotiation options) throws IOException {
    String macros =
        options.mayChooseMacros()
            ? int32(AT_MAIL)
                + Macros.AT_MAIL
                + '\0'
                + int32(AT_END_OF_MESSAGE)
                + Macros.AT_END
                + '\0'
            : "";
    write(
        'O', int32(options.version()) + int32(options.actions()) + int32(options.steps()) + macros);
    out.flush();
  }

  /** Says "continue". At the end of a message that accepts it, and later milters still see it. */
  void proceed() throws IOException {
    write('c', "");
    out.flush();
  }

  /** Asks for the edits that turn the mail server's copy into the rewritten message. */
  void edit(Outcome outcome, Negotiation options) throws IOException {
    String space = options.keepsLeadingSpace() ? " " : "";
    Map<String, List<String>> spellings = new HashMap<>();
    for (HeaderEdit edit : outcome.headerEdits()) {
      // A fold is a bare LF.
      String value = space + edit.value().replace("\r\n", "\n");
      if (edit.occurrence() == 0) {
        write('h', edit.name() + '\0' + value + '\0');
      } else if (edit.value().isEmpty()) {
        change(edit, edit.name(), ""); // with a space, the field would stay
      } else {
        // The mail server writes the name anew, so we give it as the sender spelt it.
        List<String> names = spellings.computeIfAbsent(edit.name(), name -> asSpelt(name, outcome));
        change(edit, names.get(edit.occurrence() - 1), value);
      }
    }
    // Postfix takes nothing between the chunks of a body.
    byte[] message = outcome.message();
    for (int at = outcome.bodyOffset(); at < message.length; at += LARGEST_CHUNK) {
      write('b', message, at, Math.min(LARGEST_CHUNK, message.length - at));
    }
  }

  private void change(HeaderEdit edit, String name, String value) throws IOException {
    write('m', int32(edit.occurrence()) + name + '\0' + value + '\0');
  }

  private static List<String> asSpelt(String name, Outcome outcome) {
    return Pattern.compile("(?imd)^" + Pattern.quote(name) + "(?=:)")
        .matcher(new String(outcome.message(), 0, outcome.bodyOffset(), ISO_8859_1))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private void write(char reply, String data) throws IOException {
    write(reply, data.getBytes(ISO_8859_1), 0, data.length());
  }

  private void write(char reply, byte[] data, int offset, int length) throws IOException {
    out.writeInt(1 + length);
    out.write(reply);
    out.write(data, offset, length);
  }

  /** A big-endian number, as a character for each byte. */
  private static String int32(int number) {
    return new String(ByteBuffer.allocate(Integer.BYTES).putInt(number).array(), ISO_8859_1);
  }
}
