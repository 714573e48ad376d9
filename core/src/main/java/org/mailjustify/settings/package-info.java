/**
 * What can be configured, and how it is read. Each setting is defined once; the TOML key, the flag,
 * the mailet parameter and the manual's row all come from that definition.
 *
 * <p>This package knows nothing of messages, text or layout.
 */
@NullMarked
package org.mailjustify.settings;

import org.jspecify.annotations.NullMarked;
