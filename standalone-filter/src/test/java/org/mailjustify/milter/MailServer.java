package org.mailjustify.milter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import org.mailjustify.server.Address;

/** The mail server's side of the protocol. Strings hold a character for each byte. */
final class MailServer implements AutoCloseable {
  static final int ALL_ACTIONS = 0x1ff;
  static final int ALL_STEPS = 0x1fffff;

  private final SocketChannel channel;
  private final DataInputStream in;
  private boolean awaitsEachReply;

  MailServer(Address milter) throws IOException {
    channel = SocketChannel.open(milter.resolve());
    in = new DataInputStream(Channels.newInputStream(channel));
  }

  /** Connects as Postfix does for a client on loopback. */
  static MailServer postfix(Address milter) throws IOException {
    MailServer server = new MailServer(milter);
    server.negotiate(6, ALL_ACTIONS, ALL_STEPS);
    return server.client("127.0.0.1");
  }

  static String int32(int number) {
    return new String(ByteBuffer.allocate(4).putInt(number).array(), ISO_8859_1);
  }

  static String packet(char command, String data) {
    return int32(data.length() + 1) + command + data;
  }

  String negotiate(int version, int actions, int steps) throws IOException {
    write(packet('O', int32(version) + int32(actions) + int32(steps)));
    awaitsEachReply = steps != ALL_STEPS;
    return reply();
  }

  MailServer client(String address) throws IOException {
    return send(
        'C', "client.test\0" + (address.contains(":") ? '6' : '4') + "\0\1" + address + '\0');
  }

  MailServer macro(char command, String name, String value) throws IOException {
    return write(packet('D', command + name + '\0' + value + '\0'));
  }

  MailServer envelope(String sender, String... recipients) throws IOException {
    send('M', "<" + sender + ">\0SIZE=100\0");
    for (String recipient : recipients) {
      send('R', "<" + recipient + ">\0");
    }
    return this;
  }

  /** Sends the headers, and the body in chunks of the given size. */
  MailServer content(String message, int chunk) throws IOException {
    int blank = message.indexOf("\r\n\r\n");
    for (String field : message.substring(0, blank).split("\r\n(?![ \t])")) {
      String sent = field.replaceFirst(awaitsEachReply ? ": ?" : ":", "\0");
      send('L', sent.replace("\r\n", "\n") + '\0');
    }
    for (int at = blank + 4; at < message.length(); at += chunk) {
      send('B', message.substring(at, Math.min(message.length(), at + chunk)));
    }
    return this;
  }

  /** Ends the message, and returns each edit as its command letter and data. */
  List<String> end() throws IOException {
    write(packet('E', ""));
    List<String> edits = new ArrayList<>();
    for (String reply; !(reply = reply()).equals("c"); ) {
      edits.add(reply);
    }
    return edits;
  }

  /** Sends a whole message, and returns it with the edits made. */
  String filter(String message) throws IOException {
    return edited(
        message, envelope("ann@example.org", "bob@example.net").content(message, 65_535).end());
  }

  String edited(String message, List<String> edits) {
    int blank = message.indexOf("\r\n\r\n");
    List<String> fields =
        new ArrayList<>(List.of(message.substring(0, blank).split("\r\n(?![ \t])")));
    StringBuilder body = new StringBuilder();
    for (String edit : edits) {
      switch (edit.charAt(0)) {
        case 'b' -> body.append(edit, 1, edit.length());
        case 'h' -> fields.add(field(edit.substring(1)));
        case 'm' -> change(fields, edit.charAt(4), field(edit.substring(5)));
        default -> throw new AssertionError("unexpected reply " + edit);
      }
    }
    return String.join("\r\n", fields)
        + "\r\n\r\n"
        + (body.isEmpty() ? message.substring(blank + 4) : body);
  }

  MailServer send(char command, String data) throws IOException {
    write(packet(command, data));
    if (awaitsEachReply && !reply().equals("c")) {
      throw new AssertionError("no \"continue\" after " + command);
    }
    return this;
  }

  MailServer write(String bytes) throws IOException {
    channel.write(ByteBuffer.wrap(bytes.getBytes(ISO_8859_1)));
    return this;
  }

  /** Waits for the milter to hang up. False if it says something instead. */
  boolean isHungUpOn() {
    try {
      return in.read() < 0;
    } catch (IOException reset) {
      return channel.isOpen(); // otherwise the test's time-out has closed it
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private String reply() throws IOException {
    return new String(in.readNBytes(in.readInt()), ISO_8859_1);
  }

  private String field(String nameAndValue) {
    return nameAndValue.replaceFirst("\0", awaitsEachReply ? ": " : ":").replace("\0", "");
  }

  private static void change(List<String> fields, int occurrence, String field) {
    int nameLength = field.indexOf(':') + 1;
    for (int i = 0, seen = 0; i < fields.size(); i++) {
      if (fields.get(i).regionMatches(true, 0, field, 0, nameLength) && ++seen == occurrence) {
        fields.set(i, field);
      }
    }
    fields.removeIf(each -> each.equals(field) && each.length() == nameLength);
  }
}
