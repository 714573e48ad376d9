/**
 * A mail system in one process, for a first look: a client, our relay, and GreenMail as the server
 * behind it. All of it listens on loopback only, and keeps mail only in memory.
 *
 * <p>This package must know nothing of flags or the terminal, and only the demo may load it.
 */
@NullMarked
package org.mailjustify.demo;

import org.jspecify.annotations.NullMarked;
