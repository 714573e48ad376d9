/**
 * Justifies a plain text: it reads the text a section at a time, has its prose found and laid out,
 * and copies all other lines. The way in is the {@link org.mailjustify.typeset.DocumentJustifier},
 * or {@link org.mailjustify.typeset.Streaming} for a text that is not to be held whole.
 *
 * <p>This package knows no mail, and does not judge what is prose. It is internal.
 */
@NullMarked
package org.mailjustify.typeset;

import org.jspecify.annotations.NullMarked;
