package org.mailjustify.server;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A share of the heap, lent out in the order asked for. */
final class HeapBudget {
  /** A permit is a kibibyte, so that an int can count any heap. */
  private static final int UNIT = 1024;

  private final int total;
  private final Semaphore free;

  HeapBudget(long bytes) {
    this.total = (int) Math.min(bytes / UNIT, Integer.MAX_VALUE);
    this.free = new Semaphore(total, true);
  }

  /** Waits for the bytes. False if the wait was too long, and at once if it never could end. */
  boolean borrow(long bytes, Duration longestWait) {
    try {
      return bytes / UNIT < total
          && free.tryAcquire(permits(bytes), longestWait.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  void giveBack(long bytes) {
    free.release(permits(bytes));
  }

  boolean lent() {
    return free.availablePermits() < total;
  }

  private static int permits(long bytes) {
    return (int) (bytes / UNIT) + 1;
  }
}
