package org.mailjustify.relay;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.mailjustify.Justifier;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Requires;
import org.mailjustify.server.Filter;
import org.mailjustify.server.Observer;
import org.mailjustify.settings.Settings;
import org.mailjustify.smtp.Relay;

/**
 * No password crosses a network in clear. That takes an address other than loopback, so the scene
 * is played in a network namespace of its own, which is connected to nothing.
 */
class ClearTextIT {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String NETWORK = "192.0.2.1";

  @Test
  void authNeedsTlsOnEachSideThatIsNotLoopback() throws IOException {
    String unshare = Requires.program("unshare");
    String ip = Requires.program("ip");
    try (Child probe = Child.start(unshare, "--net", "true")) {
      if (probe.awaitExit() != 0) {
        throw Requires.missing("this user cannot make a network namespace");
      }
    }
    String output =
        Child.run(
            unshare,
            "--net",
            "sh",
            "-ec",
            "\"$0\" link set lo up; \"$0\" address add " + NETWORK + " dev lo; exec \"$@\"",
            ip,
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Scene.class.getName());
    assertThat(output)
        .contains(
            "both on loopback: offered, 235",
            "client on the network: not offered, 538",
            "next hop on the network: not offered, 538");
  }

  /** What runs inside the namespace. */
  static final class Scene {
    public static void main(String[] arguments) throws IOException {
      ServerSetup smtp = new ServerSetup(2525, "0.0.0.0", "smtp");
      smtp.setServerStartupTimeout(60_000);
      GreenMail provider = new GreenMail(smtp);
      provider.start();
      provider.setUser("ann@example.org", "ann", "secret");
      try {
        System.out.println("both on loopback: " + logIn(LOOPBACK, LOOPBACK));
        System.out.println("client on the network: " + logIn(NETWORK, LOOPBACK));
        System.out.println("next hop on the network: " + logIn(LOOPBACK, NETWORK));
      } finally {
        provider.stop();
      }
    }

    private static String logIn(String relayHost, String nextHopHost) throws IOException {
      Filter filter = new Filter(Justifier.of(Settings.DEFAULTS), Observer.NONE);
      try (Relay relay = Relay.start(relayHost + ":0", nextHopHost + ":2525", filter);
          Socket client = new Socket(InetAddress.getByName(relayHost), relay.address().port())) {
        client
            .getOutputStream()
            .write("EHLO a\r\nAUTH PLAIN AGFubgBzZWNyZXQ=\r\nQUIT\r\n".getBytes());
        String[] replies = new String(client.getInputStream().readAllBytes()).split("\r\n");
        return (replies[replies.length - 3].startsWith("250 AUTH") ? "offered, " : "not offered, ")
            + replies[replies.length - 2];
      }
    }
  }
}
