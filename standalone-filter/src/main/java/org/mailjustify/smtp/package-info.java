/**
 * The SMTP relay: a proxy that keeps in lock step with the next hop and has no queue.
 *
 * <p>{@code SmtpSession} holds the dialogue with one client, {@code NextHop} the one with the
 * server behind us, and {@code MessageTransfer} carries one message between them. {@code
 * SmtpReader} and {@code SmtpWriter} are the wire format. This package knows nothing of MIME or
 * text.
 */
@NullMarked
package org.mailjustify.smtp;

import org.jspecify.annotations.NullMarked;
