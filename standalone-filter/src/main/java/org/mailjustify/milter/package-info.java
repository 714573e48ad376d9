/**
 * The milter: version 6 of the protocol by which Postfix and Sendmail show a filter each message,
 * and take its edits. No RFC defines it; names in comments are those of libmilter's mfdef.h.
 *
 * <p>The milter never refuses a message. Whatever goes wrong on our side, the mail server keeps its
 * own copy and sends that.
 *
 * <p>This package knows nothing of MIME or text.
 */
@NullMarked
package org.mailjustify.milter;

import org.jspecify.annotations.NullMarked;
