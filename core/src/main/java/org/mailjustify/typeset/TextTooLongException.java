package org.mailjustify.typeset;

/** The justified text would be longer than its caller allows. */
public final class TextTooLongException extends RuntimeException {
  TextTooLongException(int maxLength) {
    super("the justified text would pass " + maxLength + " bytes");
  }
}
