package org.mailjustify.postfix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.rig.Letters.letter;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mailjustify.postfix.Deployment.Way;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Letters;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Postfix;
import org.mailjustify.rig.Sender;
import org.mailjustify.rig.Sink;

/** What Postfix takes without us it takes with us, whatever makes its queue file large. */
class SizeLimitIT {
  private static final int LIMIT = 1_000_000;
  private static final String SETTING = "message_size_limit = " + LIMIT;

  /** What Postfix itself adds to the queue file once it has any filter or milter. */
  private static final int POSTFIXS_OWN = 130;

  /** Postfix's queue id and time stamps vary in length. */
  private static final int DIGITS = 16;

  private static final Map<Shape, Integer> LARGEST = new EnumMap<>(Shape.class);

  private enum Shape {
    SHORT_LINES(1, size -> lines(size, 76)),
    LONG_LINES(1, size -> lines(size, 128)),
    ONE_LINE(1, size -> lines(size, size)),
    LONG_ADDRESSES(40, size -> lines(size, 76));

    private final List<String> recipients;
    private final IntFunction<String> attachment;

    Shape(int recipients, IntFunction<String> attachment) {
      this.recipients =
          IntStream.range(0, recipients)
              .mapToObj(n -> "r".repeat(recipients > 1 ? 200 : 1) + n + "@example.net")
              .toList();
      this.attachment = attachment;
    }

    String send(int port, int size) throws IOException {
      String body =
          ("--b\r\n\r\n" + Letters.prose(10_000))
              + ("--b\r\nContent-Type: image/png\r\n\r\n" + attachment.apply(size) + "--b--\r\n");
      String message =
          letter(
              name() + size,
              body,
              "MIME-Version: 1.0",
              "Content-Type: multipart/mixed; boundary=b");
      try (Sender sender = new Sender(port)) {
        sender.send("ann@example.org", recipients, message);
      }
      return message;
    }

    private static String lines(int size, int length) {
      return ("A".repeat(length) + "\r\n").repeat(size / length)
          + "A".repeat(size % length)
          + "\r\n";
    }
  }

  @ParameterizedTest
  @EnumSource
  void theLargestMessageThatFittedStillFits(Way way) throws IOException {
    try (Deployment site = new Deployment(way, List.of(), SETTING, "smtp_line_length_limit = 0")) {
      for (Shape shape : Shape.values()) {
        String tight = shape.send(site.postfix.port(), largest(shape) - POSTFIXS_OWN);
        assertThat(site.delivered(Letters.id(tight)).endsWith(tight)).as("%s", shape).isTrue();

        int size = shape == Shape.ONE_LINE ? LIMIT / 3 : largest(shape) - 15_000;
        String roomy = shape.send(site.postfix.port(), size);
        assertThat(Letters.isJustified(site.delivered(Letters.id(roomy))))
            .as("%s with room to grow is justified", shape)
            .isTrue();
      }
    }
  }

  /** Not even its own Received header may tip the balance. */
  @Test
  void theRelayInFrontOfPostfixLeavesTheSameRoom() throws IOException {
    int port = Ports.free();
    try (Sink sink = new Sink(message -> {});
        Postfix postfix = Postfix.alone(sink.port(), SETTING);
        Child relay =
            Child.mailjustify(
                    "relay",
                    "--listen=" + Ports.address(port),
                    "--next-hop=" + Ports.address(postfix.port()))
                .awaitOutput("listening")) {
      for (Shape shape : Shape.values()) {
        String id = Letters.id(shape.send(port, largest(shape) - DIGITS));
        relay.awaitOutput(id + "@example.org> outcome=unchanged reason=next-hop-limit");
      }
    }
  }

  private static int largest(Shape shape) throws IOException {
    if (LARGEST.isEmpty()) {
      try (Sink sink = new Sink(message -> {});
          Postfix alone = Postfix.alone(sink.port(), SETTING)) {
        for (Shape each : Shape.values()) {
          LARGEST.put(each, largest(each, alone));
        }
      }
    }
    return LARGEST.get(shape);
  }

  private static int largest(Shape shape, Postfix alone) throws IOException {
    int fits = LIMIT - 100_000;
    for (int step = 1 << 16; step >= 16; step /= 2) {
      try {
        shape.send(alone.port(), fits + step);
        fits += step;
      } catch (IOException refusal) {
        assertThat(refusal).hasMessageStartingWith("552 ");
      }
    }
    return fits;
  }
}
