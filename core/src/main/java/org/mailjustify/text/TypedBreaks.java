package org.mailjustify.text;

/** What is known, from outside a text, of the line breaks that its author typed. */
public interface TypedBreaks {
  /** Knows of none. */
  TypedBreaks UNKNOWN =
      new TypedBreaks() {
        @Override
        public boolean hasBreakBetween(byte[] text, int above, int below, int end) {
          return false;
        }
      };

  /** Whether the author ended the line at {@code above}, given the next up to its end. */
  boolean hasBreakBetween(byte[] text, int above, int below, int end);
}
