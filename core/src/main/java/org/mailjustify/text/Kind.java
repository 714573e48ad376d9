package org.mailjustify.text;

import java.util.Locale;

/** What a block of text was taken for. The first three are laid out, and the rest are kept. */
public enum Kind {
  PROSE("running text"),
  LIST_ITEM("running text that hangs behind a list marker"),
  BLOCK("a block between blank lines, with paragraphs = all"),

  SHORT("the author ended each line, and each fits"),
  QUOTE("quoted from another message"),
  ATTRIBUTION("says who wrote a quotation"),
  HEADER("header lines, or other labelled fields"),
  SIGNATURE("follows a signature separator or a closing"),
  SEPARATOR("a rule or a banner"),
  FOOTER("a list's footer or a notice under a rule"),
  PLACEHOLDER("stands for a picture or an attachment"),
  LINK("a link with little more than a caption"),
  FENCED("inside a code fence or armour"),
  DIFF("part of a patch"),
  CODE("symbols, identifiers or syntax outweigh its words"),
  LOG("reads as a log or a stack trace"),
  TABLE("aligned in columns"),
  NAMES("names, addresses or titles rather than sentences"),
  VERSE("its lines are broken for sense, not at a margin"),
  STUB("a little too wide, but its break stays, so laying it out would leave a stub"),
  UNSPACED("in a script without spaces, to which joining lines would add some"),
  HYPHENATED("a word is split over two lines, and joining them would put a space in it"),
  CONTROL("holds control characters, whose width is unknown"),
  NO_ROOM("its indent leaves too little of the width"),
  MARKUP("every layout would start a line with a word that reads as markup"),
  SETTLED("already laid out by this rule"),
  UNSTABLE("once laid out, it would be divided differently the next time"),
  OVERSIZED("over 10,000 very short lines without a blank one");

  private final String description;

  Kind(String description) {
    this.description = description;
  }

  /** The name in reports, such as {@code list-item}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Why a block is of this kind. */
  public String description() {
    return description;
  }

  /** Whether blocks of this kind are laid out. */
  public boolean isLaidOut() {
    return this == PROSE || this == LIST_ITEM || this == BLOCK;
  }
}
