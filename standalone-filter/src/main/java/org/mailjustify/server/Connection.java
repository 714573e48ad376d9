package org.mailjustify.server;

import java.io.Closeable;
import java.io.IOException;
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
    /** The socket that speaks TLS over the given one. */
    SSLSocket over(Socket plain) throws IOException;
  }

  private final SocketChannel channel;
  private final long timeout;
  private @Nullable SSLSocket tls;

  private volatile Wait waiting = Wait.NONE;
  private volatile long waitingSince;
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

  /** Connects to a server, trying each of its host's addresses in turn. */
  public static Connection to(Address.Tcp server, Duration timeout) throws IOException {
    IOException failure = new IOException("no address for " + server.host());
    for (InetAddress host : InetAddress.getAllByName(server.host())) {
      Connection connection = over(SocketChannel.open(), timeout);
      connection.begin(Wait.CONNECT);
      try {
        connection.channel.connect(new InetSocketAddress(host, server.port()));
        connection.waiting = Wait.NONE;
        return connection;
      } catch (IOException e) {
        connection.close();
        failure = connection.explained(e);
      } catch (UnsupportedAddressTypeException e) {
        connection.close();
        failure = new ConnectException(Address.NO_IPV6);
      }
    }
    throw failure;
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
      waiting = Wait.NONE;
    }
    if (count < 0 && expired) {
      throw timedOut();
    }
    return count;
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

  /** Shakes hands. From then on all bytes go through TLS. */
  public void startTls(TlsLayer layer) throws IOException {
    begin(Wait.READ);
    try {
      tls = layer.over(channel.socket());
      tls.startHandshake();
    } catch (IOException e) {
      throw explained(e);
    } finally {
      waiting = Wait.NONE;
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

  /** Called by the watchdog, to wake the thread that has waited too long. */
  void expireIfLate() {
    Wait wait = waiting;
    long allowed =
        switch (wait) {
          case NONE -> Long.MAX_VALUE;
          case READ -> stopping && !busy ? FAREWELL : timeout;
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

  private void begin(Wait wait) {
    waitingSince = System.nanoTime();
    waiting = wait;
  }

  private IOException explained(IOException failure) {
    return expired ? timedOut() : failure;
  }

  private static SocketTimeoutException timedOut() {
    return new SocketTimeoutException("timed out");
  }
}
