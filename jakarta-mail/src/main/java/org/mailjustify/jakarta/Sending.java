package org.mailjustify.jakarta;

import jakarta.mail.Transport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.System.Logger.Level;
import java.util.Arrays;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.jspecify.annotations.Nullable;
import org.mailjustify.Justifier;
import org.mailjustify.Outcome;
import org.mailjustify.mime.Reason;
import org.mailjustify.settings.Envelope;

/** The way of one message's bytes through the core, and its line in the log. */
final class Sending {
  /** Of a message that streams past, enough is looked at to find its id. */
  private static final int HEAD = 64 * 1024;

  private final Justifier justifier;
  private final Envelope envelope;
  private final long room;
  private @Nullable Outcome outcome;

  Sending(Justifier justifier, Envelope envelope, Transport smtp) {
    this.justifier = justifier;
    this.envelope = envelope;
    String size = smtp instanceof SMTPTransport known ? known.getExtensionParameter("SIZE") : null;
    long limit =
        size != null && size.matches("[1-9]\\d{0,17}") ? Long.parseLong(size) : Long.MAX_VALUE;
    // A server counts its own headers too, and Postfix the envelope and more for each long line.
    this.room = limit - limit / 64 - 4096 - 256L * envelope.recipients().size();
  }

  /** A stream that takes the message, and passes it on at {@link Held#finish}. */
  Held hold(OutputStream out) {
    return new Held(out);
  }

  /** Whether a whole message would go on as it is. If so, that is what will be logged. */
  boolean leavesAlone(byte[] message) {
    Outcome result = outcomeOf(message);
    outcome = result.status() == Outcome.Status.REWRITTEN ? null : result;
    return outcome != null;
  }

  private Outcome outcomeOf(byte[] message) {
    Outcome result = justifier.justify(message, envelope);
    boolean tooLong = result.status() == Outcome.Status.REWRITTEN && result.message().length > room;
    return tooLong ? Outcome.unchanged(message, Reason.NEXT_HOP_LIMIT) : result;
  }

  /** Logs what became of the message, if it came to be written. */
  void report(System.Logger log) {
    try {
      if (outcome != null) {
        log.log(outcome.reason().isFault() ? Level.WARNING : Level.INFO, outcome.summary());
      }
    } catch (RuntimeException brokenLog) {
      // The message has gone. A caller that heard of a failure would send it again.
    }
  }

  /** What proves too large for the settings or the heap streams past instead. */
  final class Held extends OutputStream {
    private final OutputStream out;
    private final long limit = justifier.sizeLimit();
    private @Nullable HeldBytes bytes = new HeldBytes();

    private Held(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] more, int offset, int length) throws IOException {
      if (bytes != null && bytes.size() > limit - length) {
        pass(bytes, Reason.TOO_LARGE);
      }
      if (bytes != null) {
        try {
          bytes.write(more, offset, length);
          return;
        } catch (OutOfMemoryError e) {
          pass(bytes, Reason.NO_MEMORY);
        }
      }
      out.write(more, offset, length);
    }

    void finish() throws IOException {
      if (bytes != null && !bytes.endsLine()) {
        write(new byte[] {'\r', '\n'});
      }
      if (bytes != null) {
        justify(bytes);
      }
      out.flush();
    }

    private void justify(HeldBytes whole) throws IOException {
      Outcome result;
      try {
        result = outcomeOf(whole.toByteArray());
      } catch (OutOfMemoryError e) {
        pass(whole, Reason.NO_MEMORY);
        return;
      }
      outcome = result;
      out.write(result.message());
    }

    private void pass(HeldBytes held, Reason why) throws IOException {
      bytes = null;
      held.writeTo(out);
      outcome = Outcome.unchanged(held.head(), why);
    }
  }

  private static final class HeldBytes extends ByteArrayOutputStream {
    boolean endsLine() {
      return count > 0 && buf[count - 1] == '\n';
    }

    byte[] head() {
      return Arrays.copyOf(buf, Math.min(count, HEAD));
    }
  }
}
