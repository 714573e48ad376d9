package org.mailjustify.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProvenanceTest {
  private static final String PICKUP =
      "Received: by mail.example.org (Postfix, from userid 1000)\r\n\tid 1A; date\r\n";
  private static final String DELIVERED = "Delivered-To: ann@example.org\r\n";
  private static final String STRANGER = hop("mx.test (mx.test [203.0.113.5])", "ESMTPS");
  private static final String USER = hop("laptop (unknown [198.51.100.9])", "ESMTPSA");
  private static final String INTERNAL = hop("app (app.example.org [10.0.0.5])", "ESMTP");
  private static final String LOOPBACK = hop("localhost (localhost [127.0.0.1])", "ESMTP");

  static Stream<String> returned() {
    return Stream.of(
        PICKUP + STRANGER,
        PICKUP + DELIVERED,
        PICKUP + DELIVERED + USER,
        PICKUP + "X-Spam-Status: No\r\n" + STRANGER,
        "X-Prepended: yes\r\n" + PICKUP + STRANGER,
        (PICKUP + STRANGER).replace("\r\n", "\n"),
        PICKUP.replace("Postfix", "Our Mail") + STRANGER.replace("Received: ", "RECEIVED:\r\n "),
        PICKUP + PICKUP + STRANGER,
        PICKUP + LOOPBACK,
        PICKUP + LOOPBACK + INTERNAL + STRANGER,
        PICKUP + STRANGER + USER,
        PICKUP + STRANGER + INTERNAL,
        PICKUP + hop("[10.0.0.5] (unknown [IPv6:2001:db8::1])", "ESMTP"),
        PICKUP + "Received: from pop.test [10.0.0.5] by localhost with POP3; date\r\n");
  }

  static Stream<String> own() {
    return Stream.of(
        "",
        PICKUP,
        PICKUP + PICKUP,
        PICKUP + "Subject: Received: from\r\n Delivered-To: nobody\r\n",
        PICKUP + "Received-SPF: pass\r\nX-Received: from elsewhere\r\n",
        PICKUP + "\r\n" + DELIVERED + STRANGER,
        PICKUP + USER,
        PICKUP + LOOPBACK + USER + STRANGER,
        PICKUP + INTERNAL + LOOPBACK,
        PICKUP + hop("app (unknown [IPv6:fd00::5])", "ESMTP") + PICKUP,
        // By SMTP.
        STRANGER + PICKUP,
        INTERNAL + DELIVERED + STRANGER,
        DELIVERED + PICKUP + STRANGER);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("returned")
  void knowsMailThatCameBack(String header) {
    assertThat(Provenance.cameBack(message(header))).as(header).isTrue();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("own")
  void takesOtherMailForTheSitesOwn(String header) {
    assertThat(Provenance.cameBack(message(header))).as(header).isFalse();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("returned")
  void aHeaderThatIsCutShortOfItsSignShowsNone(String header) {
    for (int end = 0; end < header.indexOf(')'); end++) {
      assertThat(Provenance.cameBack(header.substring(0, end).getBytes(ISO_8859_1))).isFalse();
    }
  }

  private static String hop(String client, String protocol) {
    return "Received: from %s\r\n\tby mail.example.org (Postfix) with %s id 2B\r\n\tfor <a@b>; date\r\n"
        .formatted(client, protocol);
  }

  private static byte[] message(String header) {
    return (header + "From: ann@example.org\r\n\r\nHello.\r\n").getBytes(ISO_8859_1);
  }
}
