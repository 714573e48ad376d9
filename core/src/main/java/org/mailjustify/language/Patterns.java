package org.mailjustify.language;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * One language's hyphenation patterns (Liang, "Word Hy-phen-a-tion by Com-put-er", 1983). A pattern
 * such as {@code hen5at} gives levels to the places between letters. The highest level at a place
 * wins, and an odd one allows a hyphen. Immutable.
 */
final class Patterns {
  /** The trie is one hash table, and a node's number is its slot. */
  private static final int SLOTS = 1 << 16;

  /** A search ends at a free slot, so there must be many. */
  private static final int MOST_NODES = SLOTS / 4 * 3;

  private static final int ROOT = 0;

  /** For each node, its parent's slot and its own letter; 0 in a free slot. */
  private final int[] keys = new int[SLOTS];

  /** For each node that ends a pattern, the level before each letter and after the last. */
  private final byte[] @Nullable [] levels = new byte[SLOTS][];

  /** Words that the patterns get wrong, and their right levels. */
  private final Map<String, byte[]> exceptions = new HashMap<>();

  private int nodes;

  /**
   * Reads a file of TeX's hyph-utf8, whose only commands are its two lists.
   *
   * @throws IllegalArgumentException if it has more patterns than fit
   */
  Patterns(String tex) {
    String text = withoutComments(tex);
    for (StringTokenizer list = listIn(text, "patterns"); list.hasMoreTokens(); ) {
      add(list.nextToken());
    }
    for (StringTokenizer list = listIn(text, "hyphenation"); list.hasMoreTokens(); ) {
      String word = list.nextToken();
      exceptions.put(word.replace("-", ""), levelsOf("." + word.replace('-', '1') + "."));
    }
  }

  /** For a word in lower case, the level of each place: that before letter n is at n + 1. */
  byte[] levelsIn(String word) {
    byte[] highest = exceptions.get(word);
    if (highest != null) {
      return highest.clone();
    }
    String dotted = "." + word + ".";
    highest = new byte[dotted.length() + 1];
    for (int start = 0; start < dotted.length(); start++) {
      int node = ROOT;
      for (int at = start; at < dotted.length(); at++) {
        node = slotOf(key(node, dotted.charAt(at)));
        if (keys[node] == 0) {
          break;
        }
        byte[] found = levels[node];
        for (int i = 0; found != null && i < found.length; i++) {
          highest[start + i] = (byte) Math.max(highest[start + i], found[i]);
        }
      }
    }
    return highest;
  }

  private void add(String pattern) {
    int node = ROOT;
    for (int i = 0; i < pattern.length(); i++) {
      if (!isLevel(pattern.charAt(i))) {
        int key = key(node, pattern.charAt(i));
        node = slotOf(key);
        if (keys[node] == 0 && ++nodes > MOST_NODES) {
          throw new IllegalArgumentException("too many hyphenation patterns");
        }
        keys[node] = key;
      }
    }
    levels[node] = levelsOf(pattern);
  }

  private static byte[] levelsOf(String pattern) {
    byte[] found = new byte[pattern.length() + 1];
    int letters = 0;
    for (int i = 0; i < pattern.length(); i++) {
      if (isLevel(pattern.charAt(i))) {
        found[letters] = (byte) (pattern.charAt(i) - '0');
      } else {
        letters++;
      }
    }
    return Arrays.copyOf(found, letters + 1);
  }

  private static boolean isLevel(char c) {
    return c >= '0' && c <= '9';
  }

  private static int key(int parent, char letter) {
    return parent << 16 | letter;
  }

  /** The slot that holds a key, or else the free one that would. */
  private int slotOf(int key) {
    int slot = (key * 0x9E3779B1) >>> 16;
    while (slot == ROOT || (keys[slot] != 0 && keys[slot] != key)) {
      slot = (slot + 1) % SLOTS;
    }
    return slot;
  }

  private static StringTokenizer listIn(String tex, String command) {
    int open = tex.indexOf("\\" + command + "{");
    return new StringTokenizer(
        open < 0 ? "" : tex.substring(tex.indexOf('{', open) + 1, tex.indexOf('}', open)));
  }

  private static String withoutComments(String tex) {
    StringBuilder rest = new StringBuilder();
    for (StringTokenizer lines = new StringTokenizer(tex, "\n"); lines.hasMoreTokens(); ) {
      String line = lines.nextToken();
      int comment = line.indexOf('%');
      rest.append(line, 0, comment < 0 ? line.length() : comment).append(' ');
    }
    return rest.toString();
  }
}
