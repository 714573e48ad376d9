package org.mailjustify.server;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLSocket;
import jdk.net.ExtendedSocketOptions;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A blocking, unbuffered socket for one thread, in clear or under TLS. A read or write is one
 * system call. One that takes too long throws {@link SocketTimeoutException}; after a read has done
 * so, a last reply can still be written.
 */
public final class Connection implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(Connection.class);

  /** The JDK keeps, for each thread, a native buffer as large as its largest transfer. */
  static final int LARGEST_TRANSFER = 128 * 1024;

  /** How long a stopping server waits for an idle client to say goodbye. */
  private static final long FAREWELL = TimeUnit.MILLISECONDS.toNanos(500);

  private static final long LONGEST_CONNECT = TimeUnit.SECONDS.toNanos(30);

  private enum Wait {
    NONE,
    READ,
    WRITE,
    CONNECT
  }

  /** Puts TLS over a connected socket, without starting the handshake. */
  @FunctionalInterface
  public interface TlsLayer {
    /** The socket that speaks TLS over the given one. A server reads it through {@code records}. */
    SSLSocket over(Socket plain, InputStream records) throws IOException;
  }

  private final SocketChannel channel;
  private @Nullable SSLSocket tls;

  private volatile long timeout;
  private volatile @Nullable StallTask stallTask;
  private volatile @Nullable IOException abandonedFor;
  private volatile Wait waiting = Wait.NONE;
  private volatile long waitingSince;
  private volatile boolean timedTogether;
  private volatile boolean expired;
  private volatile boolean busy;
  private volatile boolean stopping;

  private Connection(SocketChannel channel, Duration timeout) {
    this.channel = channel;
    this.timeout = timeout.toNanos();
  }

  static Connection over(SocketChannel channel, Duration timeout) throws IOException {
    if (channel.supportedOptions().contains(StandardSocketOptions.TCP_NODELAY)) {
      channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
    }
    Connection connection = new Connection(channel, timeout);
    Watchdog.watch(connection);
    return connection;
  }

  /**
   * Connects to a server, trying each of its host's addresses in turn. The task is run {@link
   * #meanwhile}, and in later waits too.
   */
  public static Connection to(Address.Tcp server, Duration timeout, StallTask.Work task)
      throws IOException {
    IOException failure = new IOException("no address for " + server.host());
    for (InetAddress host : InetAddress.getAllByName(server.host())) {
      Connection connection = over(SocketChannel.open(), timeout);
      connection.meanwhile(task);
      try {
        connection.connect(new InetSocketAddress(host, server.port()));
        return connection;
      } catch (IOException e) {
        connection.close();
        if (connection.abandonedFor != null) {
          throw e;
        }
        failure = e;
      }
    }
    throw failure;
  }

  /** Sets how long one read or write may take from now on. */
  public void timeout(Duration longest) {
    timeout = longest.toNanos();
    timedTogether = false;
  }

  /** Sets how long all reads together may take, from now until {@link #timeout} is called. */
  public void deadline(Duration longest) {
    waitingSince = System.nanoTime();
    timeout = longest.toNanos();
    timedTogether = true;
  }

  /** Sets the task that is run as a {@link StallTask} while we wait to hear from the other end. */
  public void meanwhile(StallTask.@Nullable Work task) {
    stallTask = task == null ? null : new StallTask(task);
  }

  /** The other end's address; empty on a Unix socket. */
  public Optional<InetAddress> peer() throws IOException {
    return channel.getRemoteAddress() instanceof InetSocketAddress remote
        ? Optional.of(remote.getAddress())
        : Optional.empty();
  }

  /** Reads at least one byte and returns their number, or -1 when the other end has finished. */
  public int read(byte[] into, int offset, int length) throws IOException {
    int most = Math.min(length, LARGEST_TRANSFER);
    int count;
    begin(Wait.READ);
    try {
      count =
          tls == null
              ? channel.read(ByteBuffer.wrap(into, offset, most))
              : tls.getInputStream().read(into, offset, most);
    } catch (IOException e) {
      throw explained(e);
    } finally {
      end();
    }
    if (count < 0 && expired) {
      throw timedOut();
    }
    return count;
  }

  /** As {@link #read}, but returns 0 if nothing has come. This takes several system calls. */
  public int readIfReady(byte[] into, int offset, int length) throws IOException {
    Socket socket = channel.socket();
    socket.setSoTimeout(1);
    begin(Wait.WRITE); // TLS may have to answer a record, and that alone can block
    try {
      return (tls == null ? socket : tls).getInputStream().read(into, offset, length);
    } catch (SocketTimeoutException nothing) {
      return 0;
    } finally {
      waiting = Wait.NONE;
      socket.setSoTimeout(0);
    }
  }

  /** Writes all the bytes. */
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      for (int done = 0; done < length; ) {
        int count = Math.min(length - done, LARGEST_TRANSFER);
        begin(Wait.WRITE);
        if (tls == null) {
          count = channel.write(ByteBuffer.wrap(bytes, offset + done, count));
        } else {
          tls.getOutputStream().write(bytes, offset + done, count);
        }
        done += count;
      }
    } catch (IOException e) {
      throw explained(e);
    } finally {
      waiting = Wait.NONE;
    }
  }

  /** Has the kernel acknowledge what comes next at once, where it can. Linux soon forgets this. */
  public void quickAck() throws IOException {
    if (channel.supportedOptions().contains(ExtendedSocketOptions.TCP_QUICKACK)) {
      channel.setOption(ExtendedSocketOptions.TCP_QUICKACK, true);
    }
  }

  /**
   * Shakes hands. From then on all bytes go through TLS.
   *
   * @param early what has already been read of a client's handshake
   */
  public void startTls(TlsLayer layer, byte[] early) throws IOException {
    Socket plain = channel.socket();
    tls = layer.over(plain, new TlsRecords(early, plain.getInputStream(), () -> expired));
    begin(Wait.READ);
    try {
      tls.startHandshake();
    } catch (IOException e) {
      throw explained(e);
    } finally {
      end();
    }
  }

  /** Whether bytes go through TLS. */
  public boolean encrypted() {
    return tls != null;
  }

  /** Whether the bytes are safe from other machines: under TLS, or never leaving this one. */
  public boolean confidential() throws IOException {
    return encrypted() || peer().map(InetAddress::isLoopbackAddress).orElse(true);
  }

  /**
   * Says whether a message is in flight. A stopping server waits for a busy connection; on an idle
   * one, a read times out after half a second.
   */
  public void busy(boolean inFlight) {
    busy = inFlight;
  }

  /** Whether the server is stopping, so that no new message should begin. */
  public boolean stopping() {
    return stopping;
  }

  /** Whether the server is stopping and no message is in flight, so that it should be let go. */
  public boolean dismissed() {
    return stopping && !busy;
  }

  void stop() {
    stopping = true;
  }

  @Override
  public void close() {
    begin(Wait.WRITE); // TLS writes a last record
    try (channel) {
      if (tls != null) {
        tls.shutdownOutput();
      }
    } catch (IOException e) {
      LOG.debug("closing a connection: {}", e.toString());
    } finally {
      Watchdog.forget(this);
    }
  }

  /** Called by the watchdog in each round. */
  void inspect() {
    expireIfLate();
    StallTask current = stallTask;
    if (current != null) {
      current.startIfDue(this);
    }
  }

  /** Whether its thread has been waiting long enough for this task, and will await its end. */
  boolean stalledWith(StallTask candidate) {
    Wait wait = waiting;
    return (wait == Wait.READ || wait == Wait.CONNECT)
        && System.nanoTime() - waitingSince >= StallTask.INTERVAL
        && candidate.equals(stallTask);
  }

  /** Ends the wait of its thread with this failure. */
  void abandon(IOException cause) {
    abandonedFor = cause;
    try {
      channel.close();
    } catch (IOException e) {
      LOG.debug("abandoning a connection: {}", e.toString());
    }
  }

  /** Wakes the thread that has waited too long. */
  private void expireIfLate() {
    Wait wait = waiting;
    long allowed =
        switch (wait) {
          case NONE -> Long.MAX_VALUE;
          case READ -> dismissed() ? FAREWELL : timeout;
          case WRITE -> timeout;
          case CONNECT -> Math.min(timeout, LONGEST_CONNECT);
        };
    if (System.nanoTime() - waitingSince <= allowed) {
      return;
    }
    // A TLS read may be stuck in a write of its own, which only closing ends.
    boolean gently = wait == Wait.READ && !expired;
    expired = true;
    try {
      if (gently) {
        channel.shutdownInput();
      } else {
        channel.close();
      }
    } catch (IOException e) {
      LOG.debug("ending a late connection: {}", e.toString());
    }
  }

  private void connect(InetSocketAddress server) throws IOException {
    begin(Wait.CONNECT);
    try {
      channel.connect(server);
    } catch (IOException e) {
      throw explained(e);
    } catch (UnsupportedAddressTypeException e) {
      throw new ConnectException(Address.NO_IPV6);
    } finally {
      end();
    }
  }

  private void begin(Wait wait) {
    if (!timedTogether) {
      waitingSince = System.nanoTime();
    }
    waiting = wait;
  }

  /**
   * Ends a wait in which a stall task may have run. Its failure outranks whatever the wait gave.
   */
  private void end() throws IOException {
    waiting = Wait.NONE;
    StallTask current = stallTask;
    if (current != null) {
      current.awaitEnd();
    }
    IOException cause = abandonedFor;
    if (cause != null) {
      throw cause;
    }
  }

  private IOException explained(IOException failure) {
    return expired ? timedOut() : failure;
  }

  private static SocketTimeoutException timedOut() {
    return new SocketTimeoutException("timed out");
  }
}
