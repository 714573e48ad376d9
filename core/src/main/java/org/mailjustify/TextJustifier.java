package org.mailjustify;

import java.util.List;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.edit.BodyRewriter;
import org.mailjustify.edit.ProtectedText;
import org.mailjustify.edit.TypedText;
import org.mailjustify.html.letter.HtmlLetter;
import org.mailjustify.html.restyle.Restyling;
import org.mailjustify.mime.DeclinedException;
import org.mailjustify.mime.Reason;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.Format;
import org.mailjustify.text.TextDocument;
import org.mailjustify.text.TypedBreaks;
import org.mailjustify.typeset.WordCheck;

/**
 * Justifies a string of plain text or of HTML that is not yet in a message. Immutable, and safe to
 * share among threads.
 *
 * <pre>{@code
 * TextJustifier justifier = TextJustifier.of(Settings.DEFAULTS.with(Settings.WIDTH, "60"));
 * show(justifier.justify(draft).text());
 * }</pre>
 *
 * <p>As with a message, PGP armor and git's patches are left alone, each result has passed the
 * run-time check, and whatever goes wrong there is an outcome. It obeys the settings for layout,
 * {@code enabled} and {@code max-message-size}. It uses no MIME parser, file or thread.
 */
public final class TextJustifier {
  private static final String BYTE_ORDER_MARK = "\ufeff";

  private interface Edit {
    String of(Bytes text) throws DeclinedException;
  }

  private final Settings settings;
  private final BodyRewriter bodies;

  private TextJustifier(Settings settings) {
    this.settings = settings;
    this.bodies = new BodyRewriter(settings);
  }

  /** A justifier that follows the settings. */
  public static TextJustifier of(Settings settings) {
    return new TextJustifier(settings);
  }

  /** Justifies the prose of a plain text. Only white space changes. */
  public TextOutcome justify(String text) {
    return outcome(
        text,
        utf8 -> {
          TextDocument document = layOut(bodies, utf8, TypedBreaks.UNKNOWN, false);
          return checked(text, document, document.justified());
        });
  }

  /**
   * Justifies a text again, which was justified with {@code joining = never} and may have been
   * edited since. The line breaks that its author typed stay, and so does each block between blank
   * lines that was not edited.
   *
   * @param typed the text before it was first justified
   */
  public TextOutcome justify(String text, String typed) {
    return outcome(
        text,
        utf8 -> {
          BodyRewriter unjoining = new BodyRewriter(settings.with(Settings.JOINING, "never"));
          Bytes original = read(typed);
          TextDocument first = layOut(unjoining, original, TypedBreaks.UNKNOWN, false);
          TypedText known = new TypedText(original, first.justified());
          TextDocument document = layOut(bodies, utf8, known, false);
          return checked(text, document, known.keepingShown(utf8, document.justified()));
        });
  }

  /** Justifies the running text of an HTML document or fragment, which gains only attributes. */
  public TextOutcome justifyHtml(String html) {
    return outcome(
        html,
        utf8 -> {
          if (utf8.length() > Restyling.LARGEST) {
            throw new DeclinedException(Reason.HTML_TOO_LARGE);
          }
          Restyling restyling = bodies.restyle(utf8.decoded(), "");
          String result = restyling.html();
          require(restyling.approves(result));
          return markOf(html) + result;
        });
  }

  /**
   * The HTML document that {@code html-parts = add} makes of a plain text. A text without prose,
   * with a diff or a list's password, or whose letter would be over 100 KB has none, and comes back
   * with that reason.
   */
  public TextOutcome letter(String text) {
    return outcome(
        text,
        utf8 -> {
          TextDocument document =
              layOut(bodies, utf8, TypedBreaks.UNKNOWN, BodyRewriter.fitsLetter(utf8));
          String html = bodies.letter(document, "").decoded();
          require(HtmlLetter.shows(html, document));
          return html;
        });
  }

  /** Why {@link #justify(String)} lays out or keeps each block; none if it declines the text. */
  public List<Block> explain(String text) {
    try {
      return layOut(bodies, read(text), TypedBreaks.UNKNOWN, true).blocks().stream()
          .map(Block::of)
          .toList();
    } catch (DeclinedException | RuntimeException | Error e) {
      return List.of();
    }
  }

  private TextOutcome outcome(String input, Edit edit) {
    try {
      return new TextOutcome(Reason.JUSTIFIED, edit.of(read(input)));
    } catch (DeclinedException e) {
      return new TextOutcome(e.reason(), input);
    } catch (RuntimeException | Error e) {
      return new TextOutcome(
          e instanceof OutOfMemoryError ? Reason.NO_MEMORY : Reason.FAILED, input);
    }
  }

  /** The input in UTF-8, without its byte-order mark. */
  private Bytes read(String input) throws DeclinedException {
    if (!settings.get(Settings.ENABLED)) {
      throw new DeclinedException(Reason.DISABLED);
    }
    String text = input.substring(markOf(input).length());
    Bytes utf8 = Bytes.utf8(text);
    if (utf8.length() > settings.get(Settings.MAX_MESSAGE_SIZE)) {
      throw new DeclinedException(Reason.TOO_LARGE);
    }
    if (!utf8.decoded().equals(text)) {
      throw new DeclinedException(Reason.WRONG_CHARSET); // half a surrogate pair
    }
    ProtectedText.checkControls(utf8);
    return utf8;
  }

  private static TextDocument layOut(
      BodyRewriter bodies, Bytes text, TypedBreaks typed, boolean keepsTree)
      throws DeclinedException {
    ProtectedText.checkText(text, false);
    return bodies.justify(
        text, Format.FIXED, typed, BodyRewriter.roomFor(text.length()), keepsTree);
  }

  private static String checked(String input, TextDocument document, Bytes result)
      throws DeclinedException {
    if (result.sameAs(document.source())) {
      throw new DeclinedException(Reason.NOTHING_TO_CHANGE);
    }
    require(WordCheck.passes(document, result));
    return markOf(input) + result.decoded();
  }

  private static String markOf(String input) {
    return input.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  }

  private static void require(boolean passed) throws DeclinedException {
    if (!passed) {
      throw new DeclinedException(Reason.CHECK_FAILED);
    }
  }
}
