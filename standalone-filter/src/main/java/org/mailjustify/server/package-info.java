/**
 * What the relay and the milter share: addresses, a listener with limits and time-outs, a spool,
 * and the {@link org.mailjustify.server.Filter} through which every message passes.
 *
 * <p>This package knows no wire protocol, and nothing of MIME or text.
 */
@NullMarked
package org.mailjustify.server;

import org.jspecify.annotations.NullMarked;
