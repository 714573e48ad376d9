package org.mailjustify.milter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One packet from the mail server, whose fields are taken in order. On the wire it is a 32-bit
 * length, a command byte and the data; numbers are big-endian, and strings end in NUL.
 */
final class Packet {
  /** Bodies come in pieces of 65,535 bytes, and Postfix cuts a header at 102,400. */
  static final int LARGEST = 256 * 1024;

  private final MilterCode command;
  private final ByteBuffer data;
  private final boolean dropped;

  private Packet(MilterCode command, byte[] data, boolean dropped) {
    this.command = command;
    this.data = ByteBuffer.wrap(data);
    this.dropped = dropped;
  }

  /**
   * Reads the next packet, or returns null if the stream ends before one.
   *
   * @throws ProtocolException if what comes is no packet
   */
  static @Nullable Packet read(DataInputStream in) throws IOException {
    int first = in.read();
    if (first < 0) {
      return null;
    }
    int length = first << 24 | in.readUnsignedByte() << 16 | in.readUnsignedShort();
    // No mail server sends 16 MiB at once, while any text, read as a length, is more.
    if (first > 0 || length == 0) {
      throw new ProtocolException("a packet of " + Integer.toUnsignedString(length) + " bytes");
    }
    MilterCode command = MilterCode.of(in.readUnsignedByte());
    int size = length - 1;
    if (size > LARGEST) {
      in.skipNBytes(size);
      return new Packet(command, new byte[0], true);
    }
    byte[] data = new byte[size];
    in.readFully(data);
    return new Packet(command, data, false);
  }

  MilterCode command() {
    return command;
  }

  /** Whether it was larger than {@link #LARGEST}, so that its data was passed over. */
  boolean dropped() {
    return dropped;
  }

  /** All its data. */
  byte[] data() {
    return data.array();
  }

  boolean hasMore() {
    return data.hasRemaining();
  }

  int int8() throws ProtocolException {
    return Byte.toUnsignedInt(holding(Byte.BYTES).get());
  }

  int int16() throws ProtocolException {
    return Short.toUnsignedInt(holding(Short.BYTES).getShort());
  }

  int int32() throws ProtocolException {
    return holding(Integer.BYTES).getInt();
  }

  /** The next string as it was sent, for headers, which may be in any charset. */
  byte[] bytes() throws ProtocolException {
    byte[] all = data.array();
    int from = data.position();
    for (int at = from; at < all.length; at++) {
      if (all[at] == 0) {
        data.position(at + 1);
        return Arrays.copyOfRange(all, from, at);
      }
    }
    throw cutShort();
  }

  /** The next string. Addresses are UTF-8 (RFC 6531, section 3.3). */
  String text() throws ProtocolException {
    return new String(bytes(), UTF_8);
  }

  private ByteBuffer holding(int count) throws ProtocolException {
    if (data.remaining() < count) {
      throw cutShort();
    }
    return data;
  }

  private ProtocolException cutShort() {
    return new ProtocolException("a field is missing from " + command);
  }
}
