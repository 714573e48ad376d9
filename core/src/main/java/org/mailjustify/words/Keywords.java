package org.mailjustify.words;

import java.util.Set;

/** A fixed set of words. */
public final class Keywords {
  private final Set<String> members;

  private Keywords(Set<String> members) {
    this.members = members;
  }

  /** The words of a text, which has single spaces between them. */
  public static Keywords of(String spaced) {
    return new Keywords(Set.of(spaced.split(" ", -1)));
  }

  public boolean contains(String word) {
    return members.contains(word);
  }
}
