/**
 * Tells prose from the rest. The {@code Recogniser} divides each block between blank lines into
 * spans of one {@link org.mailjustify.text.Kind}.
 *
 * <p>This package writes nothing, and knows neither layouts nor mail, beyond the habits of the
 * people who write it. It is internal, apart from {@code Kind}.
 */
@NullMarked
package org.mailjustify.text;

import org.jspecify.annotations.NullMarked;
