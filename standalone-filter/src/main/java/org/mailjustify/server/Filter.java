package org.mailjustify.server;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.mailjustify.Justifier;
import org.mailjustify.Outcome;
import org.mailjustify.mime.Reason;
import org.mailjustify.settings.Envelope;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The way of every message through a server: from a {@link Spool}, within the memory budget, to the
 * core, and as a {@link Job} to the log. One serves a whole process, on any number of threads.
 */
public final class Filter {
  private static final Logger LOG = LoggerFactory.getLogger(Filter.class);

  /** Less than the 100 seconds that Postfix gives a proxy filter. */
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);

  private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 8;

  private final Observer observer;
  private final Path spoolFolder;

  /** Two budgets, so that everyday mail never queues behind large mail. */
  private final HeapBudget forSmall;

  private final HeapBudget forLarge;
  private volatile Justifier justifier;

  /** A filter that spools in {@code java.io.tmpdir} and plans with this process's heap. */
  public Filter(Justifier justifier, Observer observer) {
    this(
        justifier,
        observer,
        Path.of(System.getProperty("java.io.tmpdir")),
        Runtime.getRuntime().maxMemory());
  }

  /** A filter that plans with so many bytes of heap. It leaves some for connections' buffers. */
  public Filter(Justifier justifier, Observer observer, Path spoolFolder, long heap) {
    this.justifier = justifier;
    this.observer = observer;
    this.spoolFolder = spoolFolder;
    this.forSmall = new HeapBudget(Math.max(heap / 16, 2 * Justifier.workingMemory(Spool.SMALL)));
    this.forLarge = new HeapBudget(heap / 8 * 5);
  }

  /** The justifier in use. */
  public Justifier justifier() {
    return justifier;
  }

  /** Uses another justifier from the next message on. */
  public void use(Justifier next) {
    justifier = next;
  }

  /** Who hears what the server does. */
  public Observer observer() {
    return observer;
  }

  /** An empty spool for one message. It must stay open as long as its job. */
  public Spool spool() {
    return new Spool(spoolFolder);
  }

  /** Justifies a whole message, waiting for memory if need be. On any failure it is unchanged. */
  public Job justify(Spool spool, Envelope envelope) {
    return justify(spool, envelope, LONGEST_WAIT);
  }

  /** The same, for a message that can wait for memory no longer than {@code patience}. */
  public Job justify(Spool spool, Envelope envelope, Duration patience) {
    Justifier current = justifier;
    long size = spool.size();
    if (size > Math.min(current.sizeLimit(), LARGEST_ARRAY)) {
      return pass(spool, size, Reason.TOO_LARGE);
    }
    Job job = new Job(spool, size, observer);
    Duration wait = patience.compareTo(LONGEST_WAIT) < 0 ? patience : LONGEST_WAIT;
    if (!job.borrow(
        size <= Spool.SMALL ? forSmall : forLarge, Justifier.workingMemory(size), wait)) {
      job.withdraw(Reason.NO_MEMORY);
      return job;
    }
    try {
      byte[] message = spool.first((int) size);
      job.addressTo(envelope.recipients());
      job.decide(
          Provenance.cameBack(message)
              ? Outcome.unchanged(message, Reason.NOT_OUTBOUND)
              : current.justify(message, envelope));
    } catch (IOException e) {
      LOG.warn("cannot read the spool in {}: {}", spoolFolder, e.toString());
      job.withdraw(Reason.FAILED);
    } catch (OutOfMemoryError e) {
      job.withdraw(Reason.NO_MEMORY);
    }
    return job;
  }

  /**
   * Accounts for a message that goes on without a look from the core.
   *
   * @param beginning as much of it as is at hand, for its id; may be empty
   * @param size the size of all of it
   */
  public Job pass(Spool beginning, long size, Reason reason) {
    Job job = new Job(beginning, size, observer);
    job.withdraw(reason);
    return job;
  }

  boolean holdsLargeMessage() {
    return forLarge.lent();
  }
}
