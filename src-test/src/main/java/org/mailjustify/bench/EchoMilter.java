package org.mailjustify.bench;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import jdk.net.ExtendedSocketOptions;
import org.mailjustify.rig.LoopbackServer;

/**
 * The cheapest milter that replaces a body: it asks for nothing else, logs nothing, and sends the
 * body back as it came. The names of the constants are those of libmilter's mfdef.h.
 */
final class EchoMilter implements AutoCloseable {
  private static final int VERSION = 6;
  private static final int SMFIF_CHGBODY = 0x02;

  /** SMFIP_NOCONNECT, NOHELO, NOMAIL, NORCPT, NOHDRS, NOEOH, NOUNKNOWN and NODATA. */
  private static final int BODY_ONLY = 0x36f;

  private static final int SMFIP_NR_BODY = 0x80000;

  private final LoopbackServer server;
  private final AtomicInteger bodies = new AtomicInteger();

  EchoMilter() throws IOException {
    this.server = new LoopbackServer(this::serve);
  }

  int port() {
    return server.port();
  }

  /** How many it has sent back. */
  int bodies() {
    return bodies.get();
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  private void serve(Socket postfix) throws IOException {
    var in = new DataInputStream(new BufferedInputStream(acknowledging(postfix)));
    var out = new DataOutputStream(new BufferedOutputStream(postfix.getOutputStream()));
    List<byte[]> chunks = new ArrayList<>();
    while (true) {
      int length = in.readInt();
      answer(in.readByte(), in.readNBytes(length - 1), chunks, out);
    }
  }

  /** A delayed acknowledgement would stall Postfix, which gets few replies to carry one. */
  private static InputStream acknowledging(Socket postfix) throws IOException {
    boolean possible = postfix.supportedOptions().contains(ExtendedSocketOptions.TCP_QUICKACK);
    return new FilterInputStream(postfix.getInputStream()) {
      @Override
      public int read(byte[] bytes, int from, int length) throws IOException {
        if (possible) {
          postfix.setOption(ExtendedSocketOptions.TCP_QUICKACK, true);
        }
        return super.read(bytes, from, length);
      }
    };
  }

  private void answer(byte command, byte[] data, List<byte[]> chunks, DataOutputStream out)
      throws IOException {
    switch (command) {
      case 'O' -> {
        ByteBuffer options = ByteBuffer.allocate(12).putInt(VERSION).putInt(SMFIF_CHGBODY);
        write(out, 'O', options.putInt(BODY_ONLY | SMFIP_NR_BODY).array());
      }
      case 'B' -> chunks.add(data);
      case 'E' -> {
        for (byte[] chunk : chunks) {
          write(out, 'b', chunk);
        }
        write(out, 'c', new byte[0]);
        bodies.addAndGet(chunks.isEmpty() ? 0 : 1);
        chunks.clear();
      }
      default -> {} // macros, abort and quit, none of which is answered
    }
    out.flush();
  }

  private static void write(DataOutputStream out, char reply, byte[] data) throws IOException {
    out.writeInt(1 + data.length);
    out.writeByte(reply);
    out.write(data);
  }
}
