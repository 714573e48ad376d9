/**
 * The Apache James adapter: turns a mailet's parameters into a policy, and James's messages into
 * bytes and back.
 *
 * <p>It has no formatting logic, and needs no more of James than the mailet and metrics APIs.
 */
@NullMarked
package org.mailjustify.mailet;

import org.jspecify.annotations.NullMarked;
