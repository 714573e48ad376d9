/**
 * Finds the parts of a message by byte offset, decodes its plain text, encodes the justified text
 * and splices it in. No byte is ever parsed and written back: what is not replaced is copied.
 *
 * <p>This package knows nothing of envelopes, rules or transports, and nothing of how text is laid
 * out. Of its classes only {@link org.mailjustify.mime.Reason} is meant for front ends. It also
 * names their reasons, so that there is one list. The others are public for the entry point's sake.
 */
@NullMarked
package org.mailjustify.mime;

import org.jspecify.annotations.NullMarked;
