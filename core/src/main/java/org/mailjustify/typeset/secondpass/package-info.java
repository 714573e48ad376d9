/**
 * Keeps the promise that a second pass changes nothing. Mail may well pass us twice, and justified
 * lines no longer show what the first pass went by: every line is full, also where a paragraph
 * ended. That takes three parts.
 *
 * <ol>
 *   <li>{@link org.mailjustify.typeset.secondpass.SettledLines} knows our own work by its spacing,
 *       so that it is left alone. Without it, the next part would have to give up much good prose.
 *   <li>Some results show no such spacing, or read as something else once their lines have moved.
 *       So {@link org.mailjustify.typeset.secondpass.SecondReading} reads each rewritten section as
 *       the next pass will, and the original stays if that would change it. This is the proof.
 *   <li>Reading everything twice is slow, so {@link org.mailjustify.typeset.secondpass.Prediction}
 *       knows the common results that are sure to pass. It changes only the time.
 * </ol>
 *
 * <p>The proof holds only while no rule looks beyond its section, but for the region that is open
 * before it. This package is internal.
 */
@NullMarked
package org.mailjustify.typeset.secondpass;

import org.jspecify.annotations.NullMarked;
