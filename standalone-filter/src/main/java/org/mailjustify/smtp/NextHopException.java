package org.mailjustify.smtp;

import java.io.IOException;
import org.mailjustify.smtp.wire.Reply;

/** The connection to the next hop is of no more use. The message is for the log. */
final class NextHopException extends IOException {
  private final transient Reply reply;

  NextHopException(Reply reply, IOException cause) {
    super(cause.getMessage(), cause);
    this.reply = reply;
  }

  /** What to tell the client: never success. */
  Reply reply() {
    return reply;
  }
}
