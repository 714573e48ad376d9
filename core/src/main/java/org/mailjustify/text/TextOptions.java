package org.mailjustify.text;

import org.mailjustify.settings.Settings;
import org.mailjustify.settings.Settings.Joining;
import org.mailjustify.settings.Settings.LastLine;
import org.mailjustify.settings.Settings.Paragraphs;
import org.mailjustify.settings.Settings.Quotes;
import org.mailjustify.settings.Settings.Style;

/**
 * The settings that bear on one text, looked up once, and what else is known of it.
 *
 * @param proseOnly false under {@code paragraphs = all}
 * @param joins false under {@code joining = never}
 * @param keepsTree whether the blocks are wanted afterwards, or only the justified text
 * @param withoutRule the name of a rule that is switched off to see what it is worth, or ""
 */
public record TextOptions(
    int width,
    Style style,
    LastLine lastLine,
    int maxGap,
    boolean proseOnly,
    QuoteMarks marks,
    boolean joins,
    Format format,
    TypedBreaks typed,
    boolean keepsTree,
    String withoutRule) {

  /** For a text of which nothing is known, and whose tree is not wanted. */
  public static TextOptions of(Settings settings) {
    return of(settings, Format.FIXED, TypedBreaks.UNKNOWN, false, "");
  }

  public static TextOptions of(
      Settings settings, Format format, TypedBreaks typed, boolean keepsTree, String withoutRule) {
    boolean proseOnly = settings.get(Settings.PARAGRAPHS) == Paragraphs.PROSE;
    // The bare rule knows no quotes. In flowed text they are part of the format, not of the words.
    boolean knowsQuotes = proseOnly || format != Format.FIXED;
    QuoteMarks kept = knowsQuotes ? QuoteMarks.SKIPPED : QuoteMarks.AS_WORDS;
    return new TextOptions(
        settings.get(Settings.WIDTH),
        settings.get(Settings.STYLE),
        settings.get(Settings.LAST_LINE),
        settings.get(Settings.MAX_GAP),
        proseOnly,
        settings.get(Settings.QUOTES) == Quotes.JUSTIFY ? QuoteMarks.READ : kept,
        settings.get(Settings.JOINING) == Joining.AUTO,
        format,
        typed,
        keepsTree,
        withoutRule);
  }

  public boolean flowed() {
    return format != Format.FIXED;
  }

  public boolean keepsQuotes() {
    return marks == QuoteMarks.SKIPPED;
  }
}
