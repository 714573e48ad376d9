package org.mailjustify.language;

import java.util.Optional;
import org.mailjustify.settings.LanguageTag;
import org.mailjustify.settings.Settings;
import org.mailjustify.settings.Settings.Hyphens;

/**
 * What the settings and a message's header say of a text's language and its hyphens.
 *
 * @param language the setting: a tag, or "auto"
 * @param label the value of Content-Language, or ""
 */
public record LanguageOptions(Hyphens hyphens, String language, String label) {
  private static final String AUTO = "auto";

  public static LanguageOptions of(Settings settings, String label) {
    return new LanguageOptions(
        settings.get(Settings.HYPHENS), settings.get(Settings.LANGUAGE), label);
  }

  /** Whether anything is to be hyphenated. */
  public boolean hyphenates() {
    return hyphens != Hyphens.NONE;
  }

  /** Whether the settings name the language. */
  public boolean isSet() {
    return !language.equals(AUTO);
  }

  /**
   * The tag of a text's language, if it is known. Mail programs label as English whatever their
   * user has not labelled, so the words may overrule that label alone.
   */
  public Optional<String> tagOf(String text) {
    if (isSet()) {
      return Optional.of(language);
    }
    Optional<String> labelled = LanguageTag.parse(label.strip());
    if (labelled.isPresent() && !LanguageTag.language(labelled.get()).equals("en")) {
      return labelled;
    }
    Optional<String> found = LanguageProfile.tagOf(text);
    return labelled.isPresent() && found.orElse("en").equals("en") ? labelled : found;
  }
}
