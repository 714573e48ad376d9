package org.mailjustify.cli.commands;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mailjustify.Justifier;
import org.mailjustify.cli.plumbing.Console;
import org.mailjustify.cli.plumbing.Failure;
import org.mailjustify.cli.plumbing.Invocation;
import org.mailjustify.cli.plumbing.UnixSignals;
import org.mailjustify.cli.plumbing.Version;
import org.mailjustify.metrics.Metrics;
import org.mailjustify.server.Address;
import org.mailjustify.server.Filter;
import org.mailjustify.server.HeapTrimmer;
import org.mailjustify.server.LogBuffer;
import org.mailjustify.server.Observer;
import org.mailjustify.settings.Configuration;
import org.mailjustify.settings.Settings;
import org.mailjustify.settings.Table;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The life of the relay or the milter as a process: it starts with its metrics, reloads at SIGHUP,
 * and at SIGTERM or SIGINT finishes the messages in flight and returns.
 */
final class Service {
  private static final Logger LOG = LoggerFactory.getLogger(Service.class);

  /** Starts a server from its table. Mistakes in that are an {@link IllegalArgumentException}. */
  @FunctionalInterface
  interface Starter {
    Server start(Settings table, Filter filter) throws IOException;
  }

  /**
   * A running server.
   *
   * @param banner the line that says that it is up, and where
   * @param reload takes a new table whole, or throws {@link IllegalArgumentException}
   * @param drain stops it
   */
  record Server(String banner, Consumer<Settings> reload, Runnable drain) {}

  private enum Request {
    RELOAD,
    STOP
  }

  private final Invocation call;
  private final Table table;
  private final Configuration first;
  private final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();

  private Service(Invocation call, Table table) throws Failure {
    this.call = call;
    this.table = table;
    this.first = call.configuration();
  }

  /** Serves until a signal says to stop. */
  static void run(Invocation call, Table table, Starter starter) throws Failure, IOException {
    Service service = new Service(call, table);
    Optional<Address.Tcp> address = service.metricsAddress(service.first);
    try (LogBuffer log = LogBuffer.before(new FileOutputStream(FileDescriptor.err));
        Metrics metrics = address.isPresent() ? Metrics.start(address.get(), log::dropped) : null) {
      service.serve(starter, metrics);
    }
  }

  private void serve(Starter starter, @Nullable Metrics metrics) throws Failure, IOException {
    Filter filter =
        new Filter(
            Justifier.of(call.policy(first)), metrics == null ? Observer.NONE : metrics.observer());
    HeapTrimmer trimmer = new HeapTrimmer(filter);
    UnixSignals.handle("TERM", () -> requests.add(Request.STOP));
    UnixSignals.handle("INT", () -> requests.add(Request.STOP));
    boolean reloads = UnixSignals.handle("HUP", () -> requests.add(Request.RELOAD));
    Server server;
    try {
      server = starter.start(call.table(first, table), filter);
    } catch (IllegalArgumentException e) {
      throw Failure.usage(String.valueOf(e.getMessage()));
    }
    try {
      LOG.info(Version.WITH_NAME);
      if (metrics != null) {
        metrics.healthy(true);
        LOG.info("metrics at http://{}/metrics", metrics.address());
      }
      if (!reloads) {
        LOG.warn("SIGHUP is ignored in this process, as under nohup, so it cannot reload");
      }
      LOG.info(server.banner());
      while (nextRequest(trimmer) == Request.RELOAD) {
        reload(server, filter);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stop(server, metrics);
    }
  }

  /** Waits for a signal, and meanwhile keeps the heap small. */
  private Request nextRequest(HeapTrimmer trimmer) throws InterruptedException {
    Request request;
    while ((request = requests.poll(HeapTrimmer.INTERVAL.toSeconds(), TimeUnit.SECONDS)) == null) {
      trimmer.trim();
    }
    return request;
  }

  /** Everything that can fail comes before anything changes. */
  private void reload(Server server, Filter filter) {
    try {
      Configuration next = call.configuration();
      Justifier justifier = Justifier.of(call.policy(next));
      server.reload().accept(call.table(next, table));
      filter.use(justifier);
      if (!metricsAddress(next).equals(metricsAddress(first))) {
        LOG.warn("a new address for metrics needs a restart");
      }
      LOG.info("reloaded the settings");
    } catch (Failure failure) {
      keepOldSettings(failure.lines());
    } catch (RuntimeException e) {
      keepOldSettings(List.of(String.valueOf(e.getMessage())));
    }
  }

  private static void keepOldSettings(List<String> mistakes) {
    mistakes.forEach(mistake -> LOG.error(Console.printable(mistake).replace('\n', ' ')));
    LOG.error("the reload failed; keeping the old settings");
  }

  private static void stop(Server server, @Nullable Metrics metrics) {
    if (metrics != null) {
      metrics.healthy(false);
    }
    LOG.info("stopping: finishing the messages in flight");
    server.drain().run();
    LOG.info("stopped");
  }

  private Optional<Address.Tcp> metricsAddress(Configuration configuration) {
    return call.table(configuration, Metrics.TABLE).get(Metrics.LISTEN);
  }
}
