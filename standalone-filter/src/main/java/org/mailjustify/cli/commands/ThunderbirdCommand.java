package org.mailjustify.cli.commands;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.mailjustify.cli.plumbing.Command;
import org.mailjustify.cli.plumbing.Console;
import org.mailjustify.cli.plumbing.Failure;
import org.mailjustify.cli.plumbing.Invocation;
import org.mailjustify.cli.plumbing.Usage;
import org.mailjustify.cli.plumbing.Version;
import org.mailjustify.settings.Configuration;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Settings;
import org.mailjustify.settings.Spelling;
import org.mailjustify.thunderbird.Host;
import org.mailjustify.thunderbird.Registration;

/** {@code thunderbird}: registers the add-on's host, removes it, or is it. */
final class ThunderbirdCommand implements Command {
  private static final List<String> ACTIONS = List.of("install", "uninstall", "host");

  @Override
  public Usage usage() {
    return new Usage("Set up the Thunderbird add-on, or take it away.")
        .details(
            "install says where the add-on is, and registers a host for this user, under $HOME,"
                + " through which the add-on obeys the file of --config. uninstall removes the"
                + " host. host is what Thunderbird runs.")
        .operands("install|uninstall|host")
        .heeding();
  }

  @Override
  public void run(Invocation call) throws Failure, IOException {
    String action = call.operands().get(0);
    switch (action) {
      case "install" -> install(call);
      case "uninstall" -> uninstall(call.console());
      case "host" -> host(call).serve(call.console().in(), call.console().out());
      default -> {
        String hint = Spelling.didYouMean(action, ACTIONS);
        throw Failure.usage(
            ("unknown action \"" + action + "\"")
                + (hint.isEmpty() ? "; it is install or uninstall" : hint));
      }
    }
  }

  private static void install(Invocation call) throws Failure, IOException {
    Settings flags = call.policy(Configuration.DEFAULTS).settings();
    for (Setting<?> setting : Settings.ALL) {
      if (flags.has(setting)) {
        throw Failure.usage(
            ("--" + setting.key() + " would not be kept: choose width and style in the add-on's")
                + " preferences, and put other settings in a file for --config");
      }
    }
    List<String> arguments = new ArrayList<>(List.of("thunderbird", "host"));
    Optional<String> file = call.option(Usage.CONFIG);
    if (file.isPresent()) {
      // A mistake is better told now than when a message is sent.
      call.configuration();
      arguments.addAll(List.of(Usage.CONFIG, Path.of(file.get()).toAbsolutePath().toString()));
    }
    Registration registration = registration();
    if (file.isPresent() && !registration.hasHost()) {
      throw Failure.usage("--config needs the host, and on Windows there is none");
    }
    Path xpi = registration.addOn(jar());
    String first = "On Windows nothing is needed but the add-on's file.";
    String last = "";
    if (registration.hasHost()) {
      registration.install(jar(), arguments);
      first = "Registered the host in " + registration.manifestFile();
      last = "\nIt also works without the host, which adds only the settings of --config.\n";
    }
    String advice =
        """
        %s

        Now add the add-on. In Thunderbird, open Add-ons and Themes, click the gear,
        choose Install Add-on From File, and pick

            %s
        %s"""
            .formatted(first, xpi, last);
    call.console().print(Console.printable(advice));
    registration.doubts().forEach(call.console()::warn);
  }

  private static void uninstall(Console console) throws Failure, IOException {
    console.print(
        registration().uninstall()
            ? "Removed the host. Remove the add-on in Thunderbird, under Add-ons and Themes.\n"
            : "The host was not registered.\n");
  }

  private static Host host(Invocation call) {
    try {
      return Host.of(Version.NUMBER, call.policy().settings());
    } catch (Failure wrong) {
      return Host.refusing(Version.NUMBER, wrong.lines().get(0));
    }
  }

  private static Registration registration() {
    // Thunderbird goes by the variable, which Java's own idea of the home ignores.
    String home = Objects.requireNonNullElse(System.getenv("HOME"), "");
    return new Registration(
        Path.of(home.isEmpty() ? System.getProperty("user.home") : home).toAbsolutePath(),
        System.getProperty("os.name"));
  }

  private static Path jar() throws Failure {
    String location = Host.class.getProtectionDomain().getCodeSource().getLocation().toString();
    Path jar = Path.of(URI.create(location));
    if (!Files.isRegularFile(jar)) {
      throw Failure.of("only the built jar can be the host, and this is " + jar);
    }
    return jar;
  }
}
