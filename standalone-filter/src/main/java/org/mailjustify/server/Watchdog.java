package org.mailjustify.server;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The one thread that enforces every connection's time-out, and starts its {@link StallTask}. A
 * socket's own time-out would cost a failed read and a poll before each read, and covers neither
 * writes nor Unix sockets.
 */
final class Watchdog {
  private static final long ROUND = TimeUnit.MILLISECONDS.toNanos(200);
  private static final Set<Connection> WATCHED = ConcurrentHashMap.newKeySet();

  static {
    Thread thread = new Thread(Watchdog::patrol, "watchdog");
    thread.setDaemon(true);
    thread.start();
  }

  private Watchdog() {}

  static void watch(Connection connection) {
    WATCHED.add(connection);
  }

  static void forget(Connection connection) {
    WATCHED.remove(connection);
  }

  private static void patrol() {
    while (true) {
      LockSupport.parkNanos(ROUND);
      try {
        WATCHED.forEach(Connection::inspect);
      } catch (OutOfMemoryError e) {
        // Some message has filled the heap for a moment. Time-outs must outlive that.
        LockSupport.parkNanos(ROUND);
      }
    }
  }
}
