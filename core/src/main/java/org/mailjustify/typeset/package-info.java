/**
 * Lays out the prose that the recogniser finds, and writes the text. All other lines are copied.
 * The way in is the {@link org.mailjustify.typeset.DocumentJustifier}, which returns a {@link
 * org.mailjustify.typeset.Reading}.
 *
 * <p>This package knows no mail, and does not judge what is prose. It is internal.
 */
@NullMarked
package org.mailjustify.typeset;

import org.jspecify.annotations.NullMarked;
