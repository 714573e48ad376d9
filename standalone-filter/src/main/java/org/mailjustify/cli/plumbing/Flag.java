package org.mailjustify.cli.plumbing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Syntax;

/**
 * One option of a command.
 *
 * @param name with its two dashes
 * @param label what stands for its value; empty when it takes none
 * @param setting what it sets, unless it is the command's own
 */
public record Flag(String name, String label, String meaning, @Nullable Setting<?> setting) {
  static Flag of(String name, Setting<?> setting) {
    String fallback = setting.defaultText();
    String meaning = setting.meaning() + (fallback.isEmpty() ? "" : " Default: " + fallback + ".");
    return new Flag(name, setting.syntax().label(), meaning, setting);
  }

  /** Every allowed value, where there are few. */
  public List<String> choices() {
    return setting == null ? List.of() : setting.syntax().choices();
  }

  /** Whether it is a setting that is true when no value follows. */
  public boolean isSwitch() {
    return choices().equals(Syntax.SWITCH.choices());
  }

  /** As a manual writes it: {@code --width N}, {@code --dry-run [true|false]}. */
  public String synopsis() {
    return name + (isSwitch() ? " [" + label + "]" : label.isEmpty() ? "" : " " + label);
  }
}
