/**
 * Finds the words in UTF-8 bytes, measures them in terminal columns, and says what each looks like.
 *
 * <p>This package knows no paragraph, and of ours only {@code bytes}. It is internal: its classes
 * are public only for the layers above.
 */
@NullMarked
package org.mailjustify.words;

import org.jspecify.annotations.NullMarked;
