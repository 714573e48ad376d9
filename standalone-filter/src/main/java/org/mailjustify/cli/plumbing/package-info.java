/**
 * What every command stands on: flags and operands, files, the standard streams, signals and
 * failures. Results go to standard output, messages to standard error.
 *
 * <p>This package must know no command by name, and nothing of mail.
 */
@NullMarked
package org.mailjustify.cli.plumbing;

import org.jspecify.annotations.NullMarked;
