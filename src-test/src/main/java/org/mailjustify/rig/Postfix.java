package org.mailjustify.rig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * A private Postfix on loopback, configured from the samples in conf/postfix. It takes mail on
 * {@link #port()} and sends all of it to one next hop. It needs root, and touches nothing of the
 * system's own Postfix.
 */
public final class Postfix implements AutoCloseable {
  private static final String MAIN =
      """
      compatibility_level = 3.6
      queue_directory = %1$s/queue
      data_directory = %1$s/data
      maillog_file = %1$s/log
      maillog_file_prefixes = %1$s
      myhostname = postfix.test
      mydestination =
      mynetworks = 127.0.0.0/8
      inet_interfaces = 127.0.0.1
      inet_protocols = ipv4
      alias_maps =
      alias_database =
      relayhost = [127.0.0.1]:%2$d
      smtp_dns_support_level = disabled
      smtpd_peername_lookup = no
      in_flow_delay = 0
      message_size_limit = 100000000
      mailbox_size_limit = 0
      default_process_limit = 250
      minimal_backoff_time = 1s
      maximal_backoff_time = 2s
      queue_run_delay = 1s
      """;

  // A sample's entry takes the place of one that has the same first line.
  private static final String MASTER =
      """
      submission inet n - n - - smtpd
      pickup unix n - n 60 1 pickup
      cleanup unix n - n - 0 cleanup
      qmgr unix n - n 300 1 qmgr
      rewrite unix - - n - - trivial-rewrite
      bounce unix - - n - 0 bounce
      defer unix - - n - 0 bounce
      trace unix - - n - 0 bounce
      flush unix n - n 1000? 0 flush
      proxymap unix - - n - - proxymap
      smtp unix - - n - - smtp
      relay unix - - n - - smtp
      showq unix n - n - - showq
      error unix - - n - - error
      retry unix - - n - - error
      anvil unix - - n - 1 anvil
      scache unix - - n - 1 scache
      postlog unix-dgram n - n - 1 postlogd
      """;

  private final Scratch folder;
  private final String etc;
  private final int port = Ports.free();
  private Child master;

  /** Starts one with no filter. The settings are further lines for main.cf. */
  public static Postfix alone(int nextHop, String... settings) throws IOException {
    return new Postfix(nextHop, "", "", settings);
  }

  /** Starts one that calls a milter. */
  public static Postfix withMilter(int milter, int nextHop, String... settings) throws IOException {
    String main = Project.sample("postfix/milter/main.cf", Map.of(10027, milter));
    return new Postfix(nextHop, main, "", settings);
  }

  /** Starts one that queues mail, gives it to a relay, and takes it in again on {@code back}. */
  public static Postfix withContentFilter(int relay, int back, int nextHop, String... settings)
      throws IOException {
    return new Postfix(nextHop, "", filter("content-filter", relay, back), settings);
  }

  /** Starts one that gives mail to a relay at once, and takes it in again on {@code back}. */
  public static Postfix withProxyFilter(int relay, int back, int nextHop, String... settings)
      throws IOException {
    return new Postfix(nextHop, "", filter("proxy-filter", relay, back), settings);
  }

  /** Skips the calling test on a machine that cannot run one. */
  public static void require() {
    Requires.program("postfix");
    Requires.root("start Postfix");
  }

  private static String filter(String sample, int relay, int back) throws IOException {
    return Project.sample("postfix/" + sample + "/master.cf", Map.of(10025, relay, 10026, back));
  }

  private Postfix(int nextHop, String main, String services, String... settings)
      throws IOException {
    require();
    folder = Scratch.create();
    etc = Files.createDirectory(folder.path().resolve("etc")).toString();
    Files.createDirectory(folder.path().resolve("queue"));
    configure(
        "main.cf",
        MAIN.formatted(folder.path(), nextHop) + main + String.join("\n", settings) + "\n");
    String others =
        MASTER
            .lines()
            .filter(line -> !services.contains("\n" + line + "\n"))
            .collect(joining("\n", "", "\n"));
    configure(
        "master.cf", (others + services).replaceAll("(?m)^submission ", Ports.address(port) + " "));
    Child.run(Requires.program("postfix"), "-c", etc, "check");
    master = startMaster(etc, port);
  }

  /** Where it takes mail: the samples' submission service. */
  public int port() {
    return port;
  }

  /** Hands it a message as a local program would. */
  public void sendmail(String sender, String recipient, byte[] message) throws IOException {
    Path input = Files.write(folder.path().resolve("input"), message);
    String sendmail = Requires.program("sendmail");
    Child.run(
        new ProcessBuilder(sendmail, "-C", etc, "-i", "-f", sender, recipient)
            .redirectInput(input.toFile()));
  }

  /**
   * Runs shell commands in which postconf means this Postfix, and starts it afresh. Returns what
   * they printed.
   */
  public String administer(String commands) throws IOException {
    master.close();
    String script =
        "PATH=$PATH:/usr/sbin\n" + commands.replace("submission/", Ports.address(port) + "/");
    ProcessBuilder shell = new ProcessBuilder("sh", "-ec", script);
    shell.environment().put("MAIL_CONFIG", etc);
    try {
      return Child.run(shell);
    } finally {
      for (String name : List.of("main.cf", "master.cf")) {
        configure(name, Files.readString(Path.of(etc, name)));
      }
      restart();
    }
  }

  /** Its mail log so far. */
  public String log() throws IOException {
    return Files.readString(folder.path().resolve("log"), ISO_8859_1);
  }

  /** Waits until its mail log has some text. */
  public void awaitLog(String text) {
    await().atMost(Duration.ofMinutes(1)).until(() -> log().contains(text));
  }

  /** Whether it holds no mail. */
  public boolean queueIsEmpty() throws IOException {
    return Child.run(Requires.program("postqueue"), "-c", etc, "-j").isBlank();
  }

  /** Waits until it holds no mail. */
  public void awaitEmptyQueue() {
    await().atMost(Duration.ofMinutes(1)).until(this::queueIsEmpty);
  }

  /** Ends all its processes with SIGKILL. The queue stays. */
  public void kill() {
    master.kill();
    master.close();
  }

  /** Starts it again after {@link #kill}. */
  public void restart() throws IOException {
    master = startMaster(etc, port);
  }

  @Override
  public void close() throws IOException {
    kill();
    folder.close();
  }

  private void configure(String name, String text) throws IOException {
    // Postfix waits for a file to cool off when it has only just been written.
    Files.writeString(Path.of(etc, name), text)
        .toFile()
        .setLastModified(System.currentTimeMillis() - 60_000);
  }

  // Run by hand, the master stays our own child; "postfix start" would leave a daemon behind.
  private static Child startMaster(String etc, int port) throws IOException {
    String daemons =
        Child.run(Requires.program("postconf"), "-d", "-h", "daemon_directory").strip();
    return Child.start(daemons + "/master", "-c", etc).awaitPort(port);
  }
}
