/**
 * The subcommands, one class each, and their list. A command says what it takes and hands the work
 * to the core's entry point, a server or the audit.
 *
 * <p>A command is often run once for each message, so start-up counts: only the chosen command is
 * built, and it loads no library that it does not use. This package must know nothing of how text
 * is laid out, or of the protocols that the servers speak.
 */
@NullMarked
package org.mailjustify.cli.commands;

import org.jspecify.annotations.NullMarked;
