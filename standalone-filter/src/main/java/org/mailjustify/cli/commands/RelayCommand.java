package org.mailjustify.cli.commands;

import java.io.IOException;
import org.mailjustify.cli.plumbing.Command;
import org.mailjustify.cli.plumbing.Failure;
import org.mailjustify.cli.plumbing.Invocation;
import org.mailjustify.cli.plumbing.Usage;
import org.mailjustify.metrics.Metrics;
import org.mailjustify.server.Filter;
import org.mailjustify.settings.Settings;
import org.mailjustify.smtp.Relay;

/** {@code relay}: the SMTP filter, as a {@link Service}. */
final class RelayCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage("Run the SMTP filter in front of a next hop.")
        .details(
            "It keeps no queue: a message is accepted only when the next hop has it. SIGHUP reloads"
                + " settings and certificates, and SIGTERM finishes the messages in flight.")
        .table(Relay.TABLE)
        .table(Metrics.TABLE, "metrics-");
  }

  @Override
  public void run(Invocation call) throws Failure, IOException {
    Service.run(call, Relay.TABLE, RelayCommand::start);
  }

  private static Service.Server start(Settings table, Filter filter) throws IOException {
    Relay relay = Relay.start(table, filter);
    return new Service.Server(
        "relay listening on " + relay.address() + ", next hop " + relay.nextHop(),
        relay::reload,
        relay::close);
  }
}
