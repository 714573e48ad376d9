package org.mailjustify.words;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the addresses in a text: URLs, {@code www.} names and mail addresses. */
public final class Links {
  /**
   * An address, without the punctuation of the sentence around it.
   *
   * @param mail whether it is a mail address
   * @param prefix what makes a URL of it; null if it must not be followed, being neither of the web
   *     nor of mail, or as its end is in doubt
   */
  public record Link(int start, int end, boolean mail, @Nullable String prefix) {}

  private static final String WEB = "https://";
  private static final String MAIL = "mailto:";
  private static final String WWW = "www.";
  private static final List<String> FOLLOWED = List.of(WEB, "http://", MAIL);

  /** What an address may hold, but at its end belongs to the sentence. */
  private static final String TRAILING = ".,;:!?'*([";

  /** Marks of emphasis, which end an address only if they were opened before it. */
  private static final String PAIRED = "_~|";

  private static final int LONGEST_EMPHASIS = 80;
  private static final int LONGEST_SCHEME = 12;
  private static final int LONGEST_LOCAL_PART = 64;
  private static final int LONGEST_DOMAIN = 253;

  /** From here on come Chinese, Japanese and Korean, which put no space beside an address. */
  private static final char FIRST_GLUED_SCRIPT = '\u2e80';

  private final String text;
  private int done;

  private Links(String text) {
    this.text = text;
  }

  /** All of them, in order. */
  public static List<Link> in(String text) {
    Links finder = new Links(text);
    List<Link> links = new ArrayList<>();
    for (int at = 1; at + 1 < text.length(); at++) {
      Link link =
          switch (text.charAt(at)) {
            case ':' -> finder.url(at);
            case '@' -> finder.mailbox(at);
            case '.' -> finder.webName(at + 1 - WWW.length());
            default -> null;
          };
      if (link != null) {
        links.add(link);
        finder.done = link.end();
        at = link.end();
      }
    }
    return links;
  }

  /** Whether a URL is of the web or of mail, and is just what a text says. */
  public static boolean leadsTo(String url, String shown) {
    return FOLLOWED.stream().anyMatch(scheme -> has(url, 0, scheme))
        && (url.equals(shown) || url.equals(WEB + shown) || url.equals(MAIL + shown));
  }

  private @Nullable Link url(int colon) {
    int start = colon;
    while (start > Math.max(done, colon - LONGEST_SCHEME) && isAsciiLetter(at(start - 1))) {
      start--;
    }
    boolean slashes = text.startsWith("//", colon + 1);
    if (slashes ? start == colon : !has(text, start, MAIL)) {
      return null;
    }
    int rest = colon + (slashes ? 3 : 1);
    int end = endOfUrl(start, rest);
    boolean followed = false;
    for (String scheme : FOLLOWED) {
      followed |= has(text, start, scheme);
    }
    return end == rest
        ? null
        : new Link(start, end, !slashes, followed && endsSurely(start, end) ? "" : null);
  }

  private @Nullable Link webName(int start) {
    char before = at(start - 1);
    boolean inName = isOfWord(before == '.' || before == '-' ? at(start - 2) : before);
    if (start < done || !has(text, start, WWW) || inName || before == '/') {
      return null;
    }
    int rest = start + WWW.length();
    int host = endOfDomain(rest);
    if (host == rest || at(host) == '@') {
      return null;
    }
    int end = "/?#:".indexOf(at(host)) < 0 ? host : endOfUrl(start, host);
    return new Link(start, end, false, end == host || endsSurely(start, end) ? WEB : null);
  }

  private @Nullable Link mailbox(int sign) {
    int start = sign;
    while (start > Math.max(done, sign - LONGEST_LOCAL_PART) && isOfLocalPart(at(start - 1))) {
      start--;
    }
    int end = endOfDomain(sign + 1);
    while (start < sign
        && (".'-".indexOf(at(start)) >= 0 || (at(start) == '_' && at(end) == '_'))) {
      start++;
    }
    if (start == sign || end == sign + 1) {
      return null;
    }
    // As in git@example.org:trees, or where only the end of the name is one that we could write.
    boolean remote = at(end) == ':' && at(end + 1) > ' ' && at(end + 1) < 0x7f;
    boolean cut = isOfWord(at(start - 1)) || "%=$\\".indexOf(at(start - 1)) >= 0;
    boolean ascii = text.substring(sign, end).chars().allMatch(c -> c < 0x80);
    return new Link(start, end, true, remote || cut || !ascii ? null : MAIL);
  }

