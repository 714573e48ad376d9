package org.mailjustify.history;

import org.mailjustify.text.TextLine;

/**
 * The states in the sender's own text and signature. A signature starts in one of three ways: at
 * {@code -- }, at a name under a closing or a ruled line, or at a legal notice.
 */
interface SenderState extends AuthorState {
  /** Room for a name, an address and a legal notice, after which a text file may well go on. */
  int LONGEST_SIGNATURE = 20;

  /** The quote depth at which it began. At any other, a line is read as in {@link OwnText}. */
  default int depth() {
    return 0;
  }

  /** The state at a line of the same depth that is no separator. */
  AuthorState follow(TextLine line);

  @Override
  default Author author() {
    return Author.SENDER;
  }

  /** A signature goes on past a blank line of its own quote. */
  @Override
  default AuthorState atQuoteMarks(TextLine line) {
    return author() == Author.SIGNATURE && line.depth() == depth() ? this : new OwnText();
  }

  @Override
  default AuthorState atText(TextLine line) {
    if (Signature.isSeparator(line)) {
      // Without its space the separator may be a mere dash, so it claims only its own section.
      boolean proper = line.end() > line.first().start() + "--".length();
      return new UnderSeparator(line.depth(), proper ? LONGEST_SIGNATURE : 0);
    }
    return line.depth() == depth() ? follow(line) : new OwnText().follow(line);
  }

  /** Before the first line. Nothing can close the letter yet, so it shares no default here. */
  record Start() implements AuthorState {
    @Override
    public Author author() {
      return Author.SENDER;
    }

    @Override
    public AuthorState atText(TextLine line) {
      if (Signature.isSeparator(line)) {
        // The whole letter may stand below it, so it counts for no more than a closing.
        return new UnderClosing(line.depth());
      }
      // At the top, a few words before a comma are a greeting.
      AuthorState next = new OwnText().follow(line);
      return next instanceof UnderClosing && !line.isFarewell() ? new OwnText() : next;
    }
  }

  /** In the midst of the sender's text. */
  record OwnText() implements SenderState {
    @Override
    public AuthorState follow(TextLine line) {
      if (line.followsGap() && Signature.isNotice(line)) {
        return new SmallPrint(line.depth());
      }
      if (Signature.closesLetter(line)) {
        return new UnderClosing(line.depth());
      }
      boolean ruled = line.isRuledLine() && !Signature.underlines(line);
      return ruled ? new UnderRule(line.depth()) : new OwnText();
    }
  }

  /** Under a ruled line, where a notice or a full name starts a signature. */
  record UnderRule(int depth) implements SenderState {
    @Override
    public AuthorState follow(TextLine line) {
      boolean fullName =
          line.wordCount() > 1
              && Signature.isName(line)
              && !Signature.closesLetter(line)
              && !Signature.startsSentences(line);
      return fullName || Signature.isNotice(line)
          ? new SmallPrint(depth)
          : new OwnText().follow(line);
    }
  }

  /** Under a closing such as "Kind regards,", where any name starts a signature. */
  record UnderClosing(int depth) implements SenderState {
    @Override
    public AuthorState follow(TextLine line) {
      AuthorState next = afterSigning(line);
      return next instanceof OwnText && Signature.isName(line) ? new UnderName(depth, 1) : next;
    }
  }

  /** In a signature that began with a name, and has had so many lines. */
  record UnderName(int depth, int linesSoFar) implements InSignature {
    /** With a name and two more lines a signature is a firm's, and what follows is small print. */
    private static final int LINES_OF_A_FIRM = 3;

    /** Titles and addresses follow, until a postscript, pasted code or more of the letter. */
    @Override
    public AuthorState follow(TextLine line) {
      boolean goesOn = !Signature.isPostscript(line) && (!line.followsGap() || goesOnAtGap(line));
      return goesOn ? new UnderName(depth, linesSoFar + 1) : afterSigning(line);
    }

    private boolean goesOnAtGap(TextLine line) {
      return linesSoFar <= LONGEST_SIGNATURE
          && !Signature.startsCode(line)
          && (linesSoFar >= LINES_OF_A_FIRM || !Signature.startsSentences(line));
    }
  }

  /** In a legal notice, or in a signature under a ruled line. Either ends with its paragraph. */
  record SmallPrint(int depth) implements InSignature {
    @Override
    public AuthorState follow(TextLine line) {
      return line.followsGap() || Signature.isPostscript(line) ? afterSigning(line) : this;
    }
  }

  /** From {@code -- } on: for so many more lines, and then to the end of the paragraph. */
  record UnderSeparator(int depth, int linesLeft) implements InSignature {
    @Override
    public AuthorState follow(TextLine line) {
      boolean goesOn = linesLeft > 0 || !line.followsGap();
      return goesOn ? new UnderSeparator(depth, Math.max(0, linesLeft - 1)) : afterSigning(line);
    }
  }

  /** The states whose lines are the signature's. */
  interface InSignature extends SenderState {
    @Override
    default Author author() {
      return Author.SIGNATURE;
    }
  }

  /** Right after a closing or a signature, less is needed to start another part of it. */
  private static AuthorState afterSigning(TextLine line) {
    if (Signature.hasTermOfNotice(line)) {
      return new SmallPrint(line.depth());
    }
    boolean closes = Signature.closesLetter(line) || line.isRuledLine();
    return closes ? new UnderClosing(line.depth()) : new OwnText();
  }
}
