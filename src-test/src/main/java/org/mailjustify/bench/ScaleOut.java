package org.mailjustify.bench;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Letters;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Postfix;
import org.mailjustify.rig.Project;
import org.mailjustify.rig.Requires;
import org.mailjustify.rig.Scratch;
import org.mailjustify.rig.Sender;
import org.mailjustify.rig.Sink;
import org.opentest4j.TestAbortedException;

/**
 * Sends mail through Postfix, HAProxy and two relays to a second Postfix, while each relay and that
 * next hop are in turn killed with SIGKILL and restarted. Then counts what arrived.
 */
public final class ScaleOut {
  private static final int SENDERS = 4;
  private static final int MESSAGES_FOR_THREE_KILLS = 2_500;
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  /**
   * What became of the mail.
   *
   * @param deferrals how often Postfix had to keep a message and try again
   * @param damaged copies that were cut short, or whose words differ otherwise
   */
  record Report(
      int sent, int kills, long deferrals, int lost, int damaged, int unjustified, int duplicates) {
    boolean passed() {
      return lost == 0 && damaged == 0 && unjustified == 0;
    }
  }

  private final Set<String> arrived = ConcurrentHashMap.newKeySet();
  private final AtomicInteger damaged = new AtomicInteger();
  private final AtomicInteger unjustified = new AtomicInteger();
  private final AtomicInteger duplicates = new AtomicInteger();

  private ScaleOut() {}

  /** Takes the number of messages, 10,000 by default. Exits with 1 if any came to harm. */
  public static void main(String[] arguments) throws Exception {
    if (arguments.length > 1 || (arguments.length == 1 && !arguments[0].matches("[1-9]\\d{1,5}"))) {
      System.err.println("usage: scale-out [MESSAGES], from 10 to 999999");
      System.exit(2);
    }
    if (!canRun()) {
      System.exit(1);
    }
    Report report = run(arguments.length == 0 ? 10_000 : Integer.parseInt(arguments[0]));
    System.out.printf(
        "%d sent, %d kills, %d deferrals: %d lost, %d cut short, %d not justified, %d duplicates%n",
        report.sent(),
        report.kills(),
        report.deferrals(),
        report.lost(),
        report.damaged(),
        report.unjustified(),
        report.duplicates());
    System.exit(report.passed() ? 0 : 1);
  }

  private static boolean canRun() {
    try {
      Postfix.require();
      Requires.program("haproxy");
      return true;
    } catch (TestAbortedException alreadyReported) {
      return false;
    }
  }

  static Report run(int messages) throws IOException, InterruptedException, ExecutionException {
    return new ScaleOut().send(messages);
  }

  private Report send(int messages) throws IOException, InterruptedException, ExecutionException {
    String haproxy = Requires.program("haproxy");
    int balanced = Ports.free();
    try (Scratch folder = Scratch.create();
        Sink sink = new Sink(this::receive);
        Postfix nextHop = Postfix.alone(sink.port());
        Relay one = new Relay(nextHop.port());
        Relay two = new Relay(nextHop.port());
        Child balancer =
            Child.start(haproxy, "-f", folder.write("haproxy.cfg", sample(balanced, one, two)));
        Postfix front = Postfix.withContentFilter(balanced, Ports.free(), sink.port());
        ExecutorService senders = Executors.newFixedThreadPool(SENDERS)) {
      balancer.awaitPort(balanced);
      int kills = 3 * Math.max(1, messages / MESSAGES_FOR_THREE_KILLS);
      for (int round = 0; round < kills; round++) {
        int from = messages * round / kills;
        int to = messages * (round + 1) / kills;
        List<Future<?>> batch = submit(senders, front.port(), from, to);
        // Strike while the round's mail is in full flow.
        await()
            .pollInterval(Duration.ofMillis(2))
            .atMost(PATIENCE)
            .until(() -> arrived.size() > from + (to - from) / 10 || isOver(batch, front, nextHop));
        switch (round % 3) {
          case 0 -> one.killAndRestart();
          case 1 -> two.killAndRestart();
          default -> {
            nextHop.kill();
            nextHop.restart();
          }
        }
        for (Future<?> sender : batch) {
          sender.get();
        }
      }
      await().atMost(PATIENCE).until(() -> front.queueIsEmpty() && nextHop.queueIsEmpty());
      long deferrals = front.log().lines().filter(line -> line.contains("status=deferred")).count();
      int lost = messages - arrived.size();
      return new Report(
          messages, kills, deferrals, lost, damaged.get(), unjustified.get(), duplicates.get());
    }
  }

  private static boolean isOver(List<Future<?>> batch, Postfix front, Postfix nextHop)
      throws IOException {
    return batch.stream().allMatch(Future::isDone)
        && front.queueIsEmpty()
        && nextHop.queueIsEmpty();
  }

  private static String sample(int port, Relay one, Relay two) throws IOException {
    return Project.sample(
        "haproxy/haproxy.cfg",
        Map.of(10025, port, 10031, one.port, 9931, one.health, 10032, two.port, 9932, two.health));
  }

  private static List<Future<?>> submit(ExecutorService senders, int port, int from, int to) {
    AtomicInteger next = new AtomicInteger(from);
    List<Future<?>> batch = new ArrayList<>();
    for (int i = 0; i < SENDERS; i++) {
      batch.add(
          senders.submit(
              () -> {
                try (Sender sender = new Sender(port)) {
                  for (int number; (number = next.getAndIncrement()) < to; ) {
                    sender.send("ann@example.org", "bob@example.net", message(number));
                  }
                  return sender.command("QUIT");
                }
              }));
    }
    return batch;
  }

  /** One in twenty is large, so that some kills fall in the middle of a message. */
  private static String message(int number) {
    String text = Letters.prose(number % 20 == 0 ? 300_000 : 2_500);
    return Letters.letter(String.valueOf(number), text + "\r\nThat was " + number + ".\r\n");
  }

  private void receive(String message) {
    String id = Letters.id(message);
    if (id.isEmpty()
        || !Letters.words(message).equals(Letters.words(message(Integer.parseInt(id))))) {
      damaged.incrementAndGet();
    } else if (!arrived.add(id)) {
      duplicates.incrementAndGet();
    }
    if (!Letters.isJustified(message)) {
      unjustified.incrementAndGet();
    }
  }

  /** A relay that comes back on the same ports. */
  private static final class Relay implements AutoCloseable {
    final int port = Ports.free();
    final int health = Ports.free();
    private final String[] arguments;
    private Child process;

    Relay(int nextHop) throws IOException {
      arguments =
          new String[] {
            "relay",
            "--listen=" + Ports.address(port),
            "--next-hop=" + Ports.address(nextHop),
            "--metrics-listen=" + Ports.address(health)
          };
      process = Child.mailjustify(arguments).awaitOutput("listening");
    }

    void killAndRestart() throws IOException {
      process.kill();
      process.close();
      process = Child.mailjustify(arguments).awaitOutput("listening");
    }

    @Override
    public void close() {
      process.close();
    }
  }
}
