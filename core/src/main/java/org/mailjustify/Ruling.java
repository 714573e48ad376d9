package org.mailjustify;

import java.util.ArrayList;
import java.util.List;
import org.mailjustify.prose.Rules;
import org.mailjustify.text.LineDecisions;
import org.mailjustify.text.Rule;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextDocument;
import org.mailjustify.text.TextLine;

/**
 * What one named rule decided about a text. It is for people to read: the rules and their names may
 * change with any release.
 *
 * @param path the part, as in {@link Explanation.Part#path}
 * @param line the line of the decoded part, from 1
 * @param decision what was decided about that line
 * @param rule the rule's name, such as {@code runs-on}
 * @param description when the rule applies, in one sentence
 */
public record Ruling(String path, int line, Decision decision, String rule, String description) {
  /** What a rule can decide about a line. */
  public enum Decision {
    /** The kind of the block that starts with it. */
    KIND,
    /** That the break after it is a program's wrap. */
    WRAP,
    /** That the break after it stays. */
    BREAK
  }

  /** Those on a part's text, in reading order. */
  static List<Ruling> on(String path, TextDocument document) {
    List<Ruling> rulings = new ArrayList<>();
    for (TextBlock block : document.blocks()) {
      int number = block.firstLine();
      for (TextLine line : block.lines()) {
        LineDecisions decided = line.decisions();
        if (decided.breakRule != null && line.index() > 0) {
          Decision decision = decided.wrapped ? Decision.WRAP : Decision.BREAK;
          rulings.add(of(path, number - 1, decision, decided.breakRule));
        }
        if (decided.kindRule != null) {
          rulings.add(of(path, number, Decision.KIND, decided.kindRule));
        }
        for (int i = 0; i < decided.softBreaks; i++) {
          rulings.add(of(path, number++, Decision.WRAP, Rules.SOFT_BREAK));
        }
        number++;
      }
    }
    return rulings;
  }

  private static Ruling of(String path, int line, Decision decision, Rule<?, ?> rule) {
    return new Ruling(path, line, decision, rule.name(), rule.description());
  }
}
