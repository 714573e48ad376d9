/**
 * A dry run over stored mail: reads an mbox, a Maildir or a folder, counts what would happen, and
 * writes the result as text, JSON or a page.
 *
 * <p>Memory is bounded by one message and a fixed sample, however much mail there is. Nothing here
 * writes to the mail, and nothing here decides what is justified.
 */
@NullMarked
package org.mailjustify.audit;

import org.jspecify.annotations.NullMarked;
