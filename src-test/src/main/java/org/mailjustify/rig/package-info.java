/**
 * Real programs on loopback for the tests and benchmarks: our own jar, Postfix, and the two ends of
 * an SMTP conversation. Everything here is closeable, and ends only the processes that it started.
 *
 * <p>This package drives the product from outside and must not know its classes.
 */
@NullMarked
package org.mailjustify.rig;

import org.jspecify.annotations.NullMarked;
