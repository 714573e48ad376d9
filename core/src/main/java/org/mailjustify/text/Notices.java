package org.mailjustify.text;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mailjustify.words.Ending;
import org.mailjustify.words.Tally;
import org.mailjustify.words.WordClass;
import org.mailjustify.words.Words;

/** The short runs that are made of ordinary words, but that a program wrote. */
final class Notices {
  static final int MOST_WORDS = 30;

  /** How mail programs end the line above a quotation. */
  private static final Set<String> WROTE =
      Set.of("wrote:", "writes:", "said:", "schrieb:", "écrit", "escribió:", "scritto:", "пишет:");

  private Notices() {}

  /** The kind of notice that a run is, or null. */
  static @Nullable Kind of(Run run) {
    if (run.tally.total > MOST_WORDS) {
      return null;
    }
    if (isAttribution(run)) {
      return Kind.ATTRIBUTION;
    }
    if (isStamped(run) || (run.tally.formal > 0 && isErrorMessage(run))) {
      return Kind.LOG;
    }
    if (run.tally.links > 0 && offersToUnsubscribe(run)) {
      return Kind.FOOTER;
    }
    return run.isLooseLine() && run.tally.plain() < 10 * run.tally.links ? Kind.LINK : null;
  }

  /** A lead-in with a date or an address, and with a verb of writing or few ordinary words. */
  private static boolean isAttribution(Run run) {
    if (run.last.ending != Ending.COLON) {
      return false;
    }
    Tally tally = run.tally;
    int particulars = tally.numbers + tally.links;
    boolean mostlyNames = 2 * tally.lower < tally.total;
    // French sets the colon apart.
    boolean apart = run.words.length(run.lastWord()) == 1 && run.lastWord() > run.firstWord();
    if (WROTE.contains(run.words.keyword(run.lastWord() - (apart ? 1 : 0)))) {
      return particulars > 0 || mostlyNames;
    }
    boolean addressed = tally.links > 0 && 3 * tally.lower < 2 * tally.total;
    return tally.numbers > 1 && particulars > 2 && (mostlyNames || addressed);
  }

  /** It starts with a program's name, a code such as "E:" or a time, and is no sentence. */
  private static boolean isStamped(Run run) {
    WordClass opening = run.first.opening;
    int head = run.firstWord();
    if (run.words.lastByte(head) != ':') {
      return run.first.isStamped() && run.isLooseLine() && run.tally.plain() > 2;
    }
    if (Character.isLowerCase(run.words.firstByte(head))) {
      return opening != WordClass.LOWER || run.last.ending != Ending.STOP;
    }
    return (opening == WordClass.UPPER || run.words.length(head) == 2) && run.isLooseLine();
  }

  /** It points at "FILE line 12", or chains causes with colons. */
  private static boolean isErrorMessage(Run run) {
    Words words = run.words;
    int colons = 0;
    for (int word = run.firstWord() + 1; word < run.lastWord(); word++) {
      colons += words.lastByte(word) == ':' ? 1 : 0;
      if (words.is(word, "line")
          && words.width(word - 1) > 12
          && WordClass.of(words, word - 1) == WordClass.IDENTIFIER
          && WordClass.of(words, word + 1) == WordClass.NUMBER) {
        return true;
      }
    }
    return colons > 1 && !run.closes();
  }

  private static boolean offersToUnsubscribe(Run run) {
    for (int word = run.firstWord(); word <= run.lastWord(); word++) {
      if (run.words.startsWith(word, "unsubscri")) {
        return true;
      }
    }
    return false;
  }
}
