package org.mailjustify.words;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A fixed set of words, in which ASCII can be looked up without making a string. */
public final class Keywords {
  /** Open addressing, with at most a quarter of the slots taken. */
  private final byte[][] slots;

  private Keywords(String[] members) {
    slots = new byte[8 * Integer.highestOneBit(members.length)][];
    for (String member : members) {
      byte[] word = member.getBytes(UTF_8);
      slots[slotOf(word, 0, word.length, false)] = word;
    }
  }

  /** The words of a text, which has single spaces between them. */
  public static Keywords of(String spaced) {
    return new Keywords(spaced.split(" ", -1));
  }

  /** Whether a word is one of them, to the letter. */
  public boolean contains(String word) {
    byte[] bytes = word.getBytes(UTF_8);
    return slots[slotOf(bytes, 0, bytes.length, false)] != null;
  }

  /** The same, for a word of a text. */
  public boolean contains(Words words, int word) {
    return slots[slotOf(words.text(), words.start(word), words.end(word), false)] != null;
  }

  /** Whether some bytes are one of them once their ASCII capitals are made small. */
  boolean containsInLowerCase(byte[] text, int from, int to) {
    return slots[slotOf(text, from, to, true)] != null;
  }

  /** The slot that holds a word, or the empty one where it would go. */
  private int slotOf(byte[] text, int from, int to, boolean lower) {
    int hash = from == to ? 0 : (31 * (text[from] | 0x20) + (text[to - 1] | 0x20)) * 31 + to - from;
    int slot = ((hash * 0x9E3779B9) >>> 16) & (slots.length - 1);
    for (byte[] member;
        (member = slots[slot]) != null && !spells(member, text, from, to, lower); ) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private static boolean spells(byte[] member, byte[] text, int from, int to, boolean lower) {
    if (member.length != to - from) {
      return false;
    }
    for (int i = 0; i < member.length; i++) {
      byte letter = text[from + i];
      if (member[i] != (lower && letter >= 'A' && letter <= 'Z' ? letter | 0x20 : letter)) {
        return false;
      }
    }
    return true;
  }
}
