package org.mailjustify.html.letter;

import java.util.ArrayList;
import java.util.List;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.html.letter.LetterElement.Form;
import org.mailjustify.html.letter.NarrowScreenModel.Fit;
import org.mailjustify.language.Direction;
import org.mailjustify.language.LanguageOptions;
import org.mailjustify.text.Kind;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextDocument;
import org.mailjustify.text.TextLine;
import org.mailjustify.words.Scripts;

/**
 * Sets a plain text as an HTML document.
 *
 * <p>It names no font but the fixed-width one, and no colour but a grey, so the reader's own
 * choices hold in light and dark mode. Mail readers each lack some properties, so each of these is
 * one that a letter can do without.
 */
public final class HtmlLetter {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html><head>
      <meta name="viewport" content="width=device-width,initial-scale=1">
      <meta name="color-scheme" content="light dark">
      """;

  /** The greatest width also makes restyling leave the letter alone, as a design. */
  private static final String PAGE =
      "max-width:42em;line-height:1.4;word-wrap:break-word;overflow-wrap:break-word";

  /** A browser only stretches spaces. From a narrower one, more words fit and fewer lines gape. */
  private static final String TIGHT = "word-spacing:-.06em;";

  private static final String HYPHENS = "-webkit-hyphens:auto;hyphens:auto;";
  private static final String FIXED_WIDTH = "font-family:monospace,monospace;font-size:.85em;";
  private static final String CELL = "<span style=\"display:table-cell";

  /** In columns, of which two make an em. */
  private static final int DEEPEST_INDENT = 6;

  private static final int WIDEST_MARKER = 8;
  private static final int LONG_LINE = 72;

  private final StringBuilder html = new StringBuilder();
  private final LetterSheet sheet = new LetterSheet();
  private final NarrowScreenModel screen;
  private final LetterLanguage language;
  private final InlineWriter inline;
  private int depth;

  private HtmlLetter(LetterLanguage language) {
    this.language = language;
    this.screen = new NarrowScreenModel(language.hyphenator() != null);
    this.inline = new InlineWriter(screen, language);
  }

  /** The document for a text that was read with its blocks. */
  public static String of(TextDocument document, LanguageOptions options) {
    List<LetterElement> elements = ElementPlanner.of(document);
    StringBuilder prose = new StringBuilder();
    for (LetterElement element : elements) {
      prose.append(element.form().reflows() ? element.joined(' ').decoded() : "").append('\n');
    }
    String whole = document.shown().decoded();
    return new HtmlLetter(LetterLanguage.of(prose.toString(), whole, options)).write(elements);
  }

  /** Whether a block is running text. A long line of Chinese or Japanese is a paragraph. */
  public static boolean isProse(TextBlock block) {
    if (block.kind() == Kind.UNSPACED) {
      return block.lines().stream()
          .anyMatch(line -> ElementPlanner.isIdeographic(line) && line.columns() > LONG_LINE);
    }
    return block.kind().isLaidOut() || block.kind() == Kind.SETTLED;
  }

  /** Whether a document shows a text and nothing else. It trusts nothing that wrote it. */
  public static boolean shows(String html, TextDocument document) {
    return LetterCheck.passes(html, document.shown().decoded());
  }

  /** The words come first, since they decide how the paragraphs are aligned. */
  private String write(List<LetterElement> elements) {
    List<String> contents = new ArrayList<>();
    List<Fit> fits = new ArrayList<>();
    for (LetterElement element : elements) {
      contents.add(contentOf(element));
      fits.add(element.form().reflows() ? screen.end() : Fit.ONE_LINE);
    }
    boolean ragged = screen.gapes();
    for (int i = 0; i < elements.size(); i++) {
      write(elements.get(i), contents.get(i), ragged ? Fit.GAPING : fits.get(i));
    }
    leaveQuotes(0);
    return HEAD
        + sheet.element()
        + "</head><body>\n<div"
        + (language.tag() == null ? "" : " lang=\"" + language.tag() + "\"")
        + (language.rightToLeft() ? " dir=\"rtl\"" : "")
        + (" style=\"" + PAGE + "\">\n" + html + "</div>\n</body></html>\n");
  }

  private String contentOf(LetterElement element) {
    StringBuilder content = new StringBuilder(96 * element.lines().size());
    switch (element.form()) {
      case PARAGRAPH -> {
        screen.start(element.depth() + indentOf(element));
        inline.writeProse(element.joined(' '), content);
      }
      case ITEM -> writeItem(element, content);
      case LINES -> {
        for (int i = 0; i < element.lines().size(); i++) {
          inline.writeLine(
              element.lines().get(i).content().decoded(), content.append(i > 0 ? "<br>" : ""));
        }
      }
      case LISTING, GRID, RULE -> SafeText.writeListing(element.joined('\n').decoded(), content);
    }
    return content.toString();
  }

  /**
   * Marker and text are two cells, as Gmail drops a negative indent and Outlook a padding. Outlook
   * knows no such cells, and sets the marker at the start of a plain paragraph.
   */
  private void writeItem(LetterElement element, StringBuilder content) {
    TextLine first = element.lines().get(0);
    String marker = first.markerBytes().decoded().replace(' ', '\u00a0').replace('\t', '\u00a0');
    // A bullet and a number of two digits get the same room, so that a list's items line up.
    int hang = Math.min(Math.max(marker.length(), 3), WIDEST_MARKER);
    screen.start(element.depth() + indentOf(element) + hang);
    content.append(CELL).append(";width:").append(ems(hang)).append("white-space:nowrap\">");
    SafeText.writeListing(marker, content);
    content.append("&nbsp;</span>").append(CELL).append("\">");
    Bytes text = element.joined(' ');
    inline.writeProse(text.range(first.markerBytes().to - first.content().from, text.to), content);
    content.append("</span>");
  }

  private void write(LetterElement element, String content, Fit fit) {
    leaveQuotes(element.depth());
    String margin = element.spaced() ? "margin:1em 0 0;" : "margin:0;";
    for (String side = side(language.rightToLeft()); depth < element.depth(); depth++) {
      html.append("<blockquote type=\"cite\" style=\"").append(margin);
      html.append("padding:0;padding-" + side + ":.6em;border-" + side + ":2px solid #999\">\n");
      margin = "margin:0;";
    }
    Form form = element.form();
    String text = element.joined(' ').decoded();
    boolean rightToLeft = !form.isFixedWidth() && Direction.of(text, language.rightToLeft());
    String tag = form.reflows() ? "p" : form.isFixedWidth() ? "pre" : "div";
    html.append('<').append(tag);
    if (rightToLeft != language.rightToLeft()) {
      html.append(rightToLeft ? " dir=\"rtl\"" : " dir=\"ltr\"");
    }
    if (form.reflows() && fit == Fit.GAPING) {
      html.append(sheet.justifiedIfWide());
    } else if (form == Form.GRID) {
      html.append(sheet.shrunkToFit(element.columns() + element.depth()));
    }
    html.append(" style=\"").append(margin);
    switch (form) {
      case PARAGRAPH, ITEM -> writeProseStyle(element, rightToLeft, fit);
      case LINES -> html.append("white-space:pre-wrap;");
      case LISTING, GRID -> html.append(FIXED_WIDTH + "white-space:pre-wrap;");
      case RULE -> html.append("white-space:nowrap;overflow:hidden;");
    }
    html.append(isKorean(text) ? "word-break:keep-all;" : "").setLength(html.length() - 1);
    html.append("\">").append(content).append("</").append(tag).append(">\n");
  }

  private void writeProseStyle(LetterElement element, boolean rightToLeft, Fit fit) {
    int indent = indentOf(element);
    int first = indentOf(element.lines().get(0));
    if (indent > 0) {
      html.append("margin-").append(side(rightToLeft)).append(':').append(ems(indent));
    }
    if (first > indent && element.form() == Form.PARAGRAPH) {
      html.append("text-indent:").append(ems(first - indent));
    }
    html.append(fit == Fit.GAPING ? "" : "text-align:justify;");
    html.append(fit == Fit.EVEN ? TIGHT : "").append(language.hyphenates() ? HYPHENS : "");
  }

  private void leaveQuotes(int wanted) {
    for (; depth > wanted; depth--) {
      html.append("</blockquote>\n");
    }
  }

  /** Browsers break Korean after any syllable, as they do Chinese, though it has spaces. */
  private static boolean isKorean(String text) {
    int lead = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      lead += c < 0x1100 ? 0 : Scripts.isHangul(c) ? 1 : Scripts.isIdeographic(c) ? -1 : 0;
    }
    return lead > 0;
  }

  private static int indentOf(LetterElement element) {
    int least = DEEPEST_INDENT;
    for (TextLine line :
        element.form() == Form.ITEM ? element.lines().subList(0, 1) : element.lines()) {
      least = Math.min(least, indentOf(line));
    }
    return least;
  }

  /** A single space is what a wrap or a quote mark has left behind, and no indent. */
  private static int indentOf(TextLine line) {
    return line.indentInQuote() == 1 ? 0 : Math.min(line.indentInQuote(), DEEPEST_INDENT);
  }

  private static String side(boolean rightToLeft) {
    return rightToLeft ? "right" : "left";
  }

  private static String ems(int columns) {
    return columns / 2 + (columns % 2 == 0 ? "em;" : ".5em;");
  }
}
