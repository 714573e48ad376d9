/**
 * The one place where mail meets text. It decides which parts may change, splices their new bodies
 * in, and proofreads the result. No byte is parsed and written back: what is not replaced is
 * copied.
 *
 * <p>This package knows nothing of envelopes, rules or transports, nor of how text is judged or
 * laid out. It is internal.
 */
@NullMarked
package org.mailjustify.rewrite;

import org.jspecify.annotations.NullMarked;
