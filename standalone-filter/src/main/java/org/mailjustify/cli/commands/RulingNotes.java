package org.mailjustify.cli.commands;

import java.util.List;
import org.mailjustify.Block;
import org.mailjustify.Explanation;
import org.mailjustify.Ruling;
import org.mailjustify.cli.plumbing.Console;

/** What {@code explain --verbose} adds under a block: the rules that decided its lines. */
final class RulingNotes {
  /** So many characters are shown from the end of a line, to find it by. */
  private static final int SHOWN = 24;

  private final List<Ruling> rulings;
  private int next;

  RulingNotes(List<Ruling> rulings) {
    this.rulings = rulings;
  }

  /** The notes on a block. Blocks must be asked for in reading order. */
  String on(Explanation.Part part, Block block) {
    String[] lines = block.before().split("\n", -1);
    StringBuilder notes = new StringBuilder();
    for (; next < rulings.size(); next++) {
      Ruling ruling = rulings.get(next);
      int index = ruling.line() - block.firstLine();
      if (!ruling.path().equals(part.path()) || index >= lines.length) {
        break;
      }
      String what =
          switch (ruling.decision()) {
            case KIND -> "is " + block.kind().label();
            case WRAP -> "was wrapped after " + endOf(lines[Math.max(0, index)]);
            case BREAK -> "keeps its break after " + endOf(lines[Math.max(0, index)]);
          };
      notes.append("    line " + ruling.line() + " " + what + ", by rule " + ruling.rule() + ".");
      notes.append(" " + ruling.description() + "\n");
    }
    return Console.printable(notes.toString());
  }

  private static String endOf(String line) {
    String words = line.strip();
    int length = words.codePointCount(0, words.length());
    String end = words.substring(words.offsetByCodePoints(0, Math.max(0, length - SHOWN)));
    return '"' + (length > SHOWN ? end.substring(end.indexOf(' ') + 1) : end) + '"';
  }
}
