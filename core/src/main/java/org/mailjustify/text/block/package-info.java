/**
 * Cuts a text into blocks at blank lines, and a block into lines with their quote marks, words and
 * gaps.
 *
 * <p>This package judges nothing and writes nothing. It is internal.
 */
@NullMarked
package org.mailjustify.text.block;

import org.jspecify.annotations.NullMarked;
