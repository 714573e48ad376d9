package org.mailjustify.milter;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ProtocolException;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mailjustify.Outcome;
import org.mailjustify.mime.Reason;
import org.mailjustify.server.Filter;
import org.mailjustify.server.Job;
import org.mailjustify.server.Networks;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One conversation with a mail server, a packet at a time. It knows streams, and no sockets. */
final class MilterSession implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(MilterSession.class);

  private static final int BUFFER = 16 * 1024;

  private final DataInputStream in;
  private final Replies replies;
  private final Filter filter;
  private final Predicate<InetAddress> listed;

  private @Nullable Negotiation options;
  private Origin origin = Origin.UNKNOWN;
  private Macros macros = new Macros();
  private @Nullable MilterMessage transaction;

  /** Mail is outbound if its client has logged in, or has an address that is listed. */
  MilterSession(InputStream in, OutputStream out, Filter filter, Predicate<InetAddress> listed) {
    this.in = new DataInputStream(new BufferedInputStream(in, BUFFER));
    this.replies = new Replies(out);
    this.filter = filter;
    this.listed = listed;
  }

  /**
   * Reads a packet and answers it. Returns false when the mail server has finished.
   *
   * @throws ProtocolException if the other end is no mail server that we can understand
   */
  boolean step() throws IOException {
    Packet packet = Packet.read(in);
    if (packet == null || packet.command() == MilterCode.QUIT) {
      return false;
    }
    if (packet.command() == MilterCode.NEGOTIATE) {
      negotiate(packet);
      return true;
    }
    Negotiation agreed = options;
    if (agreed == null) {
      throw new ProtocolException(packet.command() + " before NEGOTIATE");
    }
    obey(packet, agreed);
    if (agreed.awaitsContinue(packet.command())) {
      replies.proceed();
    }
    return true;
  }

  /** Whether a message has begun and not ended. */
  boolean inFlight() {
    return transaction != null;
  }

  @Override
  public void close() {
    forgetMessage();
  }

  private void negotiate(Packet offer) throws IOException {
    forgetMessage();
    Negotiation agreed = Negotiation.agree(offer);
    options = agreed;
    if (!agreed.mayEdit()) {
      LOG.warn("the mail server does not let milters change bodies and headers");
    }
    replies.agree(agreed);
  }

  private void obey(Packet packet, Negotiation agreed) throws IOException {
    switch (packet.command()) {
      case MACROS -> macros.define(packet);
      case CONNECT -> origin = Origin.of(packet);
      case MAIL -> begin(packet.text(), agreed);
      case RECIPIENT -> current(agreed).recipient(packet.text());
      case HEADER -> {
        if (packet.dropped()) {
          current(agreed).leaveAlone(Reason.TOO_MANY_HEADERS);
        } else {
          current(agreed).header(packet, agreed.keepsLeadingSpace());
        }
      }
      case BODY -> body(packet, agreed);
      case END_OF_MESSAGE -> {
        body(packet, agreed);
        finish(agreed);
      }
      case ABORT -> forgetMessage();
      case NEXT_CLIENT -> {
        forgetMessage();
        origin = Origin.UNKNOWN;
      }
      default -> {} // steps that we asked to be spared
    }
  }

  private MilterMessage begin(String reversePath, Negotiation agreed) {
    if (transaction != null) {
      transaction.close();
    }
    MilterMessage next = new MilterMessage(filter, reversePath);
    if (!macros.authenticated() && origin.address().filter(listed).isEmpty()) {
      next.leaveAlone(Reason.NOT_OUTBOUND);
    } else if (!agreed.mayEdit()) {
      next.leaveAlone(Reason.FAILED);
    }
    transaction = next;
    return next;
  }

  private MilterMessage current(Negotiation agreed) {
    return transaction != null ? transaction : begin("", agreed);
  }

  private void body(Packet packet, Negotiation agreed) {
    if (packet.dropped()) {
      current(agreed).leaveAlone(Reason.TOO_LARGE);
    }
    current(agreed).body(packet.data());
  }

  private void finish(Negotiation agreed) throws IOException {
    MilterMessage message = current(agreed);
    if (origin.isSendmail()) {
      message.leaveAloneIfItHasTravelled();
    }
    try (Job job = message.finish(macros.sizeLimit())) {
      if (!macros.queueId().isEmpty()) {
        job.note("queue-id", macros.queueId());
      }
      origin.address().ifPresent(client -> job.note("client", Networks.text(client)));
      Optional<Outcome> rewritten = job.rewritten();
      if (rewritten.isPresent()) {
        replies.edit(rewritten.get(), agreed);
      }
      replies.proceed();
    }
    forgetMessage();
  }

  private void forgetMessage() {
    if (transaction != null) {
      transaction.close();
      transaction = null;
    }
    macros = new Macros();
  }
}
