package org.mailjustify.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Addresses, networks and times as users write them. */
class SyntaxTest {
  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1:25", "mail.example.org:587", "[::1]:0", "unix:/run/a b.sock"})
  void addressReadsBackAsWritten(String text) {
    assertThat(Address.TCP_OR_UNIX.parser().apply(text)).hasToString(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "25", ":25", "host", "host:", "host:65536", "::1:25", "unix:"})
  void malformedAddressIsRefused(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Address.TCP_OR_UNIX.parser().apply(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        Networks.LOOPBACK + "|127.9.9.9|true",
        Networks.LOOPBACK + "|::1|true",
        Networks.LOOPBACK + "|::ffff:127.0.0.1|true",
        Networks.LOOPBACK + "|0.0.0.1|false",
        Networks.LOOPBACK + "|128.0.0.1|false",
        "192.0.2.128/25|192.0.2.255|true",
        "192.0.2.128/25|192.0.2.127|false",
        "10.0.0.1 [2001:db8::]/33|2001:db8:7fff::1|true",
        "10.0.0.1 [2001:db8::]/33|2001:db8:8000::1|false",
        "0.0.0.0/0|203.0.113.1|true",
        "0.0.0.0/0|2001:db8::1|false",
        "''|127.0.0.1|false",
      })
  void networksHoldTheirAddressesAlone(String networks, String address, boolean held) {
    assertThat(Networks.SYNTAX.parser().apply(networks).contains(Networks.literal(address).get()))
        .isEqualTo(held);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"localhost", "10/8", "10.0.0.0/33", "10.0.0.0/", "10.0.0.256", "g::1", "::/-1"})
  void malformedNetworkIsRefused(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Networks.SYNTAX.parser().apply(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "192.0.2.1",
        "::",
        "::1",
        "1::",
        "2001:db8::10:0:1",
        "1:0:0:2::3",
        "1::2:0:0:3:4",
        "1:0:2:3:4:5:6:7"
      })
  void addressIsLoggedInItsShortForm(String text) {
    assertThat(Networks.text(Networks.literal(text).get())).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"30,30", "30s,30", "5M,300", "1 h,3600"})
  void timesHaveUnits(String text, long seconds) {
    assertThat(ConnectionLimits.TIME.parser().apply(text)).isEqualTo(Duration.ofSeconds(seconds));
  }
}
