package org.mailjustify.prose;

import static org.mailjustify.words.WordClass.CAPITAL;
import static org.mailjustify.words.WordClass.IDENTIFIER;
import static org.mailjustify.words.WordClass.LOWER;
import static org.mailjustify.words.WordClass.MARK;
import static org.mailjustify.words.WordClass.NUMBER;
import static org.mailjustify.words.WordClass.SYNTAX;
import static org.mailjustify.words.WordClass.UPPER;

import java.util.List;
import java.util.Locale;
import org.mailjustify.text.Kind;
import org.mailjustify.text.Rule;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.Word;
import org.mailjustify.text.WordRange;
import org.mailjustify.words.Ending;
import org.mailjustify.words.Scripts;
import org.mailjustify.words.Tally;
import org.mailjustify.words.Vocabulary;

/** The rules that know a line's kind by how it starts or ends, whatever its words say. */
final class ShapeRules {
  static final Rule<TextLine, Kind> STATEMENT =
      Rule.of("statement", Kind.CODE, ShapeRules::isStatement)
          .when("It is a prompt, comment, tag, SQL or assignment, or ends as a statement does.");

  static final Rule<TextLine, Kind> PADDED =
      Rule.of("padded", Kind.TABLE, ShapeRules::isPadded)
          .when("It is indented with no-break spaces, and has few ordinary words.");

  static final List<Rule<TextLine, Kind>> ALL =
      List.of(
          Rule.of("rest-of-quote", Kind.QUOTE, ShapeRules::isRestOfQuote)
              .when("A mail program wrapped it off the end of a quoted line."),
          Rule.of("rule", Kind.SEPARATOR, ShapeRules::isSeparator)
              .when("It starts or ends with a row of dashes or the like."),
          Rule.of("foreign-quote", Kind.QUOTE, ShapeRules::isForeignQuote)
              .when("It starts with an indented quote mark, a bar, or initials as in AB>."),
          Rule.of("header-name", Kind.HEADER, TextLine::isHeaderField)
              .when("It starts with the name of a message's header field."),
          Rule.of("log-entry", Kind.LOG, ShapeRules::isLogEntry)
              .when("It starts with a time stamp, a level, an exception or a stack frame."),
          Rule.of("severity", Kind.LOG, ShapeRules::hasSeverity)
              .when("It starts as the errors and warnings of programs do."),
          Rule.of("placeholder", Kind.PLACEHOLDER, ShapeRules::isPlaceholder)
              .when("It is one pair of square brackets, as in [image: plan.png]."),
          Rule.of("command-line", Kind.CODE, ShapeRules::isCommandLine)
              .when("It starts with a prompt; or with sudo, ./ or an option, and is no sentence."),
          STATEMENT,
          Rule.of("wide-gaps", Kind.TABLE, (TextLine line) -> line.spacing().tabular())
              .when("It has a tab or wide gaps between its words."),
          PADDED);

  private static final Vocabulary LOG_LEVELS = Vocabulary.named("log-levels");
  private static final Vocabulary TOOL_LABELS = Vocabulary.named("tool-labels");
  private static final Vocabulary SEVERITIES = Vocabulary.named("severities");
  private static final Vocabulary SQL_VERBS = Vocabulary.named("sql-verbs");

  /** In bytes. No program would have wrapped a shorter quoted line. */
  private static final int LONGEST_UNWRAPPED_QUOTE = 60;

  /** Fewer marks in a row are an ellipsis, a smiley or emphasis. */
  private static final int SHORTEST_ROW = 5;

  /** In bytes. A stack frame names a package, a class and a method, and so is longer. */
  private static final int LONGEST_FILE_NAME = 20;

  private ShapeRules() {}

  private static boolean isRestOfQuote(TextLine line) {
    TextLine above = line.above();
    return above != null
        && above.depth() > line.depth()
        && line.opensWith(LOWER)
        && above.end() - above.bytes().from > LONGEST_UNWRAPPED_QUOTE
        && !Scripts.endsSentence(above.bytes().at(above.end() - 1));
  }

  private static boolean isSeparator(TextLine line) {
    boolean ornament = line.tally().total == 0 && line.columns() - line.indent() >= SHORTEST_ROW;
    return line.isRuledLine() || isBanner(line) || ornament;
  }

  /** As in "=== Minutes" or "Minutes =====", but not "***important***". */
  private static boolean isBanner(TextLine line) {
    return (line.first().startsWithRow() && !line.opening().isPlain())
        || (line.last().startsWithRow() && line.last().length() >= SHORTEST_ROW);
  }

  /** But for an attribution above it, a hash or a brace starts code, and ">From" is an mbox's. */
  private static boolean isForeignQuote(TextLine line) {
    return line.hasForeignQuoteMark() && !startsAsStatement(line) && !line.wordIs(0, ">From");
  }

  private static boolean isLogEntry(TextLine line) {
    Word first = line.first();
    if (first.is("at") && line.wordCount() > 1 && line.wordCount() <= WordRange.FEW_WORDS) {
      return line.word(1).is(IDENTIFIER) && line.word(1).length() > LONGEST_FILE_NAME;
    }
    // A date may stand before the time, but a sentence's words may not.
    WordRange opening = line.range(0, line.opensWith(LOWER) ? 1 : WordRange.FEW_WORDS);
    return opening.has(word -> word.holdsTimeWithSeconds() || word.endsWith("Exception:"))
        || (first.endsWith(":") && TOOL_LABELS.contains(first.text()))
        || ((line.opensWith(UPPER) || first.is("Traceback")) && isLevel(first.text()))
        || (first.is("Caused") && line.wordIs(1, "by:"))
        || (first.is("Exception") && line.wordIs(2, "thread"));
  }

