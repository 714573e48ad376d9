package org.mailjustify.cli.plumbing;

import java.io.IOException;

/** One subcommand. To add one, implement this and name it in {@code Commands}. */
public interface Command {
  /** What it takes. The parser, {@code --help}, the man page and completion all come from this. */
  Usage usage();

  /**
   * Does the work. Returning means status 0.
   *
   * @throws Failure with what to tell the user
   * @throws IOException whose message is shown as it is, with status 1
   */
  void run(Invocation call) throws Failure, IOException;
}
