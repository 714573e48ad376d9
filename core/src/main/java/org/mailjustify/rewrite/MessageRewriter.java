package org.mailjustify.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.edit.BodyRewriter;
import org.mailjustify.mime.DeclinedException;
import org.mailjustify.mime.FieldName;
import org.mailjustify.mime.Header;
import org.mailjustify.mime.MimePart;
import org.mailjustify.mime.PartScanner;
import org.mailjustify.mime.Reason;
import org.mailjustify.settings.Settings;

/**
 * Rewrites whole messages under one set of settings. It finds the parts, has a {@link PartRewriter}
 * work out the edits, applies them, and has the {@link Proofreader} check the result. Immutable.
 */
public final class MessageRewriter {
  private final Settings settings;
  private final BodyRewriter bodies;
  private final String stamp;
  private final @Nullable UnaryOperator<byte[]> fault;

  /**
   * Makes a rewriter.
   *
   * @param fault null, except in tests of the run-time check: it spoils each result before that
   */
  public MessageRewriter(Settings settings, @Nullable UnaryOperator<byte[]> fault) {
    this.settings = settings;
    this.bodies = new BodyRewriter(settings);
    String style = settings.get(Settings.STYLE).name().toLowerCase(Locale.ROOT);
    this.stamp = "width=" + settings.get(Settings.WIDTH) + "; style=" + style;
    this.fault = fault;
  }

  /** The settings that it works under. */
  public Settings settings() {
    return settings;
  }

  /**
   * Rewrites a message whose header has been read.
   *
   * @param explaining whether each verdict is to have the blocks of its text
   */
  public Revision revise(byte[] message, Header header, boolean explaining) {
    MimePart root;
    try {
      root = PartScanner.scan(message, header);
    } catch (DeclinedException e) {
      return new Revision(e.reason(), message, header, List.of());
    }
    try {
      return revise(new Bytes(message), root, explaining);
    } catch (DeclinedException e) {
      List<Verdict> verdicts = new ArrayList<>();
      for (MimePart leaf : root.leaves()) {
        verdicts.add(new Verdict.Kept(leaf, e.reason()));
      }
      return new Revision(e.reason(), message, header, verdicts);
    }
  }

  private Revision revise(Bytes message, MimePart root, boolean explaining)
      throws DeclinedException {
    Header header = root.header();
    SignedMail.check(root);
    if (Patches.markedByGit(message, header)) {
      throw new DeclinedException(Reason.PATCH);
    }
    if (Mbox.holdsMore(message, header)) {
      throw new DeclinedException(Reason.MAILBOX);
    }
    PartRewriter parts = new PartRewriter(message, root, bodies, settings, explaining);
    Splice splice = parts.edit(root);
    List<Verdict> verdicts = parts.verdicts();
    Reason html =
        settings.get(Settings.HTML_PARTS) == Settings.HtmlParts.KEEP ? null : ofHtml(verdicts);
    if (splice.isEmpty()) {
      return new Revision(mostTelling(verdicts), message.array, header, verdicts, null, html);
    }
    SignedMail.checkUnreadHtml(verdicts);
    if (settings.get(Settings.RESULT_HEADER)) {
      splice.setOnce(header, FieldName.X_JUSTIFIED, stamp);
    }
    byte[] result = fault == null ? splice.apply() : fault.apply(splice.apply());
    Header newHeader = Header.of(result);
    if (!Proofreader.approves(root, verdicts, result, newHeader)) {
      throw new DeclinedException(Reason.CHECK_FAILED);
    }
    return new Revision(
        Reason.JUSTIFIED,
        result,
        newHeader,
        verdicts,
        DisplayedHtml.hiddenBy(root, verdicts),
        html);
  }

  /**
   * What became of the first HTML part, or of the letter that a message without one was to gain.
   */
  private static @Nullable Reason ofHtml(List<Verdict> verdicts) {
    for (Verdict verdict : verdicts) {
      if (verdict instanceof Verdict.Typeset plain && plain.html() != null) {
        return plain.html();
      }
      if (verdict.part().firstHtml().isPresent()) {
        return verdict.reason();
      }
    }
    return null;
  }

  /** What happened to the sender's own text says more than that there is an attachment too. */
  private static Reason mostTelling(List<Verdict> verdicts) {
    Reason best = Reason.NOT_PLAIN_TEXT;
    for (Verdict verdict : verdicts) {
      if (rank(verdict.reason()) > rank(best)) {
        best = verdict.reason();
      }
    }
    return best;
  }

  private static int rank(Reason reason) {
    return switch (reason) {
      case NOT_PLAIN_TEXT -> 0;
      case ATTACHMENT, FORWARDED, REPORT -> 1;
      case NOTHING_TO_CHANGE -> 2;
      default -> 3;
    };
  }
}
