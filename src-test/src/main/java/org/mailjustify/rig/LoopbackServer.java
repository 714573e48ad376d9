package org.mailjustify.rig;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** Listens on a free loopback port, and gives each client a thread. */
public final class LoopbackServer implements AutoCloseable {
  /** What is said on one connection. It may end by an exception when the client hangs up. */
  @FunctionalInterface
  public interface Dialogue {
    void hold(Socket client) throws IOException;
  }

  private final ServerSocket server =
      new ServerSocket(Ports.free(), 256, InetAddress.getLoopbackAddress());
  private final Dialogue dialogue;
  private final Thread acceptor;

  public LoopbackServer(Dialogue dialogue) throws IOException {
    this.dialogue = dialogue;
    acceptor = Thread.ofPlatform().daemon().start(this::accept);
  }

  public int port() {
    return server.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    server.close();
    try {
      // The port stays open until the thread that waits on it has woken.
      acceptor.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void accept() {
    try {
      while (true) {
        Socket client = server.accept();
        Thread.ofPlatform().daemon().start(() -> serve(client));
      }
    } catch (IOException closed) {
      // That is how close() ends this thread.
    }
  }

  private void serve(Socket client) {
    try (client) {
      client.setTcpNoDelay(true);
      dialogue.hold(client);
    } catch (IOException hungUp) {
      // What the client has had no answer to is still its own to deliver.
    }
  }
}
