/**
 * SMTP as it is written: lines, commands, replies, the text after DATA, the trace header, and the
 * PROXY header that may come before them all.
 *
 * <p>This package reads and writes bytes. It must not know sockets, settings or the state of a
 * session.
 */
@NullMarked
package org.mailjustify.smtp.wire;

import org.jspecify.annotations.NullMarked;
