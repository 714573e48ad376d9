package org.mailjustify.server;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.net.BindException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Accepts connections, up to a limit, and gives each a thread. Closing it drains them. */
public final class Listener implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Listener.class);

  private static final int BACKLOG = 1024;

  // The type of a file in its mode, as in stat(2).
  private static final int S_IFMT = 0xf000;
  private static final int S_IFSOCK = 0xc000;

  /** Less than the 90 seconds after which systemd kills a service. */
  private static final Duration LONGEST_DRAIN = Duration.ofSeconds(80);

  /** What is spoken on a connection. The listener closes it afterwards. */
  @FunctionalInterface
  public interface Protocol {
    /** Serves one client to the end. */
    void serve(Connection client) throws IOException;

    /** Tells a client, without waiting for it, that too many others are connected. */
    default void refuse(Connection client) throws IOException {}
  }

  private final ServerSocketChannel socket;
  private final Address address;
  private final Observer observer;
  private final Protocol protocol;
  private final Set<Connection> clients = ConcurrentHashMap.newKeySet();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Thread acceptor = new Thread(this::acceptAll, "listener");
  private volatile ConnectionLimits limits;

  private Listener(
      ServerSocketChannel socket,
      Address address,
      ConnectionLimits limits,
      Observer observer,
      Protocol protocol) {
    this.socket = socket;
    this.address = address;
    this.limits = limits;
    this.observer = observer;
    this.protocol = protocol;
  }

  /**
   * Starts to listen.
   *
   * @throws IOException with a message for the user, which names the address and the cause
   */
  public static Listener start(
      Address address, ConnectionLimits limits, Observer observer, Protocol protocol)
      throws IOException {
    ServerSocketChannel socket =
        address instanceof Address.Unix
            ? ServerSocketChannel.open(StandardProtocolFamily.UNIX)
            : ServerSocketChannel.open();
    try {
      Listener listener = new Listener(socket, bind(socket, address), limits, observer, protocol);
      observer.listening(listener::hasRoom);
      listener.acceptor.start();
      return listener;
    } catch (IOException e) {
      socket.close();
      throw new IOException("cannot listen on " + address + ": " + e.getMessage(), e);
    }
  }

  /** Where it listens, with the port that it took if it was given 0. */
  public Address address() {
    return address;
  }

  /** Sets the limits for connections yet to come. */
  public void limit(ConnectionLimits newLimits) {
    limits = newLimits;
  }

  /** Stops listening, and returns when the messages in flight are finished, or after 80 seconds. */
  @Override
  public void close() {
    try {
      socket.close();
      acceptor.join();
      clients.forEach(Connection::stop);
      threads.shutdown();
      if (address instanceof Address.Unix unix) {
        remove(unix);
      }
      if (!threads.awaitTermination(LONGEST_DRAIN.toSeconds(), TimeUnit.SECONDS)) {
        LOG.warn("cutting off {} connections; their senders will try again", clients.size());
      }
    } catch (IOException e) {
      LOG.warn("cannot close {}: {}", address, e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      threads.shutdownNow(); // an interrupt closes the channel that a thread waits on
    }
  }

  private static Address bind(ServerSocketChannel socket, Address address) throws IOException {
    if (address instanceof Address.Tcp tcp) {
      try {
        socket.bind(tcp.resolve(), BACKLOG);
      } catch (UnsupportedAddressTypeException e) {
        throw new BindException(Address.NO_IPV6);
      }
      return new Address.Tcp(tcp.host(), ((InetSocketAddress) socket.getLocalAddress()).getPort());
    }
    Address.Unix unix = (Address.Unix) address;
    if (Files.exists(unix.path(), NOFOLLOW_LINKS)) {
      requireStale(unix);
      remove(unix);
    }
    socket.bind(unix.resolve(), BACKLOG);
    // As open as a loopback port. The folder's permissions decide who may connect.
    Files.setPosixFilePermissions(unix.path(), PosixFilePermissions.fromString("rw-rw-rw-"));
    return unix;
  }

  /** A killed server leaves its socket behind. Nothing else may be removed to make room. */
  private static void requireStale(Address.Unix unix) throws IOException {
    if (!isSocket(unix)) {
      throw new BindException("a file that is not a socket is there");
    }
    try {
      SocketChannel.open(unix.resolve()).close();
    } catch (ConnectException nobodyListens) {
      return;
    }
    throw new BindException("Address already in use");
  }

  /** Java's own attributes do not tell a socket from a FIFO or a device. */
  private static boolean isSocket(Address.Unix unix) throws IOException {
    return Files.exists(unix.path(), NOFOLLOW_LINKS)
        && ((int) Files.getAttribute(unix.path(), "unix:mode", NOFOLLOW_LINKS) & S_IFMT)
            == S_IFSOCK;
  }

  private static void remove(Address.Unix unix) {
    try {
      if (isSocket(unix)) {
        Files.deleteIfExists(unix.path());
      }
    } catch (IOException e) {
      LOG.warn("cannot remove {}: {}", unix.path(), e.toString());
    }
  }

  private void acceptAll() {
    while (socket.isOpen()) {
      try {
        admit(Connection.over(socket.accept(), limits.timeout()));
      } catch (IOException | OutOfMemoryError e) {
        if (socket.isOpen()) {
          // Out of file descriptors or threads, most likely: give others time to finish.
          LOG.warn("cannot accept a connection on {}: {}", address, e.toString());
          LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
      }
    }
  }

  private boolean hasRoom() {
    return clients.size() < limits.connections();
  }

  private void admit(Connection client) {
    if (!hasRoom()) {
      observer.connectionRefused();
      try (client) {
        protocol.refuse(client);
      } catch (IOException e) {
        LOG.debug("refusing a client: {}", e.toString());
      }
      return;
    }
    clients.add(client);
    try {
      threads.execute(() -> serve(client));
    } catch (OutOfMemoryError noThread) {
      clients.remove(client);
      client.close();
      throw noThread;
    }
  }

  private void serve(Connection client) {
    observer.connectionOpened();
    try {
      protocol.serve(client);
    } catch (IOException e) {
      LOG.debug("lost a client: {}", e.toString());
    } catch (RuntimeException | OutOfMemoryError e) {
      // The exception's message might quote mail or a password; its class and place cannot.
      StackTraceElement[] stack = e.getStackTrace();
      LOG.error("dropped a client: {} at {}", e.getClass(), stack.length > 0 ? stack[0] : "?");
    } finally {
      // In this order, a client that sees us hang up finds its place free.
      clients.remove(client);
      observer.connectionClosed();
      client.close();
    }
  }
}
