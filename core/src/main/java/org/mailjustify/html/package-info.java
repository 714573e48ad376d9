/**
 * Justifies an HTML document, or makes one from the passages of a text. An author's document is
 * parsed only to find places in it: styles are inserted into its source, and nothing is written out
 * again.
 *
 * <p>This package knows no mail, no charset and no transfer encoding. It alone uses jsoup, and none
 * of it is loaded while {@code html-parts} is {@code keep}. It is internal.
 */
@NullMarked
package org.mailjustify.html;

import org.jspecify.annotations.NullMarked;
