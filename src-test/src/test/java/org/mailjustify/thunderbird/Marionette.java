package org.mailjustify.thunderbird;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.json.Json;

/** A session in Gecko's remote control, whose packets are a length, a colon and JSON. */
final class Marionette implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 120_000;
  private static final Json JSON = new Json();

  private final Socket socket;
  private final InputStream in;
  private int sequence;

  Marionette(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(2 * PATIENCE_MILLIS);
    socket.setTcpNoDelay(true);
    in = new BufferedInputStream(socket.getInputStream());
    read();
    command("WebDriver:NewSession", Map.of());
    command("WebDriver:SetTimeouts", Map.of("script", PATIENCE_MILLIS));
    command("Marionette:SetContext", Map.of("value", "chrome"));
  }

  /** Runs the body of a function with Thunderbird's own privileges, and awaits its value. */
  Object execute(String script, Object... arguments) {
    Map<String, Object> parameters =
        Map.of("script", script, "args", arguments, "sandbox", "system", "newSandbox", false);
    return ((Map<?, ?>) command("WebDriver:ExecuteScript", parameters)).get("value");
  }

  Object command(String name, Map<String, ?> parameters) {
    try {
      byte[] packet = JSON.toJson(List.of(0, ++sequence, name, parameters)).getBytes(UTF_8);
      socket.getOutputStream().write((packet.length + ":").getBytes(UTF_8));
      socket.getOutputStream().write(packet);
      List<?> reply = (List<?>) read();
      if (reply.get(2) != null) {
        throw new IllegalStateException(name + ": " + reply.get(2));
      }
      return reply.get(3);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Object read() throws IOException {
    int length = 0;
    for (int digit; (digit = in.read()) != ':'; length = 10 * length + digit - '0') {
      if (digit < 0) {
        throw new EOFException("Thunderbird has gone");
      }
    }
    return JSON.toType(new String(in.readNBytes(length), UTF_8), Object.class);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
