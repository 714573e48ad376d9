/**
 * Lays out one paragraph, and writes its lines. It measures the words for {@code layout}, which
 * sees only their widths.
 *
 * <p>This package knows nothing beyond the paragraph. It is internal.
 */
@NullMarked
package org.mailjustify.typeset.paragraph;

import org.jspecify.annotations.NullMarked;
