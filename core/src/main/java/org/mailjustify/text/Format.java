package org.mailjustify.text;

/** What a line end means (RFC 3676). */
public enum Format {
  /** Every line end is written as it is shown. */
  FIXED,
  /** A line that ends in a space runs on into the next. */
  FLOWED,
  /** As {@link #FLOWED}, and that space is not part of the text. */
  FLOWED_DELSP
}
