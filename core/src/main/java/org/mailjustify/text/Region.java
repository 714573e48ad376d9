package org.mailjustify.text;

/**
 * A stretch of kept lines that outlasts blank ones: a fenced block, a diff or a signature. It is
 * all that one block passes on to the next.
 *
 * @param kind the kind of its lines, or {@link Kind#PROSE} when none is open
 * @param depth the quote depth at which it opened
 * @param linesLeft how many more lines a signature may take; for a fence, its character
 */
record Region(Kind kind, int depth, int linesLeft) {
  static final Region NONE = new Region(Kind.PROSE, 0, 0);

  /** Room for a name, an address and a legal notice, after which a text file may well go on. */
  private static final int SIGNATURE_LINES = 20;

  boolean isOpen() {
    return kind != Kind.PROSE;
  }

  /** The region that a line opens, or {@link #NONE}. */
  static Region openedBy(Words words, Line line) {
    if (line.isEmpty()) {
      return NONE;
    }
    int first = line.firstWord();
    if (isFence(words, line)) {
      return new Region(Kind.FENCED, line.depth(), words.firstByte(first));
    }
    if (words.is(first, "--") && line.wordCount() == 1) {
      // Without its space the separator may be a mere dash, so it claims only its own block.
      boolean proper = line.end() > words.end(first);
      return new Region(Kind.SIGNATURE, line.depth(), proper ? SIGNATURE_LINES : 0);
    }
    return startsDiff(words, line) ? new Region(Kind.DIFF, line.depth(), 0) : NONE;
  }

  /** Whether a line belongs to this region. */
  boolean holds(Words words, Line line, boolean startsBlock) {
    if (!isOpen() || line.depth() < depth) {
      return false;
    }
    return switch (kind) {
      case SIGNATURE ->
          line.depth() == depth
              && !(startsBlock && (linesLeft == 0 || Shapes.startsMessage(words, line)));
      // Mail programs wrap a diff's lines, so only a new block can show that it is over.
      case DIFF -> !startsBlock || continuesDiff(words, line);
      default -> true;
    };
  }

  /** The region after a line that it holds. */
  Region after(Words words, Line line) {
    if (kind == Kind.FENCED) {
      boolean closes =
          line.depth() == depth
              && line.wordCount() == 1
              && isFence(words, line)
              && words.firstByte(line.firstWord()) == linesLeft;
      return closes ? NONE : this;
    }
    Region opened = openedBy(words, line);
    if (kind == Kind.SIGNATURE && opened.isOpen()) {
      return opened;
    }
    return linesLeft > 0 ? new Region(kind, depth, linesLeft - 1) : this;
  }

  /** Markdown's fences and Jira's. A long row of tildes is a rule, and code may sit in one line. */
  private static boolean isFence(Words words, Line line) {
    int first = line.firstWord();
    return switch (words.firstByte(first)) {
      case '`' ->
          words.startsWith(first, "```")
              && (words.lastByte(line.lastWord()) != '`'
                  || words.endsWith(first, "```")
                      && line.wordCount() == 1
                      && words.length(first) < 7);
      case '~' ->
          words.startsWith(first, "~~~")
              && !words.startsWith(first, "~~~~~")
              && line.wordCount() <= 2;
      case '{' ->
          line.wordCount() == 1
              && (words.is(first, "{code}")
                  || words.startsWith(first, "{code:")
                  || words.is(first, "{noformat}"));
      default -> false;
    };
  }

  private static boolean startsDiff(Words words, Line line) {
    int first = line.firstWord();
    if (line.wordCount() < 2) {
      return words.is(first, "***************");
    }
    return switch (words.firstByte(first)) {
      case '@' -> words.is(first, "@@") && words.firstByte(first + 1) == '-';
      case 'd' -> words.is(first, "diff") && words.firstByte(first + 1) == '-';
      case '+' -> words.is(first, "+++") && !words.is(line.lastWord(), "+++");
      default -> false;
    };
  }

  private boolean continuesDiff(Words words, Line line) {
    if (line.depth() > depth || line.isEmpty()) {
      return true;
    }
    int margin = depth == 0 ? line.start() : line.marksEnd() + 1;
    int first = line.firstWord();
    return words.start(first) > margin || "+-!@\\*".indexOf(words.firstByte(first)) >= 0;
  }
}
