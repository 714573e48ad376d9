package org.mailjustify.edit;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.html.letter.HtmlLetter;
import org.mailjustify.html.restyle.HtmlLimitException;
import org.mailjustify.html.restyle.Restyling;
import org.mailjustify.language.LanguageOptions;
import org.mailjustify.mime.DeclinedException;
import org.mailjustify.mime.Reason;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.Format;
import org.mailjustify.text.Kind;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextDocument;
import org.mailjustify.text.TextOptions;
import org.mailjustify.text.TypedBreaks;
import org.mailjustify.typeset.DocumentJustifier;

/**
 * Rewrites one decoded body, of plain text or of HTML, or says why not. It does not run the
 * run-time check, since only its caller knows which bytes finally leave. Immutable.
 */
public final class BodyRewriter {
  private static final int GROWTH_OF_ANY_INPUT = 256 << 10;

  /** In bytes. Gmail cuts off longer HTML. */
  private static final int LONGEST_LETTER = 100_000;

  /** Mailman takes a list's password from such a first line, and removes it where it finds it. */
  private static final Pattern APPROVAL =
      Pattern.compile("(?i)[\\s\u00a0]*+(x-)?approved?[ \\t]*+:");

  private final Settings settings;

  public BodyRewriter(Settings settings) {
    this.settings = settings;
  }

  /** The bytes that a message or a text of this size may gain. */
  public static long roomFor(long size) {
    return size + GROWTH_OF_ANY_INPUT;
  }

  /**
   * Reads and lays out a text.
   *
   * @param room the bytes that it may gain
   * @param keepsTree whether its blocks are wanted, or only the justified text
   */
  public TextDocument justify(
      Bytes text, Format format, TypedBreaks typed, long room, boolean keepsTree)
      throws DeclinedException {
    try {
      TextOptions options = TextOptions.of(settings, format, typed, keepsTree, "");
      return DocumentJustifier.justify(text, options, text.length() + room);
    } catch (Buffer.FullException e) {
      throw new DeclinedException(Reason.TOO_MUCH_GROWTH);
    }
  }

  /** Whether a text is short enough to have a letter, for which its tree must be kept. */
  public static boolean fitsLetter(Bytes text) {
    return text.length() <= LONGEST_LETTER;
  }

  /**
   * The HTML letter of a text, whose tree was kept if it {@linkplain #fitsLetter fits one}.
   *
   * @param label its Content-Language, or ""
   */
  public Bytes letter(TextDocument document, String label) throws DeclinedException {
    LanguageOptions language = LanguageOptions.of(settings, label);
    Bytes html = letterThatFits(document, language);
    if (html == null && document.changes() && fitsLetter(document.justified())) {
      // A second pass will see the justified text, and must not find that its letter fits.
      Bytes text = document.justified();
      Format format = document.options().format();
      TextDocument again = justify(text, format, TypedBreaks.UNKNOWN, roomFor(text.length()), true);
      html = letterThatFits(again, language);
    }
    if (html == null) {
      throw new DeclinedException(Reason.HTML_TOO_LARGE);
    }
    return html;
  }

  /**
   * The styles that an author's document needs.
   *
   * @param label its Content-Language, or ""
   */
  public Restyling restyle(String html, String label) throws DeclinedException {
    ProtectedText.checkMarkup(html);
    try {
      return Restyling.of(
              html,
              settings.get(Settings.QUOTES) == Settings.Quotes.KEEP,
              LanguageOptions.of(settings, label))
          .orElseThrow(() -> new DeclinedException(Reason.NOTHING_TO_CHANGE));
    } catch (HtmlLimitException e) {
      throw new DeclinedException(e.isTooDeep() ? Reason.HTML_TOO_DEEP : Reason.HTML_TOO_LARGE);
    }
  }

  private static @Nullable Bytes letterThatFits(TextDocument document, LanguageOptions language)
      throws DeclinedException {
    if (!fitsLetter(document.source())) {
      return null;
    }
    if (APPROVAL.matcher(document.shown().decoded()).lookingAt()) {
      throw new DeclinedException(Reason.HOLDS_PASSWORD);
    }
    boolean prose = false;
    for (TextBlock block : document.blocks()) {
      if (block.kind() == Kind.DIFF) {
        throw new DeclinedException(Reason.HOLDS_DIFF);
      }
      prose |= HtmlLetter.isProse(block);
    }
    if (!prose) {
      throw new DeclinedException(Reason.NO_PROSE);
    }
    Bytes html = Bytes.utf8(HtmlLetter.of(document, language));
    return fitsLetter(html) ? html : null;
  }
}
