package org.mailjustify.server;

import java.io.IOException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Work that another thread does while a session's thread is stalled: once that has been blocked on
 * a {@link Connection} for a second, and again each second after. The stalled thread does not go on
 * until the work has ended, so the two share state as if they were one. Where no wait is so long,
 * it costs no thread and no system call.
 */
public final class StallTask {
  static final long INTERVAL = TimeUnit.SECONDS.toNanos(1);

  private static final Executor RUNNERS = Executors.newCachedThreadPool(StallTask::runner);

  /** The work. If it fails, the connection is closed and its wait ends in that failure. */
  @FunctionalInterface
  public interface Work {
    void run() throws IOException;
  }

  private final Work work;
  private final Semaphore turn = new Semaphore(1);

  /** Only the watchdog uses this. */
  private long lastStarted = System.nanoTime();

  StallTask(Work work) {
    this.work = work;
  }

  /** Called by the watchdog, which must not itself wait for the work. */
  void startIfDue(Connection connection) {
    long now = System.nanoTime();
    if (now - lastStarted >= INTERVAL
        && turn.availablePermits() > 0
        && connection.stalledWith(this)) {
      lastStarted = now;
      RUNNERS.execute(() -> run(connection));
    }
  }

  /** Called by the thread that was blocked, once the connection no longer counts as stalled. */
  void awaitEnd() {
    turn.acquireUninterruptibly();
    turn.release();
  }

  private void run(Connection connection) {
    turn.acquireUninterruptibly();
    try {
      if (connection.stalledWith(this)) {
        work.run();
      }
    } catch (IOException e) {
      connection.abandon(e);
    } catch (RuntimeException | OutOfMemoryError e) {
      connection.abandon(new IOException(e.getClass().getName(), e));
    } finally {
      turn.release();
    }
  }

  private static Thread runner(Runnable work) {
    Thread thread = new Thread(work, "stall-task");
    thread.setDaemon(true);
    return thread;
  }
}
