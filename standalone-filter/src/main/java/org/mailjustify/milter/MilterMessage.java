package org.mailjustify.milter;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mailjustify.mime.Reason;
import org.mailjustify.server.Filter;
import org.mailjustify.server.Job;
import org.mailjustify.server.Provenance;
import org.mailjustify.server.Spool;
import org.mailjustify.settings.Envelope;

/**
 * One message, put together again from its packets. Once there is a reason to leave it alone, the
 * rest is only counted: the mail server has its own copy.
 */
final class MilterMessage implements AutoCloseable {
  /** Postfix's own default. More matter only to rules, so without rules they are passed over. */
  static final int MOST_RECIPIENTS = 1000;

  /** RFC 5321, section 4.5.3.1.3, allows a path 256 octets. */
  private static final int LONGEST_ADDRESS = 256;

  /** Of a message that is left alone, enough is kept to find its id for the log. */
  private static final int KEPT_FOR_THE_LOG = 64 * 1024;

  private static final byte[] CRLF = {'\r', '\n'};

  private final Filter filter;
  private final Spool spool;
  private final long sizeLimit;
  private final String sender;
  private final List<String> recipients = new ArrayList<>();
  private long recipientCount;
  private @Nullable Reason leftAlone;
  private boolean inBody;
  private long size;

  MilterMessage(Filter filter, String reversePath) {
    this.filter = filter;
    this.spool = filter.spool();
    this.sizeLimit = filter.justifier().sizeLimit();
    this.sender = bare(reversePath);
  }

  /** Decides against rewriting. The first reason given is the one logged. */
  void leaveAlone(Reason reason) {
    if (leftAlone == null) {
      leftAlone = reason;
    }
  }

  /** For mail from sendmail(1). Postfix hides from milters the field that would show it as such. */
  void leaveAloneIfItHasTravelled() {
    try {
      if (Provenance.hasTravelled(spool.head())) {
        leaveAlone(Reason.NOT_OUTBOUND);
      }
    } catch (IOException e) {
      leaveAlone(Reason.FAILED);
    } catch (OutOfMemoryError e) {
      leaveAlone(Reason.NO_MEMORY);
    }
  }

  void recipient(String forwardPath) {
    if (++recipientCount <= MOST_RECIPIENTS && forwardPath.length() <= LONGEST_ADDRESS) {
      recipients.add(bare(forwardPath));
    } else if (filter.justifier().policy().hasRules()) {
      leaveAlone(Reason.ENVELOPE_TOO_LARGE);
    }
  }

  /** Adds a header field, whose folds come as bare LFs. */
  void header(Packet packet, boolean hasLeadingSpace) throws ProtocolException {
    byte[] name = packet.bytes();
    byte[] value = packet.bytes();
    if (inBody || !isOneField(name, value)) {
      leaveAlone(Reason.MALFORMED);
      return;
    }
    ByteArrayOutputStream field = new ByteArrayOutputStream(name.length + value.length + 16);
    field.writeBytes(name);
    field.write(':');
    if (!hasLeadingSpace) {
      field.write(' ');
    }
    int from = 0;
    for (int at = 0; at < value.length; at++) {
      if (value[at] == '\n' && (at == 0 || value[at - 1] != '\r')) {
        field.write(value, from, at - from);
        field.write('\r');
        from = at;
      }
    }
    field.write(value, from, value.length - from);
    field.writeBytes(CRLF);
    append(field.toByteArray());
  }

  /** Adds a piece of the body. The blank line before the first is not sent to us. */
  void body(byte[] chunk) {
    if (!inBody) {
      inBody = true;
      append(CRLF);
    }
    append(chunk);
  }

  /** Gives the whole message to the filter. The result must fit the mail server's size limit. */
  Job finish(long serverLimit) {
    if (leftAlone != null) {
      return filter.pass(spool, size, leftAlone);
    }
    Job job = filter.justify(spool, new Envelope(sender, recipients));
    job.keepWithin(serverLimit, recipientCount);
    return job;
  }

  @Override
  public void close() {
    spool.close();
  }

  private void append(byte[] bytes) {
    size += bytes.length;
    if (size > sizeLimit) {
      leaveAlone(Reason.TOO_LARGE);
    }
    if (leftAlone != null && (inBody || size > KEPT_FOR_THE_LOG)) {
      return;
    }
    try {
      spool.write(bytes, 0, bytes.length);
    } catch (IOException e) {
      leaveAlone(Reason.FAILED); // the spool has logged why
    } catch (OutOfMemoryError e) {
      leaveAlone(Reason.NO_MEMORY);
    }
  }

  /**
   * Whether this reads back as one field (RFC 5322, section 2.2). Otherwise the core and the mail
   * server could disagree on where the body starts, and we would replace the wrong bytes.
   */
  private static boolean isOneField(byte[] name, byte[] value) {
    for (byte letter : name) {
      if (letter <= ' ' || letter > '~' || letter == ':') {
        return false;
      }
    }
    for (int at = 0; at < value.length; at++) {
      boolean folds = at + 1 < value.length && (value[at + 1] == ' ' || value[at + 1] == '\t');
      if (value[at] == '\n' && !folds) {
        return false;
      }
    }
    return name.length > 0;
  }

  private static String bare(String path) {
    return path.startsWith("<") && path.endsWith(">") ? path.substring(1, path.length() - 1) : path;
  }
}
