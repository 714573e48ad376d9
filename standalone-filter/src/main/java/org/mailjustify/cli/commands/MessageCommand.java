package org.mailjustify.cli.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.mailjustify.Justifier;
import org.mailjustify.Outcome;
import org.mailjustify.cli.plumbing.Command;
import org.mailjustify.cli.plumbing.Failure;
import org.mailjustify.cli.plumbing.Invocation;
import org.mailjustify.cli.plumbing.NamedInput;
import org.mailjustify.cli.plumbing.OutputFolder;
import org.mailjustify.cli.plumbing.Usage;
import org.mailjustify.mime.Reason;

/** {@code message}: rewrites whole messages, to standard output or into a folder. */
final class MessageCommand implements Command {
  private static final String OUT = "--out";
  private static final String VERBOSE = "--verbose";

  @Override
  public Usage usage() {
    return new Usage("Rewrite whole messages.")
        .details(
            "It reads one message from FILE or standard input, and keeps its line ends and an mbox"
                + " From line. A message that it cannot handle comes out as it went in.")
        .operands("[FILE...]")
        .option(OUT, "DIR", "Write each FILE into this folder, under its own name.")
        .flag(VERBOSE, "Say on standard error what became of each message.");
  }

  @Override
  public void run(Invocation call) throws Failure, IOException {
    Justifier justifier = Justifier.of(call.policy());
    Optional<String> out = call.option(OUT);
    if (out.isPresent()) {
      OutputFolder folder = OutputFolder.prepare(out.get(), call.operands());
      call.forEachOperand(
          operand -> {
            try (NamedInput input = NamedInput.open(operand, call.console())) {
              folder.write(operand, sink -> rewrite(justifier, input, sink, call));
            }
          });
    } else if (call.operands().size() > 1) {
      throw Failure.usage("several messages need --out DIR");
    } else {
      try (NamedInput input = call.input()) {
        rewrite(justifier, input, call.console().out(), call);
      }
    }
  }

  /** What is too large for the settings or for the heap is streamed past, and so is never lost. */
  private static void rewrite(Justifier justifier, NamedInput in, OutputStream out, Invocation call)
      throws IOException {
    // Reading needs twice the message's size, and no array holds 2 GiB.
    long room = Math.min(Runtime.getRuntime().maxMemory() / 4, Integer.MAX_VALUE / 2);
    int limit = (int) Math.min(justifier.sizeLimit(), room);
    byte[] message = in.readNBytes(limit + 1);
    boolean whole = message.length <= limit;
    Outcome outcome =
        whole
            ? justifier.justify(message)
            : Outcome.unchanged(
                message, limit == justifier.sizeLimit() ? Reason.TOO_LARGE : Reason.NO_MEMORY);
    out.write(outcome.message());
    if (!whole) {
      in.transferTo(out);
    }
    if (call.has(VERBOSE) || isNews(outcome)) {
      call.console().warn(in.name() + ": " + outcome.summary());
    }
  }

  /** A filter is silent about what its user would expect. */
  private static boolean isNews(Outcome outcome) {
    return switch (outcome.reason()) {
      case TOO_LARGE, TOO_DEEP, TOO_MANY_PARTS, TOO_MANY_HEADERS, TOO_MUCH_GROWTH -> true;
      case UNKNOWN_CHARSET, WRONG_CHARSET, UNKNOWN_ENCODING, BROKEN_ENCODING, BINARY -> true;
      case NEEDS_MIME, MALFORMED, AMBIGUOUS, MAILBOX -> true;
      default -> outcome.reason().isFault() || outcome.status() == Outcome.Status.DRY_RUN;
    };
  }
}