  /** The end of two labels or more, the last of letters; the start if there is no such name. */
  private int endOfDomain(int start) {
    int end = start;
    int dot = -1;
    while (isOfWord(at(end))
        || (end > start && (at(end) == '-' || at(end) == '.') && isOfWord(at(end + 1)))
        || text.startsWith("xn--", end - 2)) {
      dot = at(end) == '.' ? end : dot;
      if (++end - start > LONGEST_DOMAIN) {
        return start;
      }
    }
    return dot > 0 && end - dot > 2 && Character.isLetter(at(dot + 1)) ? end : start;
  }

  private int endOfUrl(int start, int rest) {
    String trailing = TRAILING + marksOpenAt(start);
    int end = rest;
    int open = 0;
    for (int i = rest; isOfUrl(at(i)) && !startsAnother(i); i++) {
      char c = at(i);
      open += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (open < 0) {
        break;
      }
      end = trailing.indexOf(c) < 0 ? i + 1 : end;
    }
    return end;
  }

  /** Whether a comma or its like is here, and then an address. */
  private boolean startsAnother(int at) {
    return ",;|".indexOf(at(at)) >= 0
        && (has(text, at + 1, WWW) || FOLLOWED.stream().anyMatch(each -> has(text, at + 1, each)));
  }

  /** Each mark that starts a word shortly before an address, and has not stood since. */
  private String marksOpenAt(int start) {
    StringBuilder open = new StringBuilder();
    for (int i = 0; i < PAIRED.length(); i++) {
      char mark = PAIRED.charAt(i);
      int at = start - 1;
      while (at >= 0 && at > start - LONGEST_EMPHASIS && at(at) != mark && at(at) != '\n') {
        at--;
      }
      if (at(at) == mark && !isOfWord(at(at - 1)) && at(at + 1) > ' ') {
        open.append(mark);
      }
    }
    return open.toString();
  }

  /**
   * No link is better than one to the wrong page. A dash or Japanese may be part of an address or
   * run on behind it, and an angle bracket that stays open shows that a wrap has cut it.
   */
  private boolean endsSurely(int start, int end) {
    int stop = end;
    while (TRAILING.indexOf(at(stop)) >= 0) {
      stop++;
    }
    if (at(start - 1) == '<') {
      return at(stop) == '>';
    }
    return switch (Unicode.type(at(stop))) {
      case Character.OTHER_LETTER, Character.MODIFIER_LETTER, Character.SURROGATE -> false;
      case Character.DASH_PUNCTUATION, Character.FINAL_QUOTE_PUNCTUATION, Character.FORMAT ->
          !Character.isLetterOrDigit(at(stop + 1));
      default -> true;
    };
  }

  /** A space stands on either side of the text. */
  private char at(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
  }

  /** In any case of ASCII's letters. String.regionMatches would take a long s for an s. */
  private static boolean has(String text, int start, String lower) {
    for (int i = 0; i < lower.length(); i++) {
      char c = start + i < text.length() ? text.charAt(start + i) : ' ';
      if ((isAsciiLetter(c) ? c | 0x20 : c) != lower.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOfUrl(char c) {
    if (c < 0x7f) {
      return c > ' ' && "<>\"`\\".indexOf(c) < 0;
    }
    int type = Unicode.type(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || isOfWord(c);
  }

  private static boolean isOfLocalPart(char c) {
    return c < 0x80 && (isOfWord(c) || "._+-'".indexOf(c) >= 0);
  }

  private static boolean isOfWord(char c) {
    return Character.isLetterOrDigit(c) && c < FIRST_GLUED_SCRIPT && !Scripts.isUnspaced(c);
  }

  private static boolean isAsciiLetter(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  }
}
