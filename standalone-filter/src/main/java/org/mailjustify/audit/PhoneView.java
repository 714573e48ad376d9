package org.mailjustify.audit;

import org.mailjustify.Block;
import org.mailjustify.Explanation;

/**
 * What a recipient's phone would show of a message, cut short if it is long.
 *
 * @param source the HTML if the message would have any, as its sender wrote it; or else its text
 * @param hidden whether that is untouched HTML which hides the justified text
 */
record PhoneView(String source, boolean html, boolean hidden) {
  private static final int LONGEST_HTML = 30_000;
  private static final int LONGEST_TEXT = 3000;

  static PhoneView of(Explanation explanation) {
    boolean hidden = explanation.outcome().hiddenBy().isPresent();
    return explanation
        .html()
        .map(html -> new PhoneView(Excerpt.cut(html, LONGEST_HTML), true, hidden))
        .orElseGet(() -> new PhoneView(textOf(explanation), false, false));
  }

  private static String textOf(Explanation explanation) {
    StringBuilder text = new StringBuilder();
    for (Explanation.Part part : explanation.parts()) {
      long nextLine = 0;
      for (Block block : part.blocks()) {
        if (text.length() > LONGEST_TEXT) {
          break;
        }
        text.append(text.isEmpty() ? "" : block.firstLine() > nextLine ? "\n\n" : "\n");
        text.append(Excerpt.cut(block.after(), LONGEST_TEXT));
        nextLine = block.firstLine() + block.before().lines().count();
      }
    }
    return Excerpt.visible(Excerpt.cut(text.toString(), LONGEST_TEXT));
  }
}
