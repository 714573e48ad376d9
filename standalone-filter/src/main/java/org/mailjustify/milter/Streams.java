package org.mailjustify.milter;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.mailjustify.server.Connection;

/** A connection as the two streams that a {@link MilterSession} wants. */
final class Streams {
  private Streams() {}

  static InputStream from(Connection connection) {
    return new InputStream() {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        // We answer next to nothing, so no reply carries our ACKs. Left to the kernel's timer, each
        // would hold up the mail server's next write for 40 ms (RFC 896; RFC 1122, 4.2.3.2).
        connection.quickAck();
        return connection.read(into, offset, length);
      }

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
      }
    };
  }

  static OutputStream to(Connection connection) {
    return new OutputStream() {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        connection.write(bytes, offset, length);
      }

      @Override
      public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
      }
    };
  }
}
