package org.mailjustify;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mailjustify.mime.FieldName;
import org.mailjustify.mime.Header;
import org.mailjustify.mime.Printable;
import org.mailjustify.mime.Reason;
import org.mailjustify.rewrite.Revision;

/** What to send on, with what was done to it and why. */
public final class Outcome {
  /** What became of a message. */
  public enum Status {
    /** The message was changed. */
    REWRITTEN,
    /** It would have been changed, but for the setting {@code dry-run}. */
    DRY_RUN,
    /** It was left alone. */
    UNCHANGED;

    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

    /** The name in logs, metrics and reports, such as {@code dry-run}. */
    public String label() {
      return label;
    }
  }

  private static final int LONGEST_ID = 200;

  private final Status status;
  private final byte[] message;
  private final Header header;
  private final Reason reason;
  private final List<HeaderEdit> headerEdits;
  private final String error;
  private final @Nullable String hiddenBy;

  private Outcome(
      Status status,
      byte[] message,
      Header header,
      Reason reason,
      List<HeaderEdit> headerEdits,
      String error,
      @Nullable String hiddenBy) {
    this.status = status;
    this.message = message;
    this.header = header;
    this.reason = reason;
    this.headerEdits = headerEdits;
    this.error = error;
    this.hiddenBy = hiddenBy;
  }

  /**
   * The outcome of a message that a front end leaves alone for a reason of its own.
   *
   * @param message the message; or, where it is streamed past, as much of its start as is at hand
   */
  public static Outcome unchanged(byte[] message, Reason reason) {
    return unchanged(message, Header.of(message), reason);
  }

  private static Outcome unchanged(byte[] message, Header header, Reason reason) {
    return new Outcome(Status.UNCHANGED, message, header, reason, List.of(), "", null);
  }

  /** Keeps the class and the place of the error. Its message might quote the mail. */
  static Outcome failed(byte[] message, Header header, Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      return unchanged(message, header, Reason.NO_MEMORY);
    }
    String error = cause.getClass().getName();
    for (StackTraceElement frame : cause.getStackTrace()) {
      if (frame.getClassName().startsWith("org.mailjustify.")) {
        error += "@" + frame.getFileName() + ":" + frame.getLineNumber();
        break;
      }
    }
    return new Outcome(Status.UNCHANGED, message, header, Reason.FAILED, List.of(), error, null);
  }

  static Outcome dryRun(byte[] message, Header header, Revision revision) {
    return new Outcome(
        Status.DRY_RUN, message, header, Reason.JUSTIFIED, List.of(), "", revision.hiddenBy());
  }

  static Outcome of(Revision revision, Header original) {
    if (revision.reason() != Reason.JUSTIFIED) {
      return unchanged(revision.message(), original, revision.reason());
    }
    List<HeaderEdit> edits =
        List.copyOf(HeaderEdit.between(original, revision.header(), revision.message()));
    return new Outcome(
        Status.REWRITTEN,
        revision.message(),
        revision.header(),
        Reason.JUSTIFIED,
        edits,
        "",
        revision.hiddenBy());
  }

  /** Whether the message was changed. */
  public Status status() {
    return status;
  }

  /** What to send: the very array that came in, unless it was rewritten. It is not copied. */
  public byte[] message() {
    return message;
  }

  /** {@link Reason#JUSTIFIED}, in a dry run too, or why the message was left alone. */
  public Reason reason() {
    return reason;
  }

  /**
   * The Message-ID, or "" if there is none. It is safe in a log: cut to 200 characters, with a
   * question mark for each that is a space or not printable ASCII.
   */
  public String messageId() {
    List<String> ids = header.values(FieldName.MESSAGE_ID);
    return ids.isEmpty() ? "" : Printable.word(ids.get(0), LONGEST_ID);
  }

  /** Where the body starts in {@link #message()}, after the blank line. */
  public int bodyOffset() {
    return header.bodyOffset();
  }

  /** How the message's own header was changed. Empty unless it was rewritten. */
  public List<HeaderEdit> headerEdits() {
    return headerEdits;
  }

  /**
   * The number, as in IMAP, of an HTML part that stays as it is and that most readers will show in
   * place of the justified plain text. The setting {@code html-parts} is there to change that.
   */
  public Optional<String> hiddenBy() {
    return Optional.ofNullable(hiddenBy);
  }

  /** One line for a log, free of body text: {@code id=<1@x> outcome=unchanged reason=signed}. */
  public String summary() {
    String id = messageId();
    return ("id=" + (id.isEmpty() ? "-" : id))
        + (" outcome=" + status.label())
        + (" reason=" + reason.label())
        + (error.isEmpty() ? "" : " error=" + error);
  }

  @Override
  public String toString() {
    return summary();
  }
}
