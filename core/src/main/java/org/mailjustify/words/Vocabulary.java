package org.mailjustify.words;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One of the word lists in {@code vocabulary.txt}, which also says what each is for. They are only
 * ever evidence beside other signs, so text in a language that they lack is judged by its look.
 */
public final class Vocabulary {
  private static final String FILE = new String(Unicode.resource("vocabulary.txt"), UTF_8);

  public static final Vocabulary GRAMMAR = named("grammar");
  public static final Vocabulary OPENERS = named("openers");
  public static final Vocabulary SALUTATIONS = named("salutations");
  public static final Vocabulary HELLOS = named("hellos");
  public static final Vocabulary FAREWELLS = named("farewells");
  public static final Vocabulary COURTESIES = named("courtesies");
  public static final Vocabulary SENT = named("sent-from");
  public static final Vocabulary POSTSCRIPTS = named("postscripts");
  public static final Vocabulary REPORTS = named("reports");
  public static final Vocabulary WROTE = named("wrote");
  public static final Vocabulary PROGRAMS = named("programs");
  public static final Vocabulary NAMESAKES = named("programs-or-words");

  /** In bytes. No listed word is longer, even with its punctuation, so no time is spent on one. */
  public static final int LONGEST = 80;

  /** The words, by the tag of their language. */
  private final Map<String, List<String>> languages = new LinkedHashMap<>();

  private final List<String> all = new ArrayList<>();

  /**
   * The words in UTF-8, in a hash table with at most a quarter of its slots taken. So a word of a
   * text is looked up where it lies, without making a string of it.
   */
  private final byte[][] slots;

  /** In bytes. A list of long words thus rules out most words of a text at a glance. */
  private int shortest = LONGEST;

  /** Takes the lines of one list, such as {@code es: hola buenos buenas}. */
  Vocabulary(String list) {
    for (String line : list.split("\n", -1)) {
      if (!line.isBlank() && !line.startsWith("#")) {
        int colon = line.indexOf(':');
        List<String> listed = List.of(line.substring(colon + 1).strip().split(" ", -1));
        languages.put(line.substring(0, colon), listed);
        all.addAll(listed);
      }
    }
    slots = new byte[8 * Integer.highestOneBit(all.size())][];
    for (String word : all) {
      byte[] utf8 = keyOf(word);
      slots[slotOf(utf8, 0, utf8.length, false)] = utf8;
      shortest = Math.min(shortest, utf8.length);
    }
  }

  /** The list that stands under {@code [name]} in the file. */
  public static Vocabulary named(String name) {
    String heading = "\n[" + name + "]";
    int start = FILE.indexOf(heading);
    if (start < 0) {
      throw new IllegalArgumentException("vocabulary.txt has no list " + name);
    }
    int next = FILE.indexOf("\n[", start + 1);
    return new Vocabulary(
        FILE.substring(start + heading.length(), next < 0 ? FILE.length() : next));
  }

  public List<String> words() {
    return all;
  }

  public Map<String, List<String>> byLanguage() {
    return languages;
  }

  /** Whether a string is in the list, to the letter. */
  public boolean contains(String word) {
    byte[] utf8 = keyOf(word);
    return slots[slotOf(utf8, 0, utf8.length, false)] != null;
  }

  /** Whether a word of a text is in the list, whatever its case and the punctuation around it. */
  public boolean has(Words words, int word) {
    if (words.length(word) < shortest || words.length(word) > LONGEST) {
      return false;
    }
    byte[] text = words.text();
    int start = words.start(word);
    int end = words.end(word) - (".,:".indexOf(words.lastByte(word)) < 0 ? 0 : 1);
    for (int at = start; at < end; at++) {
      if (text[at] < 'A' || text[at] == '_') {
        return hasAny(words, word);
      }
    }
    return slots[slotOf(text, start, end, true)] != null;
  }

  /** The general case, to which tests hold the short cut for ASCII letters. */
  boolean hasAny(Words words, int word) {
    String text = new String(words.text(), words.start(word), words.length(word), UTF_8);
    int start = 0;
    int end = text.length();
    while (start < end && "(\"“«¿¡*_\u00a0".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (end > start && ")\"”».,:;!?*_\u00a0".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return contains(
        text.substring(start, end).replace('İ', 'i').toLowerCase(Locale.ROOT).replace('’', '\''));
  }

  /** The capital of the Turkish dotless i is a plain I, so the table knows only one i. */
  private static byte[] keyOf(String word) {
    return word.replace('ı', 'i').getBytes(UTF_8);
  }

  /** The slot that holds a word, or the empty one where it would go. */
  private int slotOf(byte[] text, int from, int to, boolean anyCase) {
    int hash = from == to ? 0 : (31 * (text[from] | 0x20) + (text[to - 1] | 0x20)) * 31 + to - from;
    int slot = ((hash * 0x9E3779B9) >>> 16) & (slots.length - 1);
    while (slots[slot] != null && !spells(slots[slot], text, from, to, anyCase)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private static boolean spells(byte[] listed, byte[] text, int from, int to, boolean anyCase) {
    boolean same = listed.length == to - from;
    for (int i = 0; same && i < listed.length; i++) {
      byte letter = text[from + i];
      same = listed[i] == (anyCase && letter >= 'A' && letter <= 'Z' ? letter | 0x20 : letter);
    }
    return same;
  }
}
