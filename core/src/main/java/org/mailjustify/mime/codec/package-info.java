/**
 * Transfer encodings and charsets. Each codec declines what it could not turn back into the same
 * bytes, or what readers would decode in different ways.
 *
 * <p>This package knows no header, no part and no paragraph. It is internal.
 */
@NullMarked
package org.mailjustify.mime.codec;

import org.jspecify.annotations.NullMarked;
