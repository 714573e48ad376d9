package org.mailjustify.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mailjustify.Justifier;
import org.mailjustify.cli.plumbing.Failure;
import org.mailjustify.cli.plumbing.Invocation;
import org.mailjustify.cli.plumbing.Usage;
import org.mailjustify.settings.Envelope;

/** {@code --sender} and {@code --recipient}: as much of the envelope as the caller knows. */
record EnvelopeOptions(Optional<String> sender, List<String> recipients) {
  private static final String SENDER = "--sender";
  private static final String RECIPIENT = "--recipient";

  static Usage addTo(Usage usage) {
    return usage
        .option(SENDER, "ADDRESS", "The envelope's sender; empty for a bounce. Default: From.")
        .option(RECIPIENT, "ADDRESS", "An envelope's recipient; repeat it. Default: To and Cc.");
  }

  static EnvelopeOptions of(Invocation call) throws Failure {
    List<String> recipients = new ArrayList<>();
    for (String recipient : call.options(RECIPIENT)) {
      recipients.add(bare(recipient));
    }
    if (recipients.contains("")) {
      throw Failure.usage(RECIPIENT + " needs an address");
    }
    return new EnvelopeOptions(call.option(SENDER).map(EnvelopeOptions::bare), recipients);
  }

  /** Nothing if neither option was given. Otherwise the header stands in for a missing one. */
  Optional<Envelope> envelopeOf(byte[] message) {
    if (sender.isEmpty() && recipients.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Envelope(
            sender.orElseGet(() -> Justifier.envelopeOf(message).sender()),
            recipients.isEmpty() ? Justifier.envelopeOf(message).recipients() : recipients));
  }

  private static String bare(String address) {
    String path = address.strip();
    return path.startsWith("<") && path.endsWith(">") ? path.substring(1, path.length() - 1) : path;
  }
}
