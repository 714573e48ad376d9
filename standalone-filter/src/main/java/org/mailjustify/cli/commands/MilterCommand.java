package org.mailjustify.cli.commands;

import java.io.IOException;
import org.mailjustify.cli.plumbing.Command;
import org.mailjustify.cli.plumbing.Failure;
import org.mailjustify.cli.plumbing.Invocation;
import org.mailjustify.cli.plumbing.Usage;
import org.mailjustify.metrics.Metrics;
import org.mailjustify.milter.Milter;
import org.mailjustify.server.Filter;
import org.mailjustify.settings.Settings;

/** {@code milter}: the filter that a mail server calls, as a {@link Service}. */
final class MilterCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage("Run the milter for Postfix or Sendmail.")
        .details(
            "It rewrites only outbound mail: from clients that have logged in, or from the listed"
                + " networks. SIGHUP reloads settings, and SIGTERM finishes the messages in flight.")
        .table(Milter.TABLE)
        .table(Metrics.TABLE, "metrics-");
  }

  @Override
  public void run(Invocation call) throws Failure, IOException {
    Service.run(call, Milter.TABLE, MilterCommand::start);
  }

  private static Service.Server start(Settings table, Filter filter) throws IOException {
    Milter milter = Milter.start(table, filter);
    return new Service.Server(
        "milter listening on " + milter.address(), milter::reload, milter::close);
  }
}
