package org.mailjustify.rig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;

/**
 * The near end: an SMTP client that sends messages exactly as given, a byte for each character. Any
 * refusal is an {@link IOException} whose message is the reply.
 */
public final class Sender implements AutoCloseable {
  private final Socket socket;
  private final BufferedReader in;

  /** Connects to a port on loopback, and says EHLO. */
  public Sender(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(120_000);
    in = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
    readReply();
    command("EHLO sender.test");
  }

  /** Sends a message whose lines all end in CRLF. */
  public void send(String sender, String recipient, String message) throws IOException {
    send(sender, List.of(recipient), message);
  }

  /** Sends one message to several. */
  public void send(String sender, List<String> recipients, String message) throws IOException {
    command("MAIL FROM:<" + sender + ">");
    for (String recipient : recipients) {
      command("RCPT TO:<" + recipient + ">");
    }
    command("DATA");
    command(message.replace("\r\n.", "\r\n..") + ".");
  }

  /** Sends a line, and returns the last line of the reply. */
  public String command(String line) throws IOException {
    socket.getOutputStream().write((line + "\r\n").getBytes(ISO_8859_1));
    return readReply();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private String readReply() throws IOException {
    String line;
    do {
      line = in.readLine();
      if (line == null) {
        throw new IOException("the server hung up");
      }
    } while (line.startsWith("-", 3));
    if (line.startsWith("4") || line.startsWith("5")) {
      throw new IOException(line);
    }
    return line;
  }
}
