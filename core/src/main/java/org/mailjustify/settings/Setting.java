package org.mailjustify.settings;

/**
 * The one definition of a setting. Definitions are constants and compare by identity, so two tables
 * may each have a {@code listen}.
 *
 * @param <T> the type of its values
 */
public final class Setting<T> {
  private final String key;
  private final Syntax<T> syntax;
  private final String defaultText;
  private final T defaultValue;
  private final String meaning;

  /** Defines a setting whose default is given as a user would write it. */
  public Setting(String key, Syntax<T> syntax, String defaultText, String meaning) {
    this.key = key;
    this.syntax = syntax;
    this.defaultText = defaultText;
    this.defaultValue = syntax.parse(defaultText);
    this.meaning = meaning;
  }

  /** The TOML key and the mailet parameter; with two dashes before it, the flag. */
  public String key() {
    return key;
  }

  /** How values are written. */
  public Syntax<T> syntax() {
    return syntax;
  }

  /** The default as a user would write it. */
  public String defaultText() {
    return defaultText;
  }

  /** The value that holds where none is set. */
  public T defaultValue() {
    return defaultValue;
  }

  /** A sentence or two for the manual and for {@code --help}. */
  public String meaning() {
    return meaning;
  }

  /**
   * Reads a value.
   *
   * @throws IllegalArgumentException with a message that names the setting and what it allows
   */
  public T parse(String text) {
    try {
      return syntax.parse(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          key + " must be " + syntax.allowed() + ", not \"" + text + "\"", e);
    }
  }

  @Override
  public String toString() {
    return key;
  }
}
