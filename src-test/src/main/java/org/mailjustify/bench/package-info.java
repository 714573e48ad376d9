/**
 * Commands that measure the product: beside its peers, and under failure at scale. They print
 * figures, and no test depends on a figure of speed.
 *
 * <p>They use only what a user could: the commands, the mailet and the entry point.
 */
@NullMarked
package org.mailjustify.bench;

import org.jspecify.annotations.NullMarked;
