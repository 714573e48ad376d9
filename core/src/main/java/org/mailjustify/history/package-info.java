/**
 * Says where the sender's own words end: at somebody else's message, or at a signature. The way in
 * is {@link org.mailjustify.history.Authorship}. Text and HTML both ask it, so they agree.
 *
 * <p>This package knows no paragraph, no layout and no mail. It is internal.
 */
@NullMarked
package org.mailjustify.history;

import org.jspecify.annotations.NullMarked;
