package org.mailjustify.mime;

/** Says that a message or a part must be left alone. It is no error, so it has no stack trace. */
final class DeclinedException extends Exception {
  private final Reason reason;

  DeclinedException(Reason reason) {
    super(reason.label(), null, false, false);
    this.reason = reason;
  }

  Reason reason() {
    return reason;
  }
}
