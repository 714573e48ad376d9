package org.mailjustify.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.mailjustify.Justifier;
import org.mailjustify.bench.Scoreboard.Unit;
import org.mailjustify.rig.Build;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Corpus;
import org.mailjustify.rig.Requires;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.Kind;

/** The rows that time a whole process, from its start to its end. */
final class CommandRows {
  private record Peer(double target, List<String> command) {}

  private static final List<Peer> TEXT_PEERS =
      List.of(
          new Peer(5, List.of("par", "w72", "j", "l", "p0", "s0")),
          new Peer(1, List.of("fmt", "-w", "72")));

  private static final double LEAST_JUSTIFIED = 0.9;

  private final Trial trial;

  CommandRows(Trial trial) {
    this.trial = trial;
  }

  void text() throws Exception {
    Path input = prose(trial.amount(100_000_000));
    List<Callable<Double>> contenders = new ArrayList<>();
    contenders.add(timed(textInSmallHeap("--paragraphs=all", "--last-line=justify"), input));
    contenders.add(timed(textInSmallHeap("--paragraphs=prose"), input));
    List<Peer> peers = new ArrayList<>();
    for (Peer peer : TEXT_PEERS) {
      if (Requires.find(peer.command().getFirst()).isPresent()) {
        peers.add(peer);
        contenders.add(timed(new ProcessBuilder(peer.command()), input));
      } else {
        trial.board().note("skipped: " + peer.command().getFirst() + " is not installed");
      }
    }
    Child.run(Trial.mailjustify("--version")); // lets the launcher build what it needs
    double[] seconds = trial.byTurns(3, contenders);
    for (int i = 0; i < peers.size(); i++) {
      String peer = String.join(" ", peers.get(i).command());
      trial
          .board()
          .pair(
              Files.size(input) / 1_000_000 + " MB, bare rule / " + peer,
              Unit.SECONDS,
              seconds[0],
              seconds[2 + i])
          .speedAtLeast(peers.get(i).target());
    }
    trial
        .board()
        .pair("default settings / bare rule", Unit.SECONDS, seconds[1], seconds[0])
        .costAtMost(2);
  }

  /** Each build starts Java in its own way, since that is a part of its speed. */
  void textBeside(Build released) throws Exception {
    Path input = prose(trial.amount(100_000_000));
    List<Callable<Double>> contenders = new ArrayList<>();
    for (Build build : List.of(Build.current(), released)) {
      String launcher = build.root().resolve("mailjustify").toString();
      Child.run(launcher, "--version");
      ProcessBuilder text = textInSmallHeap();
      text.command().set(0, launcher);
      contenders.add(timed(text, input));
    }
    double[] seconds = trial.byTurns(5, contenders);
    trial
        .board()
        .pair("text, default settings / the last release", Unit.SECONDS, seconds[0], seconds[1])
        .speedAtLeast(0.95);
  }

  void start() throws Exception {
    Path message = trial.scratch().resolve("short.eml");
    Files.writeString(message, new Corpus().letter(700), ISO_8859_1);
    Path source = trial.scratch().resolve("Hello.java");
    Files.writeString(
        source,
        "class Hello { public static void main(String[] a) { System.out.println(\"Hello\"); } }");
    String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
    Child.run(javac, "--release", "17", source.toString());

    // The same Java as the launcher's.
    String home = System.getenv().getOrDefault("JAVA_HOME", "");
    String java = home.isEmpty() ? "java" : home + "/bin/java";
    List<Callable<Double>> contenders =
        List.of(
            timed(Trial.mailjustify("message"), message),
            timed(new ProcessBuilder(java, "-cp", trial.scratch().toString(), "Hello"), message));
    trial.byTurns(2, contenders); // fills the caches
    double[] seconds = trial.byTurns(21, contenders);
    trial
        .board()
        .pair(
            "one short message / Java printing a line",
            Unit.MILLISECONDS,
            1e3 * seconds[0],
            1e3 * seconds[1])
        .costAtMost(5);
  }

  private static ProcessBuilder textInSmallHeap(String... flags) {
    ProcessBuilder command = Trial.mailjustify("text");
    command.command().addAll(List.of(flags));
    command.environment().put("JAVA_OPTS", "-Xmx64m");
    return command;
  }

  private Callable<Double> timed(ProcessBuilder command, Path input) {
    Path errors = trial.scratch().resolve("errors");
    command.environment().put("LC_ALL", "C.UTF-8");
    command
        .redirectInput(input.toFile())
        .redirectOutput(Redirect.DISCARD)
        .redirectError(errors.toFile());
    return () -> {
      long start = System.nanoTime();
      if (command.start().waitFor() != 0) {
        throw new IOException(
            command.command() + " failed: " + Files.readString(errors, ISO_8859_1));
      }
      return Trial.secondsSince(start);
    };
  }

  /** Par gives up at a line of one word. No layout needs one if any three words fit on a line. */
  private static boolean parCanJustify(String paragraph) {
    String[] words = paragraph.split("\\s+", -1);
    return words.length > 1
        && Arrays.stream(words).allMatch(word -> word.getBytes(UTF_8).length <= 23);
  }

  /** The paragraphs of the mail that are running text, as they were written, over and over. */
  private Path prose(int size) throws IOException {
    Justifier justifier = Justifier.of(Settings.DEFAULTS);
    StringBuilder paragraphs = new StringBuilder();
    for (String message : Trial.messages(trial.mail())) {
      justifier.explain(message.getBytes(ISO_8859_1)).parts().stream()
          .flatMap(part -> part.blocks().stream())
          .filter(block -> block.kind() == Kind.PROSE)
          .map(block -> block.before().strip())
          .filter(CommandRows::parCanJustify)
          .forEach(paragraph -> paragraphs.append(paragraph).append("\n\n"));
    }
    byte[] once = paragraphs.toString().getBytes(UTF_8);
    if (once.length == 0) {
      throw new IOException("the mail has no prose");
    }
    requireJustified(once, justifier);
    Path file = trial.scratch().resolve("prose.txt");
    try (OutputStream out = Files.newOutputStream(file)) {
      for (long written = 0; written < size; written += once.length) {
        out.write(once);
      }
    }
    return file;
  }

  /** One paragraph that opens a fence would hide all the rest, and we would time a copy. */
  private void requireJustified(byte[] text, Justifier justifier) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    justifier.justifyText(new ByteArrayInputStream(text), out);
    String[] before = new String(text, UTF_8).split("\n\n", -1);
    String[] after = out.toString(UTF_8).split("\n\n", -1);
    long changed =
        IntStream.range(0, before.length).filter(i -> !before[i].equals(after[i])).count();
    String share = 100 * changed / before.length + "% of the text's paragraphs are justified";
    if (changed < LEAST_JUSTIFIED * before.length) {
      throw new IOException("only " + share);
    }
    trial.board().note(share);
  }
}
