package org.mailjustify.server;

import java.time.Duration;

/**
 * Gives the system back the heap that large messages made Java take. Java shrinks its heap only
 * after a full collection, and everyday mail never brings one about.
 */
public final class HeapTrimmer {
  /** How often {@link #trim} should be called. */
  public static final Duration INTERVAL = Duration.ofSeconds(15);

  /** Growth that is not worth a pause. */
  private static final long SLACK = 32 << 20;

  private final Filter filter;

  /** Whoever starts Java with a large heap means it to stay. */
  private final long atStart = Runtime.getRuntime().totalMemory();

  /** To be made as the server starts, before any mail. */
  public HeapTrimmer(Filter filter) {
    this.filter = filter;
  }

  /** Collects if the heap has grown. With no large message in it, that takes some milliseconds. */
  public void trim() {
    if (Runtime.getRuntime().totalMemory() > atStart + SLACK && !filter.holdsLargeMessage()) {
      System.gc();
    }
  }
}
