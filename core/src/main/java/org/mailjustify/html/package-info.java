/**
 * Justifies an HTML document, makes one from the passages of a text, or finds where its lines end.
 * An author's document is parsed only to find places in it: styles are inserted into its source,
 * and nothing is written out again.
 *
 * <p>This package knows no mail, no charset and no transfer encoding. It alone uses jsoup, which is
 * not loaded while {@code html-parts} is {@code keep}. It is internal.
 */
@NullMarked
package org.mailjustify.html;

import org.jspecify.annotations.NullMarked;
