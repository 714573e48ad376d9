package org.mailjustify.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mailjustify.history.EarlierMessage;
import org.mailjustify.text.block.Line;
import org.mailjustify.text.block.TextOptions;
import org.mailjustify.words.Ending;
import org.mailjustify.words.Markup;
import org.mailjustify.words.NoBreakSpaces;
import org.mailjustify.words.Scripts;
import org.mailjustify.words.Vocabulary;
import org.mailjustify.words.WordClass;
import org.mailjustify.words.Words;

/**
 * The kinds that a line gives away by how it starts or ends, whatever its words say. The first rule
 * that applies decides.
 */
enum ShapeRule implements NamedRule.OfKind {
  REST_OF_QUOTE(Kind.QUOTE, "A mail program wrapped it off the end of a quoted line.") {
    @Override
    boolean applies(LineSignals line) {
      Line above = line.above;
      return above != null
          && above.depth() > line.line.depth()
          && line.opening == WordClass.LOWER
          && above.end() - above.start() > 60
          && !Scripts.endsSentence(line.words.text()[above.end() - 1]);
    }
  },

  RULE(Kind.SEPARATOR, "It starts or ends with a row of dashes or the like.") {
    @Override
    boolean applies(LineSignals line) {
      Words words = line.words;
      int last = line.line.lastWord();
      return (Markup.isRule(words, line.firstWord()) && !line.opening.isPlain())
          || (Markup.isRule(words, last) && words.length(last) > 4)
          || (line.tally.total == 0 && line.columns - line.indent > 4);
    }
  },

  FOREIGN_QUOTE(
      Kind.QUOTE, "It starts with an indented quote mark, a bar, or initials as in AB>.") {
    @Override
    boolean applies(LineSignals line) {
      Words words = line.words;
      int first = line.firstWord();
      byte mark = words.firstByte(first);
      return (mark == '>' && words.start(first) > line.line.start())
          || mark == '|'
          || words.is(first, ":")
          || (words.lastByte(first) == '>'
              && Character.isLetter(mark)
              && words.length(first) <= 12);
    }
  },

  HEADER_NAME(Kind.HEADER, "It starts with the name of a message's header field.") {
    @Override
    boolean applies(LineSignals line) {
      return EarlierMessage.isField(line.words, line.line);
    }
  },

  LOG_ENTRY(Kind.LOG, "It starts with a time stamp, a level, an exception or a stack frame.") {
    @Override
    boolean applies(LineSignals line) {
      Words words = line.words;
      int first = line.firstWord();
      if (words.is(first, "at") && line.wordCount() > 1 && line.wordCount() <= 4) {
        return WordClass.of(words, first + 1) == WordClass.IDENTIFIER
            && words.length(first + 1) > 20;
      }
      for (int word = first; word < Math.min(first + 4, line.line.endWord()); word++) {
        if (word > first && line.opening == WordClass.LOWER) {
          break;
        }
        if (hasClockTime(words, word) || words.endsWith(word, "Exception:")) {
          return true;
        }
      }
      if (words.lastByte(first) == ':' && TOOL_LABELS.contains(words.keyword(first))) {
        return true;
      }
      if (line.opening == WordClass.UPPER || words.is(first, "Traceback")) {
        return LOG_LEVELS.contains(letters(words.keyword(first)));
      }
      return (words.is(first, "Caused") && line.wordCount() > 1 && words.is(first + 1, "by:"))
          || (words.is(first, "Exception")
              && line.wordCount() > 2
              && words.is(first + 2, "thread"));
    }
  },

  SEVERITY(Kind.LOG, "It starts as the errors and warnings of programs do.") {
    @Override
    boolean applies(LineSignals line) {
      Words words = line.words;
      int first = line.firstWord();
      if (line.opening == WordClass.LOWER && words.lastByte(first) != ':') {
        return line.wordCount() > 1
            && (words.is(first + 1, "ERR!")
                || words.is(first + 1, "WARN")
                || (words.is(first, "terminate") && words.is(first + 1, "called")));
      }
      for (int word = first; word < Math.min(first + 3, line.line.endWord()); word++) {
        if (isSeverity(words, word) && (word == first || !Vocabulary.GRAMMAR.has(words, first))) {
          return true;
        }
      }
      boolean call =
          words.is(first, "Error")
              && line.wordCount() > 2
              && words.keyword(first + 2).indexOf('(') > 0;
      return call
          || words.startsWith(first, "what():")
          || (words.holds(first, '[')
              && line.opening != WordClass.CAPITAL
              && isBracketedLevel(words.keyword(first)));
    }
  },

  PLACEHOLDER(Kind.PLACEHOLDER, "It is one pair of square brackets, as in [image: plan.png].") {
    @Override
    boolean applies(LineSignals line) {
      Words words = line.words;
      if (words.firstByte(line.firstWord()) != '[' || words.lastByte(line.line.lastWord()) != ']') {
        return false;
      }
      return words.holds(line.firstWord(), ':') || words.startsWith(line.firstWord(), "[[");
    }
  },

