/**
 * The SMTP relay: a proxy that keeps in lock step with the next hop and has no queue.
 *
 * <p>{@code SmtpSession} holds the dialogue with one client, {@code NextHop} the one with the
 * server behind us, and {@code MessageTransfer} carries one message between them. The wire format
 * and TLS are in the packages below. This package knows nothing of MIME or text.
 */
@NullMarked
package org.mailjustify.smtp;

import org.jspecify.annotations.NullMarked;
