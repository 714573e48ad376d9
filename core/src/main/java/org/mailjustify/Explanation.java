package org.mailjustify;

import java.util.List;
import java.util.Optional;
import org.mailjustify.mime.Reason;
import org.mailjustify.rewrite.DisplayedHtml;
import org.mailjustify.settings.Settings;

/**
 * What would happen to a message, part by part and block by block.
 *
 * @param outcome as if {@code dry-run} were false
 * @param settings those that hold for this message, after any rule
 * @param parts every part that is no multipart; none if the message was declined before its parts
 *     were known
 */
public record Explanation(Outcome outcome, Settings settings, List<Part> parts) {
  /** Copies the parts. */
  public Explanation {
    parts = List.copyOf(parts);
  }

  /**
   * The HTML that a recipient would be shown: the outcome's first inline text/html part, decoded.
   * It is the sender's markup, and nothing in it has been made safe.
   */
  public Optional<String> html() {
    return DisplayedHtml.html(outcome.message());
  }

  /**
   * What would happen to one part.
   *
   * @param path its number as in IMAP, such as {@code 1.2}
   * @param type its media type in lower case, which like all else in a message is the sender's text
   * @param reason {@link Reason#JUSTIFIED}, or why it stays as it is
   * @param blocks its plain text; none unless the reason is {@link Reason#JUSTIFIED} or {@link
   *     Reason#NOTHING_TO_CHANGE}
   */
  public record Part(String path, String type, Reason reason, List<Block> blocks) {
    /** Copies the blocks. */
    public Part {
      blocks = List.copyOf(blocks);
    }
  }
}
