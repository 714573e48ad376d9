/**
 * Blocks, words and display width, over UTF-8 bytes. It knows no mail beyond the habits of people
 * who write it.
 *
 * <p>A {@code Pass} cuts a text into {@code Block}s at blank lines. The {@code Recogniser} divides
 * each block into spans of one {@link org.mailjustify.text.Kind}, and the {@code Compositor} lays
 * out those that are prose. Everything else is copied.
 *
 * <p>Internal, apart from {@code Kind}: these classes are public only for the layers above.
 */
@NullMarked
package org.mailjustify.text;

import org.jspecify.annotations.NullMarked;
