package org.mailjustify;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mailjustify.edit.ProtectedText;
import org.mailjustify.mime.Addresses;
import org.mailjustify.mime.FieldName;
import org.mailjustify.mime.Header;
import org.mailjustify.mime.PartScanner;
import org.mailjustify.mime.Reason;
import org.mailjustify.rewrite.MessageRewriter;
import org.mailjustify.rewrite.Revision;
import org.mailjustify.rewrite.Verdict;
import org.mailjustify.settings.Envelope;
import org.mailjustify.settings.Policy;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextDocument;
import org.mailjustify.typeset.Streaming;

/**
 * Justifies the prose of messages. Immutable, and safe to share among threads.
 *
 * <pre>{@code
 * Justifier justifier = Justifier.of(Settings.DEFAULTS.with(Settings.WIDTH, "60"));
 * Outcome outcome = justifier.justify(message);
 * send(outcome.message());
 * log(outcome.summary());
 * }</pre>
 *
 * <p>Whatever the bytes are and whatever goes wrong, a full heap included, there is an outcome with
 * a message to send. The input array is never written to.
 */
public final class Justifier {
  private static final Header UNREAD = Header.of(new byte[0]);

  private final Policy policy;
  private final MessageRewriter topLevel;

  Justifier(Policy policy, @Nullable UnaryOperator<byte[]> fault) {
    this.policy = policy;
    this.topLevel = new MessageRewriter(policy.settings(), fault);
  }

  /** A justifier with the same settings for all mail. */
  public static Justifier of(Settings settings) {
    return of(Policy.of(settings));
  }

  /** A justifier that chooses the settings for each message by a policy's rules. */
  public static Justifier of(Policy policy) {
    return new Justifier(policy, null);
  }

  /** The policy that it follows. */
  public Policy policy() {
    return policy;
  }

  /** Justifies a message that has no envelope. For rules, From, To and Cc stand in. */
  public Outcome justify(byte[] message) {
    return examine(message, null, false).outcome();
  }

  /** Justifies a message under the settings for its envelope. */
  public Outcome justify(byte[] message, Envelope envelope) {
    return examine(message, envelope, false).outcome();
  }

  /** Says what {@link #justify(byte[])} would do outside a dry run, and why. Never throws. */
  public Explanation explain(byte[] message) {
    return examine(message, null, true);
  }

  /** The same, under the settings for its envelope. */
  public Explanation explain(byte[] message, Envelope envelope) {
    return examine(message, envelope, true);
  }

  /** The rules behind {@link #explain}, in reading order; none where that fails. Never throws. */
  public List<Ruling> rulings(byte[] message) {
    return rulingsOf(message, null);
  }

  /** The same, under the settings for its envelope. */
  public List<Ruling> rulings(byte[] message, Envelope envelope) {
    return rulingsOf(message, envelope);
  }

  /** The lines for which a message, or a part of it, is {@link Reason#MALFORMED}. */
  public static List<Malformation> malformationsOf(byte[] message) {
    return PartScanner.flaws(message, Header.of(message)).stream()
        .map(flaw -> Malformation.of(flaw, message))
        .toList();
  }

  /** The values of a message's X-Justify header, if it has one and none is an opt-out. */
  public static List<String> ignoredOptOutsOf(byte[] message) {
    return Exemptions.ignoredOptOuts(Header.of(message));
  }

  /** What stands in for a missing envelope: the first address of From, and all of To and Cc. */
  public static Envelope envelopeOf(byte[] message) {
    return standIn(Header.of(message));
  }

  /** The largest {@code max-message-size} in the policy. Larger mail can be streamed past. */
  public long sizeLimit() {
    long limit = 0;
    for (Settings settings : policy.alternatives()) {
      limit = Math.max(limit, settings.get(Settings.MAX_MESSAGE_SIZE));
    }
    return limit;
  }

  /**
   * The heap in bytes to set aside for justifying a message, the message itself included.
   *
   * <p>It covers attachments and ordinary text of any size. Many megabytes of text in a legacy
   * charset or in one paragraph can take more; if the heap then runs out, the outcome is {@link
   * Reason#NO_MEMORY}.
   */
  public static long workingMemory(long messageSize) {
    long forAnyText = 32 * messageSize;
    long forOrdinaryMail = 7 * messageSize + (8 << 20);
    return Math.min(forAnyText, forOrdinaryMail) + (1 << 20);
  }

