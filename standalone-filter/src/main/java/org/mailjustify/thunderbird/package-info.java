/**
 * Our side of the Thunderbird add-on: the native-messaging host that lays out a composer's text,
 * and its registration for a user.
 *
 * <p>This package must know nothing of flags or the terminal, nor how text is laid out. It keeps no
 * text and logs none.
 */
@NullMarked
package org.mailjustify.thunderbird;

import org.jspecify.annotations.NullMarked;
