package org.mailjustify.text;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mailjustify.text.block.Line;
import org.mailjustify.words.Ending;
import org.mailjustify.words.Markup;
import org.mailjustify.words.Scripts;
import org.mailjustify.words.Utf8;
import org.mailjustify.words.WordClass;
import org.mailjustify.words.Words;

/** The kinds that a line gives away by how it starts or ends, whatever its words say. */
final class ShapeRule {
  /** As mail programs write them when they forward or quote a message. */
  private static final Set<String> HEADER_NAMES =
      keywords(
          "from to cc bcc subject date sent reply-to sender received references in-reply-to"
              + " message-id return-path importance attachments"
              + " von an betreff datum gesendet kopie de à objet envoyé para asunto fecha enviado"
              + " da oggetto van aan onderwerp от кому копия тема дата отправлено 제목 날짜 참조");

  private static final Set<String> LOG_LEVELS =
      keywords("TRACE DEBUG INFO NOTICE WARN WARNING ERROR SEVERE FATAL CRITICAL Traceback");

  private static final Set<String> TOOL_LABELS =
      keywords("error: warning: fatal: hint: usage: panic: remote:");

  private static final Set<String> SQL_VERBS =
      keywords("SELECT INSERT UPDATE DELETE CREATE ALTER DROP GRANT FROM WHERE");

  /** Programs whose names start no sentence, and whose arguments can be plain words. */
  private static final Set<String> COMMANDS =
      keywords(
          "sudo apt apt-get aptitude yum dnf apk brew pip pip3 npm npx yarn cargo gem mvn gradle"
              + " git svn cvs docker kubectl systemctl curl wget ssh scp rsync cd ls cp mv rm mkdir"
              + " chmod chown grep echo printf select");

  private ShapeRule() {}

  /** The kind that a line's shape shows, or null if it may be running text. */
  static @Nullable Kind of(LineSignals line) {
    Words words = line.words;
    int first = line.firstWord();
    if (isSeparator(line)) {
      return Kind.SEPARATOR;
    }
    if (isForeignQuote(line)) {
      return Kind.QUOTE;
    }
    if (isHeader(words, first)) {
      return Kind.HEADER;
    }
    if (isLog(line)) {
      return Kind.LOG;
    }
    if (isCode(line)) {
      return Kind.CODE;
    }
    boolean paddedByHand =
        Utf8.codePoint(words.text(), words.start(first), words.end(first)) == 0xA0;
    return line.tabular || paddedByHand ? Kind.TABLE : null;
  }

  /** Whether a line starts a forwarded or quoted message, which ends a signature. */
  static boolean startsMessage(Words words, Line line) {
    if (line.isEmpty()) {
      return false;
    }
    int first = line.firstWord();
    return isHeader(words, first) || (Markup.isRule(words, first) && line.wordCount() > 1);
  }

  /** Whether a line starts with one word and a colon, as a field does. */
  static boolean isLabelled(LineSignals line) {
    return line.words.lastByte(line.firstWord()) == ':'
        || (line.wordCount() > 2
            && line.opening != WordClass.LOWER
            && line.words.lastByte(line.firstWord() + 1) == ':');
  }

  /** Whether a line starts with a program's name. That counts only where no sentence is running. */
  static boolean isCommand(LineSignals line) {
    return line.opening == WordClass.LOWER
        && COMMANDS.contains(line.words.keyword(line.firstWord()));
  }

  /** Whether a line is what a mail program wrapped off the end of a quoted one. */
  static boolean isRestOfQuote(LineSignals line, Line above) {
    return above.depth() > line.line.depth()
        && line.opening == WordClass.LOWER
        && above.end() - above.start() > 60
        && !Scripts.endsSentence(line.words.text()[above.end() - 1]);
  }

  /** Whether a line is nothing but a rule. */
  static boolean isBareRule(LineSignals line) {
    return line.tally.plain() + line.tally.numbers == 0 && isSeparator(line);
  }

  private static boolean isSeparator(LineSignals line) {
    Words words = line.words;
    int last = line.line.lastWord();
    return (Markup.isRule(words, line.firstWord()) && !line.opening.isPlain())
        || (Markup.isRule(words, last) && words.length(last) > 4)
        || (line.tally.total == 0 && line.columns - line.indent > 4);
  }

  /** Quote marks other than a flush {@code >}: indented, a bar, or initials as in {@code AB>}. */
  private static boolean isForeignQuote(LineSignals line) {
    Words words = line.words;
    int first = line.firstWord();
    byte mark = words.firstByte(first);
    return mark == '>'
        || mark == '|'
        || words.is(first, ":")
        || (words.lastByte(first) == '>' && Character.isLetter(mark) && words.length(first) <= 12);
  }

  private static boolean isHeader(Words words, int first) {
    if (words.lastByte(first) != ':') {
      return false;
    }
    String name = words.keyword(first);
    boolean capital = Character.isLetter(name.charAt(0)) && !Character.isLowerCase(name.charAt(0));
    return (capital || name.endsWith("cc:"))
        && (name.indexOf('-') > 0
            || HEADER_NAMES.contains(
                name.substring(0, name.length() - 1).toLowerCase(Locale.ROOT)));
  }

  /** A time stamp or a level among the first words, an exception, or a stack frame. */
  private static boolean isLog(LineSignals line) {
    Words words = line.words;
    int first = line.firstWord();
    if (words.is(first, "at") && line.wordCount() > 1 && line.wordCount() <= 4) {
      return WordClass.of(words, first + 1) == WordClass.IDENTIFIER && words.length(first + 1) > 20;
    }
    for (int word = first; word < Math.min(first + 4, line.line.endWord()); word++) {
      if (word > first && line.opening == WordClass.LOWER) {
        break;
      }
      if (hasClockTime(words, word) || words.endsWith(word, "Exception:")) {
        return true;
      }
    }
    if (words.endsWith(first, "Error:")
        || (words.lastByte(first) == ':' && TOOL_LABELS.contains(words.keyword(first)))) {
      return true;
    }
    if (line.opening == WordClass.UPPER || words.is(first, "Traceback")) {
      return LOG_LEVELS.contains(letters(words.keyword(first)));
    }
    return (words.is(first, "Caused") && line.wordCount() > 1 && words.is(first + 1, "by:"))
        || (words.is(first, "Exception") && line.wordCount() > 2 && words.is(first + 2, "thread"));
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

  /** A prompt, a comment, a tag, an SQL statement, an assignment, or the end of a statement. */
  private static boolean isCode(LineSignals line) {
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

  private static boolean isSql(LineSignals line) {
    return line.tally.upper < line.wordCount()
        && SQL_VERBS.contains(line.words.keyword(line.firstWord()));
  }

  private static String letters(String word) {
    int start = word.startsWith("[") ? 1 : 0;
    int end = start;
    while (end < word.length() && Character.isLetter(word.charAt(end))) {
      end++;
    }
    return word.substring(start, end);
  }

  private static Set<String> keywords(String spaced) {
    return Set.of(spaced.split(" "));
  }
}
