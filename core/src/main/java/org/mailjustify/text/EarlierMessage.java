package org.mailjustify.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import org.mailjustify.text.block.Line;
import org.mailjustify.text.block.TextBlock;
import org.mailjustify.words.Keywords;
import org.mailjustify.words.Words;

/** Finds where a mail program has appended somebody else's message without quote marks. */
public final class EarlierMessage {
  private static final Keywords AUTHOR =
      Keywords.of(
          "from von de da van fra från od kimden lähettäjä feladó από от від 发件人 寄件者 差出人 보낸사람");

  private static final Keywords TIME =
      Keywords.of(
          "sent date gesendet datum envoyé enviado enviadoel enviadoem enviadaem fecha data inviato"
              + " verzonden sendt skickat wysłano odesláno gönderildi lähetetty elküldve στάλθηκε"
              + " отправлено дата надіслано 发送时间 日期 时间 寄件日期 送信日時 보낸날짜");

  private static final Keywords SUBJECT_OR_READER =
      Keywords.of(
          "subject to betreff an objet à asunto para assunto oggetto a onderwerp aan emne ämne temat"
              + " předmět konu aihe tárgy θέμα тема кому 主题 收件人 主旨 件名 제목");

  /** Two of these, between dashes, make a banner such as "Original Message". */
  private static final Keywords BANNER =
      Keywords.of(
          "original forwarded message mensaje reenviado ursprüngliche weitergeleitete nachricht"
              + " d'origine transféré messaggio originale inoltrato mensagem encaminhada"
              + " oorspronkelijk doorgestuurd bericht исходное пересылаемое сообщение");

  /** A header block with many readers is wrapped over at most so many lines. */
  private static final int MOST_LINES = 12;

  private static final int LONGEST_LABEL = 28;

  private EarlierMessage() {}

  /** Whether a line is a header's field for the author, such as "From: Ann". */
  public static boolean namesAuthor(CharSequence line) {
    return AUTHOR.contains(label(line));
  }

  /** Whether a line that starts with this word, if it has no dashes, could start one. */
  static boolean mayStart(Words words, int word) {
    byte first = words.firstByte(word);
    if (first >= 'a') {
      return false;
    }
    return first < 0
        || words.lastByte(word) == ':'
        || words.lastByte(word) == '*'
        || (word + 1 < words.count() && words.lastByte(word + 1) == ':')
        || words.is(word, "Begin");
  }

  /** Whether a line is a banner, or the first of a header block. */
  static boolean startsAt(TextBlock block, int index) {
    Words words = block.words();
    Line line = block.line(index);
    if (words.firstByte(line.firstWord()) == '-' || words.is(line.firstWord(), "Begin")) {
      return isBanner(words, line);
    }
    String label = label(words, line);
    if (!AUTHOR.contains(label) && !TIME.contains(label)) {
      return false;
    }
    boolean author = false;
    boolean time = false;
    boolean more = false;
    for (int i = index; i < Math.min(block.lineCount(), index + MOST_LINES); i++) {
      label = label(words, block.line(i));
      author |= AUTHOR.contains(label);
      time |= TIME.contains(label);
      more |= SUBJECT_OR_READER.contains(label);
    }
    // A memo has the same fields, but names its readers first.
    boolean memo = index > 0 && SUBJECT_OR_READER.contains(label(words, block.line(index - 1)));
    return author && time && more && !memo;
  }

  /** Whether a line is one of a header block's fields. */
  static boolean isField(Words words, Line line) {
    String label = label(words, line);
    return AUTHOR.contains(label) || TIME.contains(label) || SUBJECT_OR_READER.contains(label);
  }

  private static boolean isBanner(Words words, Line line) {
    int first = line.firstWord();
    boolean apple = words.is(first, "Begin") && words.lastByte(line.lastWord()) == ':';
    if (line.wordCount() == 1
        || line.wordCount() > 5
        || !(apple || words.startsWith(first, "--"))) {
      return false;
    }
    int known = 0;
    for (int word = first; word < line.endWord(); word++) {
      String bare = words.keyword(word).replace("-", "").replace(":", "");
      known += BANNER.contains(bare.toLowerCase(Locale.ROOT)) ? 1 : 0;
    }
    return known > 1 && !words.is(Math.min(first + 1, line.lastWord()), "End");
  }

  private static String label(Words words, Line line) {
    if (line.isEmpty()) {
      return "";
    }
    int start = words.start(line.firstWord());
    return label(
        new String(words.text(), start, Math.min(line.end() - start, LONGEST_LABEL), UTF_8));
  }

  /** What stands before a line's first colon, in lower case and without spaces or emphasis. */
  private static String label(CharSequence head) {
    StringBuilder label = new StringBuilder();
    for (int at = 0; at < head.length(); at++) {
      char c = head.charAt(at);
      if (c == ':' || c == '：') {
        return label.toString();
      }
      if (c != '*' && !Character.isSpaceChar(c)) {
        label.append(Character.toLowerCase(c));
      }
    }
    return "";
  }
}
