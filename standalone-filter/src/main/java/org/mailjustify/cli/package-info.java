/**
 * The {@code mailjustify} command: flags, files, the terminal and exit statuses. Results go to
 * standard output, messages to standard error.
 *
 * <p>A command is often run once for each message, so start-up counts: only the chosen command is
 * built, and it loads no library that it does not use. This package must know nothing of how text
 * is laid out, or of the protocols that the servers speak.
 */
@NullMarked
package org.mailjustify.cli;

import org.jspecify.annotations.NullMarked;
