/**
 * Line breaking: widths in, breaks and gaps out. It knows no text.
 *
 * <p>Internal: these classes are public only for the layer above.
 */
@NullMarked
package org.mailjustify.layout;

import org.jspecify.annotations.NullMarked;
