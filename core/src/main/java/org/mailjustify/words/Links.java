package org.mailjustify.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

  private static final Vocabulary TOP_LEVEL_DOMAINS = Vocabulary.named("top-level-domains");

  /** What else has the form of a mail address, behind its scheme. */
  private static final List<String> NOT_MAIL =
      List.of("cid:", "mid:", "news:", "sip:", "xmpp:", "acct:");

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
    return new Link(
        start, end, false, isGlued(end) || (end > host && !endsSurely(start, end)) ? null : WEB);
  }

  private @Nullable Link mailbox(int sign) {
    int start = sign;
    while (start > Math.max(done, sign - LONGEST_LOCAL_PART) && isOfLocalPart(at(start - 1))) {
      start--;
    }
    int end = endOfDomain(sign + 1);
    while (start < sign
        && (".'-&".indexOf(at(start)) >= 0 || (at(start) == '_' && at(end) == '_'))) {
      start++;
    }
    if (start == sign || end == sign + 1) {
      return null;
    }
    boolean sure = startsMailbox(start) && isMailDomain(sign + 1, end);
    return new Link(start, end, true, sure ? MAIL : null);
  }

  /** Not so in "müller@", "a/b@", "@alice@" or "cid:logo@", of which we have only the end. */
  private boolean startsMailbox(int start) {
    char before = at(start - 1);
    return !isOfWord(before)
        && "%=$@\\".indexOf(before) < 0
        && !("!#*/?^`{|}~".indexOf(before) >= 0 && isOfWord(at(start - 2)))
        && NOT_MAIL.stream()
            .noneMatch(
                scheme -> start >= scheme.length() && has(text, start - scheme.length(), scheme));
  }

  /** Not so in "logo@2x.png", "getty@tty1.service" or "git@example.org:trees". */
  private boolean isMailDomain(int start, int end) {
    String domain = text.substring(start, end).toLowerCase(Locale.ROOT);
    String top = domain.substring(domain.lastIndexOf('.') + 1);
    boolean remote = at(end) == ':' && at(end + 1) > ' ' && at(end + 1) < 0x7f;
    return (top.length() == 2 || top.startsWith("xn--") || TOP_LEVEL_DOMAINS.contains(top))
        && domain.chars().allMatch(c -> c < 0x80)
        && !remote
        && !isGlued(end);
  }

  /** Whether a name goes on where a domain cannot, as in "www.my_shop.org". */
  private boolean isGlued(int end) {
    return "_@".indexOf(at(end)) >= 0 && isOfWord(at(end + 1));
  }

  /** The end of two labels or more, the last of letters; the start if there is no such name. */
  private int endOfDomain(int start) {
    int end = start;
    int dot = -1;
    while (isOfWord(at(end)) || (end > start && joinsName(end))) {
      dot = at(end) == '.' ? end : dot;
      if (++end - start > LONGEST_DOMAIN) {
        return start;
      }
    }
    // Two hyphens in the last label are a dash, unless they spell a name in another script.
    int dash = text.substring(start, Math.min(end + 1, text.length())).indexOf("--", dot - start);
    end = dash < 0 || has(text, dot + 1, "xn--") ? end : start + dash;
    return dot > 0 && end - dot > 2 && Character.isLetter(at(dot + 1)) ? end : start;
  }

  /** Whether a dot, or one hyphen or more, stand here before more of a name. */
  private boolean joinsName(int at) {
    return (at(at) == '.' || at(at) == '-') && (isOfWord(at(at + 1)) || text.startsWith("--", at));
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
   * No link is better than one to the wrong page. A dash, a sign such as the euro's or Japanese may
   * be part of an address or run on behind it, and an angle bracket that stays open shows that a
   * wrap has cut it.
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
      case Character.SPACE_SEPARATOR, Character.CONTROL -> true;
      case Character.OTHER_LETTER,
          Character.MODIFIER_LETTER,
          Character.SURROGATE,
          Character.CURRENCY_SYMBOL,
          Character.OTHER_SYMBOL,
          Character.OTHER_NUMBER,
          Character.LETTER_NUMBER ->
          false;
      default -> partsSurely(at(stop)) || !Character.isLetterOrDigit(at(stop + 1));
    };
  }

  /** Whether a mark ends an address even if a word follows at once. */
  private static boolean partsSurely(char mark) {
    return mark < 0x80 ? mark != '\\' : mark >= FIRST_GLUED_SCRIPT;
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
    return c < 0x80 && (isOfWord(c) || "._+-'&".indexOf(c) >= 0);
  }

  private static boolean isOfWord(char c) {
    return Character.isLetterOrDigit(c) && c < FIRST_GLUED_SCRIPT && !Scripts.isUnspaced(c);
  }

  private static boolean isAsciiLetter(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  }
}
