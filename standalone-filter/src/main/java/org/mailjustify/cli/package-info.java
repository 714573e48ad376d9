/**
 * The {@code mailjustify} program: it picks a command, turns its end into an exit status, and makes
 * the help, the man page and the shell completion from what the commands declare.
 *
 * <p>Imports point from here to {@code commands}, and from both to {@code plumbing}. This package
 * must not know what any command does.
 */
@NullMarked
package org.mailjustify.cli;

import org.jspecify.annotations.NullMarked;
