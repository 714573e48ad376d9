package org.mailjustify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.mailjustify.cli.commands.Commands;
import org.mailjustify.cli.plumbing.Arguments;
import org.mailjustify.cli.plumbing.Command;
import org.mailjustify.cli.plumbing.Console;
import org.mailjustify.cli.plumbing.Failure;
import org.mailjustify.cli.plumbing.Invocation;
import org.mailjustify.cli.plumbing.StandardOutput;
import org.mailjustify.cli.plumbing.Usage;
import org.mailjustify.cli.plumbing.Version;
import org.mailjustify.settings.FileErrors;
import org.mailjustify.settings.Spelling;

/** Runs the command that the arguments name, and turns every way it can end into an exit status. */
public final class Main {
  private Main() {}

  /** The jar's entry point. */
  public static void main(String[] args) {
    // Spares picocli some 20 look-ups by reflection, for types that no flag has.
    System.setProperty("picocli.converters.excludes", "java.*");
    System.exit(
        run(
            List.of(args),
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err)));
  }

  static int run(List<String> args, InputStream in, OutputStream out, OutputStream err) {
    OutputStream results = new BufferedOutputStream(new StandardOutput(out));
    Console console = new Console(in, results, new PrintStream(err, true, UTF_8));
    try (results) {
      dispatch(args, console);
    } catch (Failure failure) {
      failure.lines().forEach(console::warn);
      return failure.status();
    } catch (IOException e) {
      return failed(e, console);
    } catch (UncheckedIOException e) {
      return failed(Objects.requireNonNull(e.getCause()), console);
    } catch (OutOfMemoryError e) {
      console.warn("out of memory: give Java a larger heap, as with JAVA_OPTS=-Xmx2g");
      return Failure.FAILED;
    } catch (RuntimeException e) {
      StackTraceElement[] trace = e.getStackTrace();
      console.warn("internal error: " + e + (trace.length == 0 ? "" : " at " + trace[0]));
      return Failure.FAILED;
    }
    return 0;
  }

  private static int failed(IOException e, Console console) {
    if (!(e instanceof StandardOutput.ClosedPipeException)) {
      console.warn(FileErrors.describe(e));
    }
    return Failure.FAILED;
  }

  private static void dispatch(List<String> args, Console console) throws Failure, IOException {
    if (args.isEmpty()) {
      console.err().print(Help.overview());
      throw Failure.usage("name a command");
    }
    String name = args.get(0);
    List<String> words = args.subList(1, args.size());
    if (asksFor(args, "--version", "-V")) {
      console.print(Version.WITH_NAME + "\n");
    } else if (name.equals("help") && !words.isEmpty()) {
      dispatch(List.of(words.get(0), "--help"), console);
    } else if (List.of("help", "--help", "-h").contains(name)) {
      console.print(Help.overview());
    } else if (!Commands.NAMES.contains(name)) {
      throw unknown(name, words);
    } else if (asksFor(words, "--help", "-h")) {
      console.print(Help.of(name, Commands.named(name).usage()));
    } else {
      Command command = Commands.named(name);
      Usage usage = command.usage();
      command.run(new Invocation(usage, Arguments.parse(name, usage, words), console));
    }
  }

  private static boolean asksFor(List<String> words, String flag, String shortFlag) {
    List<String> flags = words.contains("--") ? words.subList(0, words.indexOf("--")) : words;
    return flags.contains(flag) || flags.contains(shortFlag);
  }

  private static Failure unknown(String name, List<String> words) {
    String hint = Spelling.didYouMean(name, Commands.NAMES);
    if (name.startsWith("-") && words.stream().anyMatch(Commands.NAMES::contains)) {
      return Failure.usage("the command comes first, and " + name + " after it");
    }
    return Failure.usage(
        (name.startsWith("-") ? "unknown option " + name : "unknown command \"" + name + "\"")
            + (hint.isEmpty() ? "; see mailjustify --help" : hint));
  }
}