  COMMAND_LINE(
      Kind.CODE,
      "It starts with a shell's prompt; or with sudo, ./ or an option, and is no sentence.") {
    @Override
    boolean applies(LineSignals line) {
      if (hasPrompt(line)) {
        return true;
      }
      if (line.ending != Ending.OPEN || line.opening.isCapitalised() || line.startsItem) {
        return false;
      }
      Words words = line.words;
      boolean starts =
          words.is(line.firstWord(), "sudo")
              || words.startsWith(line.firstWord(), "./")
              || (line.tally.formal > 0 && line.wordCount() > 2 && Phrases.hasOption(line));
      return starts && !Phrases.hasGrammar(line);
    }
  },

  STATEMENT(
      Kind.CODE,
      "It is a prompt, a comment, a tag, SQL or an assignment, or ends as a statement does.") {
    @Override
    boolean applies(LineSignals line) {
      Words words = line.words;
      int first = line.firstWord();
      int last = line.line.lastWord();
      boolean starts =
          switch (words.firstByte(first)) {
            case '$', '%', ';' -> words.length(first) == 1 || words.is(first, ";;");
            case '"' -> words.endsWith(first, "\":");
            case '#' -> line.opening != WordClass.NUMBER;
            case '/' -> words.startsWith(first, "//") || words.startsWith(first, "/*");
            case '<', '{', '}' -> line.opening == WordClass.SYNTAX && line.ending != Ending.STOP;
            default -> line.opening == WordClass.UPPER && isSql(line);
          };
      boolean assigns = line.wordCount() > 1 && words.is(first + 1, "=");
      boolean ends =
          switch (words.lastByte(last)) {
            case '{', '\\' -> true;
            case '=' -> words.firstByte(last) != '=' || line.tally.lower < 5;
            case ';' ->
                4 * line.tally.formal > line.tally.plain() && !WordClass.of(words, last).isPlain();
            default -> words.endsWith(last, "*/") || words.endsWith(last, "=20");
          };
      return starts || assigns || ends;
    }
  },

  WIDE_GAPS(Kind.TABLE, "It has a tab or wide gaps between its words.") {
    @Override
    boolean applies(LineSignals line) {
      return line.tabular;
    }
  },

  PADDED(Kind.TABLE, "It is indented with no-break spaces, and has few ordinary words.") {
    @Override
    boolean applies(LineSignals line) {
      return NoBreakSpaces.lead(line.words, line.firstWord())
          && line.tally.lower <= Phrases.FEW_WORDS + line.tally.formal;
    }
  };

  private static final Vocabulary LOG_LEVELS = Vocabulary.named("log-levels");
  private static final Vocabulary TOOL_LABELS = Vocabulary.named("tool-labels");
  private static final Vocabulary SEVERITIES = Vocabulary.named("severities");
  private static final Vocabulary SQL_VERBS = Vocabulary.named("sql-verbs");

  private static final ShapeRule[] IN_ORDER = values();

  final Kind kind;
  private final String description;

  ShapeRule(Kind kind, String description) {
    this.kind = kind;
    this.description = description;
  }

  /** The rule that a line's shape meets, or null if it may be running text. */
  static @Nullable ShapeRule of(LineSignals line, TextOptions options) {
    for (ShapeRule rule : IN_ORDER) {
      if (rule.applies(line) && rule != options.without()) {
        return rule;
      }
    }
    return null;
  }

  /** Whether the next line can be the rest of one with this shape. */
  boolean mayBeWrapped() {
    return kind != Kind.SEPARATOR && kind != Kind.PLACEHOLDER && this != PADDED;
  }

  abstract boolean applies(LineSignals line);

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public String description() {
    return description;
  }

  /** "Error:", "warning:", "IOError:" and the like, perhaps behind a quote or an asterisk. */
  private static boolean isSeverity(Words words, int word) {
    if (words.lastByte(word) != ':') {
      return false;
    }
    String text = words.keyword(word);
    return text.endsWith("Error:") || SEVERITIES.contains(letters(text).toLowerCase(Locale.ROOT));
  }

  private static boolean hasPrompt(LineSignals line) {
    Words words = line.words;
    int first = line.firstWord();
    if (line.opening.isPlain()) {
      return words.is(first, "PS") && line.wordCount() > 1 && isDrive(words.keyword(first + 1));
    }
    if (!words.holds(first, '@') && !words.holds(first, '>')) {
      return false;
    }
    String head = words.keyword(first);
    boolean unix =
        head.contains(":~")
            || head.contains(":/")
            || (line.wordCount() > 1 && words.endsWith(first + 1, "]$"));
    return (unix && head.indexOf('@') > 0 && !head.contains("://"))
        || (isDrive(head) && head.indexOf('>') > 0);
  }

  private static boolean isDrive(String path) {
    return path.startsWith(":\\", 1);
  }

  private static boolean isBracketedLevel(String word) {
    int open = word.indexOf('[');
    return open >= 0 && open < 3 && LOG_LEVELS.contains(letters(word.substring(open)));
  }

  /** Hours, minutes and seconds. People leave the seconds out. */
  private static boolean hasClockTime(Words words, int word) {
    byte[] text = words.text();
    int end = Math.min(words.end(word), words.start(word) + 24);
    for (int at = words.start(word) + 1; at + 4 < end; at++) {
      if (text[at] == ':'
          && text[at + 3] == ':'
          && Character.isDigit(text[at + 1])
          && Character.isDigit(text[at + 4])) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSql(LineSignals line) {
    return line.tally.upper < line.wordCount()
        && SQL_VERBS.contains(line.words.keyword(line.firstWord()));
  }

  private static String letters(String word) {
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
}
