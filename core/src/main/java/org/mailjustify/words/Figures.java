package org.mailjustify.words;

/** Numbers that are written with spaces: telephone and account numbers, and large sums. */
final class Figures {
  /** What may stand between the digits of a group, as in {@code (0)30} or {@code 1'200.50}. */
  private static final String INSIDE = "-./,()'’–‑\u00a0\u202f";

  /** As in {@code 1 000}. Fewer are two numbers that happen to meet. */
  private static final int LEAST_DIGITS = 4;

  /** The longest IBAN has so many characters and groups. More are a series, and not one number. */
  private static final int MOST_DIGITS = 34;

  private static final int MOST_GROUPS = 9;
  private static final int IBAN_GROUP = 4;
  private static final int LONGEST_PREFIX = 5;
  private static final int LONGEST_SUFFIX = 2;

  private Figures() {}

  /** The index after the figure that a word starts, or the word's own if it starts none. */
  static int end(Words words, int word, int from, int to) {
    if (startsIban(words, word)) {
      return endOfIban(words, word, to);
    }
    int digits = digits(words, word, firstDigit(words, word));
    if (digits == 0) {
      return word;
    }
    if (word > from
        && isDigit(words.firstByte(word))
        && runsOn(words, word - 1)
        && digits(words, word - 1, words.start(word - 1)) > 0) {
      return word + 1; // the rest of a series
    }
    int end = word + 1;
    while (end < to && end - word <= MOST_GROUPS && runsOn(words, end - 1)) {
      boolean parted =
          end - word <= 3 && end + 1 < to && isDivider(words, end) && isDialled(words, word);
      int next = parted ? end + 1 : end;
      int more = digits(words, next, words.start(next) + (words.firstByte(next) == '(' ? 1 : 0));
      if (more == 0 || (isFraction(words, next) && !isDialled(words, word))) {
        break;
      }
      digits += more;
      end = next + 1;
    }
    return digits >= LEAST_DIGITS && digits <= MOST_DIGITS && end - word <= MOST_GROUPS
        ? end
        : word + 1;
  }

  /** Whether a word belongs to the groups after it: a plus, or a code such as {@code GB}. */
  static boolean isPrefix(Words words, int word) {
    return words.is(word, "+")
        || (isCapital(words, word, 0)
            && isCode(words, word, LONGEST_PREFIX)
            && !words.isPunctuated(word));
  }

  /** Whether a word belongs to the groups before it, as a check letter does. */
  static boolean isSuffix(Words words, int word) {
    return isCapital(words, word, 0)
        && isCode(words, word, LONGEST_SUFFIX)
        && !words.isPunctuated(word - 1);
  }

  /** Whether a word is at most so many capitals and digits, but for its punctuation. */
  private static boolean isCode(Words words, int word, int longest) {
    int length = words.beforePunctuation(word) - words.start(word);
    boolean code = length > 0 && length <= longest;
    for (int at = 0; code && at < length; at++) {
      code = isCapital(words, word, at) || isDigit(words.text()[words.start(word) + at]);
    }
    return code;
  }

  /** Two capitals and two check digits (ISO 13616). */
  private static boolean startsIban(Words words, int word) {
    int at = words.length(word) - IBAN_GROUP;
    return at >= 0
        && isCapital(words, word, at)
        && isCapital(words, word, at + 1)
        && isDigit(words.text()[words.end(word) - 2])
        && isDigit(words.lastByte(word));
  }

  /** Groups of four capitals or digits, of which the last may be shorter. */
  private static int endOfIban(Words words, int first, int to) {
    int end = first + 1;
    while (end < to
        && end - first < MOST_GROUPS
        && words.length(end - 1) >= IBAN_GROUP
        && !words.isPunctuated(end - 1)
        && isCode(words, end, IBAN_GROUP)) {
      end++;
    }
    // The shortest has four groups.
    return end - first >= 4 ? end : first;
  }

  /** Where a first group's digits start: after its signs, or a label as in {@code tel:+44}. */
  static int firstDigit(Words words, int word) {
    int at = words.start(word);
    while (at < words.end(word) && !isDigit(words.text()[at])) {
      at++;
    }
    // Digits straight after a letter are part of a name, as in B52.
    boolean name = at > words.start(word) && Character.isLetter(words.text()[at - 1]);
    return name ? words.end(word) : at;
  }

  /** How many digits a word has from an offset on, or 0 if that is no group of them. */
  private static int digits(Words words, int word, int from) {
    byte[] text = words.text();
    int end = words.beforePunctuation(word);
    int digits = 0;
    for (int at = from; at < end; at = Utf8.next(text, at, end)) {
      int c = Utf8.codePoint(text, at, end);
      if (isDigit(c)) {
        digits++;
      } else if (digits == 0 || (INSIDE.indexOf(c) < 0 && !Amounts.isSign(c))) {
        return 0;
      }
    }
    return digits;
  }

  /** Whether a number can go on after this group, which may end {@code (020)} or {@code (0 30)}. */
  private static boolean runsOn(Words words, int word) {
    return !words.isPunctuated(word)
        || (words.lastByte(word) == ')'
            && (words.firstByte(word) == '(' || (word > 0 && words.is(word - 1, "(0"))));
  }

  /** Whether a point comes too early for the last group of a sum, as in {@code 0.25}. */
  private static boolean isFraction(Words words, int word) {
    int end = Math.min(words.start(word) + 3, words.beforePunctuation(word));
    int at = words.start(word);
    while (at < end && words.text()[at] != '.' && words.text()[at] != ',') {
      at++;
    }
    return at < end;
  }

  /** Whether a first group is a country's code or an area's. */
  private static boolean isDialled(Words words, int word) {
    int at = firstDigit(words, word);
    byte[] text = words.text();
    return (text[at] == '0' && !isFraction(words, word))
        || (at > words.start(word) && text[at - 1] == '+')
        || words.lastByte(word) == ')';
  }

  /** After an area code, as in {@code 030 / 12 34 56}. Further on it parts two numbers. */
  private static boolean isDivider(Words words, int word) {
    return words.width(word) == 1 && "/-–".indexOf(words.firstCharacter(word)) >= 0;
  }

  private static boolean isCapital(Words words, int word, int index) {
    byte letter = words.text()[words.start(word) + index];
    return letter >= 'A' && letter <= 'Z';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
