/**
 * The structure of a message by byte offset: its header fields and its tree of parts.
 *
 * <p>This package only reads. It knows nothing of text, settings, envelopes or transports. It is
 * internal, apart from {@link org.mailjustify.mime.Reason}, which also names the front ends'
 * reasons, so that there is one list.
 */
@NullMarked
package org.mailjustify.mime;

import org.jspecify.annotations.NullMarked;