  /**
   * Filters plain UTF-8 text under the top-level settings, without holding all of it. Under {@code
   * paragraphs = prose} the result is checked, and PGP armor and git's patches are left alone.
   */
  public void justifyText(InputStream utf8, OutputStream out) throws IOException {
    Streaming.justify(policy.settings(), ProtectedText::startsIn, utf8, out);
  }

  /** Lays out all the words of a text by the bare rule, at the top-level width and style. */
  public Paragraph layOut(String paragraph) {
    return Paragraph.of(paragraph, policy.settings());
  }

  /** Unless it is explaining, it obeys {@code dry-run} and lists no parts. */
  private Explanation examine(byte[] message, @Nullable Envelope envelope, boolean explaining) {
    Header header = UNREAD;
    List<Policy.Rule> rules = List.of();
    try {
      header = Header.of(message);
      rules = rulesFor(header, envelope);
      MessageRewriter rewriter = rewriterUnder(rules);
      Revision revision = revise(rewriter, message, header, envelope, explaining);
      Settings settings = rewriter.settings();
      Outcome outcome =
          !explaining && revision.reason() == Reason.JUSTIFIED && settings.get(Settings.DRY_RUN)
              ? Outcome.dryRun(message, header, revision, rules)
              : Outcome.of(revision, header, rules);
      return new Explanation(outcome, settings, explaining ? partsOf(revision) : List.of());
    } catch (RuntimeException | Error e) {
      // Even an Error must not cost a message, and we hold no state that it could have spoiled.
      return new Explanation(
          Outcome.failed(message, header, rules, e), policy.settings(), List.of());
    }
  }

  private static List<Explanation.Part> partsOf(Revision revision) {
    List<Explanation.Part> parts = new ArrayList<>();
    for (Verdict verdict : revision.verdicts()) {
      List<TextBlock> found = verdict.document().map(TextDocument::blocks).orElse(List.of());
      List<Block> blocks = found.stream().map(Block::of).toList();
      parts.add(new Explanation.Part(verdict.path(), verdict.type(), verdict.reason(), blocks));
    }
    return parts;
  }

  private List<Ruling> rulingsOf(byte[] message, @Nullable Envelope envelope) {
    try {
      Header header = Header.of(message);
      MessageRewriter rewriter = rewriterUnder(rulesFor(header, envelope));
      List<Ruling> rulings = new ArrayList<>();
      for (Verdict verdict : revise(rewriter, message, header, envelope, true).verdicts()) {
        verdict.document().ifPresent(text -> rulings.addAll(Ruling.on(verdict.path(), text)));
      }
      return rulings;
    } catch (RuntimeException | Error e) {
      return List.of();
    }
  }

  private static Revision revise(
      MessageRewriter rewriter,
      byte[] message,
      Header header,
      @Nullable Envelope envelope,
      boolean explaining) {
    Optional<Reason> exemption =
        Exemptions.of(rewriter.settings(), message.length, header, envelope);
    return exemption.isPresent()
        ? new Revision(exemption.get(), message, header, List.of())
        : rewriter.revise(message, header, explaining);
  }

  private List<Policy.Rule> rulesFor(Header header, @Nullable Envelope envelope) {
    return policy.hasRules()
        ? policy.rulesFor(envelope != null ? envelope : standIn(header))
        : List.of();
  }

  private MessageRewriter rewriterUnder(List<Policy.Rule> rules) {
    return rules.isEmpty() ? topLevel : new MessageRewriter(policy.settingsUnder(rules), null);
  }

  private static Envelope standIn(Header header) {
    List<String> authors = Addresses.in(header, FieldName.FROM);
    List<String> recipients = new ArrayList<>(Addresses.in(header, FieldName.TO));
    recipients.addAll(Addresses.in(header, FieldName.CC));
    return new Envelope(authors.isEmpty() ? "" : authors.get(0), recipients);
  }
}
