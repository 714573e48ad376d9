package org.mailjustify.rewrite;

import java.util.List;
import org.mailjustify.mime.Header;
import org.mailjustify.mime.Reason;

/**
 * The result of rewriting a message.
 *
 * @param reason {@link Reason#JUSTIFIED}, or why nothing changed
 * @param message the new message, which has passed the run-time check; or the very input
 * @param header the header of {@code message}
 * @param verdicts one for each part that is no multipart; none if the parts are in doubt
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Revision(Reason reason, byte[] message, Header header, List<Verdict> verdicts) {}
