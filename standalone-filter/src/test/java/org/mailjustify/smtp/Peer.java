package org.mailjustify.smtp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;

/**
 * One end of a connection, on raw bytes: a character for each. It shares no code with the relay.
 */
final class Peer implements AutoCloseable {
  private Socket socket;
  private InputStream in;

  Peer(Socket socket) throws IOException {
    socket.setSoTimeout(60_000);
    socket.setTcpNoDelay(true);
    use(socket);
  }

  static Peer to(int port) throws IOException {
    return new Peer(new Socket(InetAddress.getLoopbackAddress(), port));
  }

  void write(String bytes) throws IOException {
    socket.getOutputStream().write(bytes.getBytes(ISO_8859_1));
  }

  /** Reads up to and including the given bytes. */
  String readThrough(String end, StringBuilder read) throws IOException {
    while (read.indexOf(end, Math.max(0, read.length() - end.length())) < 0) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException("after: " + read.substring(Math.max(0, read.length() - 80)));
      }
      read.append((char) next);
    }
    return read.toString();
  }

  String line() throws IOException {
    String line = readThrough("\r\n", new StringBuilder());
    return line.substring(0, line.length() - 2);
  }

  /** A whole reply, its lines joined by LF. */
  String reply() throws IOException {
    String line = line();
    return line.startsWith("-", 3) ? line + "\n" + reply() : line;
  }

  String ask(String command) throws IOException {
    write(command + "\r\n");
    return reply();
  }

  /** Takes the greeting and says EHLO. */
  Peer greet() throws IOException {
    assertThat(reply()).startsWith("220");
    assertThat(ask("EHLO client.test")).startsWith("250");
    return this;
  }

  /** Goes as far as the 354. */
  Peer begin() throws IOException {
    assertThat(ask("MAIL FROM:<ann@example.org>")).startsWith("250");
    assertThat(ask("RCPT TO:<bob@example.net>")).startsWith("250");
    assertThat(ask("DATA")).startsWith("354");
    return this;
  }

  /** Sends these very bytes after DATA, then the final dot, and returns the reply. */
  String send(String wire) throws IOException {
    return begin().ask(wire + ".");
  }

  /** Closes its own side, and can still read. */
  void finishSending() throws IOException {
    socket.shutdownOutput();
  }

  boolean hungUp() throws IOException {
    try {
      return in.read() < 0;
    } catch (SocketException reset) {
      return true;
    }
  }

  SSLSocket startTls(SSLContext context, boolean asClient, String... versions) throws IOException {
    SSLSocket tls =
        (SSLSocket)
            context.getSocketFactory().createSocket(socket, "localhost", socket.getPort(), true);
    tls.setUseClientMode(asClient);
    if (versions.length > 0) {
      tls.setEnabledProtocols(versions);
    }
    tls.startHandshake();
    use(tls);
    return tls;
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private void use(Socket current) throws IOException {
    socket = current;
    in = new BufferedInputStream(current.getInputStream());
  }
}
