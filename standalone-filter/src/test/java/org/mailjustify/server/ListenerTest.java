package org.mailjustify.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.StandardProtocolFamily;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListenerTest {
  @TempDir Path folder;

  @Test
  void unixSocketReplacesAStaleOneButNotALiveOneAndIsRemovedAtTheEnd() throws IOException {
    Address.Unix address = new Address.Unix(folder.resolve("socket"));
    ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(address.resolve()).close();
    try (Listener listener = start(address);
        SocketChannel client = SocketChannel.open(listener.address().resolve())) {
      assertThat(client.read(ByteBuffer.allocate(9))).isEqualTo(1);
      assertThatIOException().isThrownBy(() -> start(address)).withMessageContaining("in use");
    }
    assertThat(address.path()).doesNotExist();
  }

  @Test
  void otherFileInTheSocketsPlaceIsKept() throws IOException {
    Path file = Files.writeString(folder.resolve("notes"), "precious");
    assertThatIOException()
        .isThrownBy(() -> start(new Address.Unix(file)))
        .withMessageContaining("not a socket");
    assertThat(file).hasContent("precious");
  }

  @Test
  void fifoOrLinkInTheSocketsPlaceIsKept() throws Exception {
    Path fifo = folder.resolve("fifo");
    assertThat(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor()).isZero();
    Path toFifo = Files.createSymbolicLink(folder.resolve("to-fifo"), fifo);
    Path toNothing = Files.createSymbolicLink(folder.resolve("to-nothing"), folder.resolve("no"));
    for (Path path : List.of(fifo, toFifo, toNothing)) {
      assertThatIOException()
          .isThrownBy(() -> start(new Address.Unix(path)))
          .withMessageContaining("not a socket");
      assertThat(path).existsNoFollowLinks();
    }
  }

  @Test
  void fileThatHasTakenTheSocketsPlaceIsKeptAtTheEnd() throws IOException {
    Path path = folder.resolve("socket");
    Listener listener = start(new Address.Unix(path));
    Files.delete(path);
    Files.writeString(path, "precious");
    listener.close();
    assertThat(path).hasContent("precious");
  }

  @Test
  void portInUseIsNamed() throws IOException {
    try (Listener first = start(new Address.Tcp("127.0.0.1", 0))) {
      assertThatIOException()
          .isThrownBy(() -> start(first.address()))
          .withMessageStartingWith("cannot listen on " + first.address() + ": ");
    }
  }

  @Test
  void writeToAPeerThatDoesNotReadTimesOut() throws IOException {
    byte[] plenty = new byte[64 << 20];
    try (ServerSocket deaf = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Connection connection =
            Connection.to(
                new Address.Tcp("127.0.0.1", deaf.getLocalPort()),
                Duration.ofSeconds(1),
                () -> {})) {
      assertThatExceptionOfType(SocketTimeoutException.class)
          .isThrownBy(() -> connection.write(plenty, 0, plenty.length));
    }
  }

  @Test
  void readDoesNotReturnUntilItsStallTaskHasEndedAndThenSharesItsFailure() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Connection connection =
            Connection.to(
                new Address.Tcp("127.0.0.1", server.getLocalPort()),
                Duration.ofMinutes(1),
                () -> {});
        Socket peer = server.accept()) {
      connection.meanwhile(
          () -> {
            peer.getOutputStream().write(1);
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
            throw new IOException("thought better of it");
          });
      assertThatIOException()
          .isThrownBy(() -> connection.read(new byte[1], 0, 1))
          .withMessage("thought better of it");
    }
  }

  private static Listener start(Address address) throws IOException {
    ConnectionLimits limits = new ConnectionLimits(5, Duration.ofMinutes(1));
    return Listener.start(
        address, limits, Observer.NONE, client -> client.write(new byte[1], 0, 1));
  }
}