  /** As in "npm ERR!", "main.c:4: error:", "Error in f(x)" or "[WARN]". */
  private static boolean hasSeverity(TextLine line) {
    Word first = line.first();
    if (line.opensWith(LOWER) && !first.endsWith(":")) {
      return line.wordIs(1, "ERR!")
          || line.wordIs(1, "WARN")
          || (first.is("terminate") && line.wordIs(1, "called"));
    }
    return isSeverity(first)
        || (line.range(1, 3).has(ShapeRules::isSeverity) && !first.isGrammar())
        || (first.is("Error") && line.wordCount() > 2 && line.word(2).text().indexOf('(') > 0)
        || first.startsWith("what():")
        || (first.holds('[') && !line.opensWith(CAPITAL) && isBracketedLevel(first.text()));
  }

  /** "Error:", "warning:", "IOError:" and the like, perhaps behind a quote or an asterisk. */
  private static boolean isSeverity(Word word) {
    return word.endsWith(":")
        && (word.text().endsWith("Error:")
            || SEVERITIES.contains(firstLetters(word.text()).toLowerCase(Locale.ROOT)));
  }

  /** A mark or two may stand before the bracket. */
  private static boolean isBracketedLevel(String word) {
    int open = word.indexOf('[');
    return open >= 0 && open <= 2 && isLevel(word.substring(open));
  }

  private static boolean isLevel(String word) {
    return LOG_LEVELS.contains(firstLetters(word));
  }

  /** The letters that a word starts with, behind any brackets and quotes. */
  private static String firstLetters(String word) {
    int start = 0;
    while (start < word.length() && "[*`'\"“".indexOf(word.charAt(start)) >= 0) {
      start++;
    }
    int end = start;
    while (end < word.length() && Character.isLetter(word.charAt(end))) {
      end++;
    }
    return word.substring(start, end);
  }

  private static boolean isPlaceholder(TextLine line) {
    Word first = line.first();
    return first.startsWith("[")
        && line.last().endsWith("]")
        && (first.holds(':') || first.startsWith("[["));
  }

  private static boolean isCommandLine(TextLine line) {
    if (hasPrompt(line)) {
      return true;
    }
    if (!line.endsOpen() || line.opening().isCapitalised() || line.startsItem()) {
      return false;
    }
    boolean hasOption =
        line.tally().formal > 0
            && line.wordCount() > 2
            && line.range(1, WordRange.FEW_WORDS).has(ShapeRules::isOption);
    return (line.wordIs(0, "sudo") || line.first().startsWith("./") || hasOption)
        && !line.hasGrammar();
  }

  /** As in "-v" or "--all". */
  private static boolean isOption(Word word) {
    return word.startsWith("-") && !word.is(NUMBER) && !word.is(MARK);
  }

  /** As in "kim@host:~$", "[kim@host tmp]$", "C:\>" or "PS C:\>". */
  private static boolean hasPrompt(TextLine line) {
    Word first = line.first();
    if (line.opening().isPlain()) {
      return first.is("PS") && line.wordCount() > 1 && isDrive(line.word(1).text());
    }
    if (!first.holds('@') && !first.holds('>')) {
      return false;
    }
    String head = first.text();
    boolean inFolder =
        head.contains(":~")
            || head.contains(":/")
            || (line.wordCount() > 1 && line.word(1).endsWith("]$"));
    return (inFolder && head.indexOf('@') > 0 && !head.contains("://"))
        || (isDrive(head) && head.indexOf('>') > 0);
  }

  private static boolean isDrive(String path) {
    return path.startsWith(":\\", 1);
  }

  private static boolean isStatement(TextLine line) {
    return startsAsStatement(line) || line.wordIs(1, "=") || endsAsStatement(line);
  }

  private static boolean startsAsStatement(TextLine line) {
    Word first = line.first();
    return switch (first.firstCharacter()) {
      case '$', '%', ';' -> first.length() == 1 || first.is(";;");
      case '"' -> first.endsWith("\":");
      case '#' -> !line.opensWith(NUMBER);
      case '/' -> first.startsWith("//") || first.startsWith("/*");
      case '<', '{', '}' -> line.opensWith(SYNTAX) && line.ending() != Ending.STOP;
      // A sentence that is all in capitals may start with such a word too.
      default ->
          line.opensWith(UPPER)
              && line.tally().upper < line.wordCount()
              && SQL_VERBS.contains(first.text());
    };
  }

  private static boolean endsAsStatement(TextLine line) {
    Word last = line.last();
    Tally tally = line.tally();
    if (last.endsWith(";")) {
      return tally.isCode() && !last.wordClass().isPlain();
    }
    if (last.endsWith("=")) {
      // A wrap may leave a lone sign at the end of a line of prose.
      return !last.startsWith("=") || tally.lower <= WordRange.FEW_WORDS;
    }
    return last.endsWith("{") || last.endsWith("\\") || last.endsWith("*/") || last.endsWith("=20");
  }

  private static boolean isPadded(TextLine line) {
    return line.hasNoBreakIndent()
        && line.tally().lower <= WordRange.FEW_WORDS + line.tally().formal;
  }
}
