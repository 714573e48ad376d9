/**
 * Tells prose from the rest. The way in is the {@link org.mailjustify.prose.BlockFinder}, which
 * divides a section into blocks of one kind. What is not certain from the text's structure is
 * decided by the named {@link org.mailjustify.prose.Rules}.
 *
 * <p>This package writes nothing, and knows neither layouts nor mail, beyond the habits of the
 * people who write it. It is internal.
 */
@NullMarked
package org.mailjustify.prose;

import org.jspecify.annotations.NullMarked;
