package org.mailjustify.rig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * The far end: an SMTP server that takes everything. Unlike smtp-sink and GreenMail, it shows each
 * message as the bytes that were sent, and only once the final dot has come.
 */
public final class Sink implements AutoCloseable {
  private final LoopbackServer server;
  private final Consumer<String> receiver;

  /** Starts one. The receiver gets a character for each byte, and is called from many threads. */
  public Sink(Consumer<String> receiver) throws IOException {
    this.receiver = receiver;
    this.server = new LoopbackServer(this::serve);
  }

  /** Where it listens. */
  public int port() {
    return server.port();
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  private void serve(Socket client) throws IOException {
    var in = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
    reply(client, "220 sink.test ESMTP");
    for (String line; (line = in.readLine()) != null; ) {
      switch (line.split(" ", 2)[0].toUpperCase(Locale.ROOT)) {
        case "EHLO" -> reply(client, "250-sink.test\r\n250-8BITMIME\r\n250 SMTPUTF8");
        case "DATA" -> {
          reply(client, "354 Go on");
          receiver.accept(readMessage(in));
          reply(client, "250 Taken");
        }
        case "QUIT" -> reply(client, "221 Bye");
        default -> reply(client, "250 OK");
      }
    }
  }

  private static String readMessage(BufferedReader in) throws IOException {
    StringBuilder message = new StringBuilder();
    for (String line; (line = in.readLine()) != null; ) {
      if (line.equals(".")) {
        return message.toString();
      }
      message.append(line.startsWith(".") ? line.substring(1) : line).append("\r\n");
    }
    throw new IOException("no final dot");
  }

  private static void reply(Socket client, String reply) throws IOException {
    client.getOutputStream().write((reply + "\r\n").getBytes(ISO_8859_1));
  }
}
