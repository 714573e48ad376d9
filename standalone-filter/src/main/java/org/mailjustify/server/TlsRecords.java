package org.mailjustify.server;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.util.function.BooleanSupplier;

/**
 * What TLS reads from a client: the bytes that were received ahead of it, and then the socket's.
 *
 * <p>The watchdog wakes a reader by ending its input. TLS 1.2 knows no half-closed connection and
 * would end the output too, so that no last reply could be written. Hence it is shown a time-out
 * instead, which it survives.
 */
final class TlsRecords extends InputStream {
  private final ByteArrayInputStream early;
  private final InputStream socket;
  private final BooleanSupplier expired;

  TlsRecords(byte[] early, InputStream socket, BooleanSupplier expired) {
    this.early = new ByteArrayInputStream(early);
    this.socket = socket;
    this.expired = expired;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = (early.available() > 0 ? early : socket).read(into, offset, length);
    if (count < 0 && expired.getAsBoolean()) {
      throw new SocketTimeoutException();
    }
    return count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }
}
