package org.mailjustify.text;

/** What a rule takes the break between two lines for. */
public enum Break {
  /** A program made it, so the lines may be joined. */
  WRAP,
  /** It is a wrap if prose stands on both sides of it. */
  DOUBTFUL,
  /** The author typed it, so it stays. */
  MEANT
}
