/**
 * The tree that a plain text is read into: a {@link org.mailjustify.text.TextDocument} has {@link
 * org.mailjustify.text.TextBlock blocks}, and a block has {@link org.mailjustify.text.TextLine
 * lines}. Each fact that can be seen in a line or a word is defined here, once.
 *
 * <p>This package decides nothing and writes nothing. It is internal, apart from {@code Kind}.
 */
@NullMarked
package org.mailjustify.text;

import org.jspecify.annotations.NullMarked;
