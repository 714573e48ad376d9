package org.mailjustify.mime;

/** Says that a message or a part must be left alone. It is no error, so it has no stack trace. */
public final class DeclinedException extends Exception {
  private final Reason reason;

  public DeclinedException(Reason reason) {
    super(reason.label(), null, false, false);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
