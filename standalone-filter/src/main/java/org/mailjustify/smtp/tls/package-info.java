/**
 * TLS for either side of the relay, made from PEM files.
 *
 * <p>This package must not know what is spoken over it, nor the names of the settings.
 */
@NullMarked
package org.mailjustify.smtp.tls;

import org.jspecify.annotations.NullMarked;
