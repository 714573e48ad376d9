package org.mailjustify.settings;

import java.util.List;

/**
 * A table of the configuration file, such as {@code [relay]}. Each adapter defines its own.
 *
 * @param name what stands between the brackets
 * @param settings its keys, in the manual's order
 */
public record Table(String name, List<Setting<?>> settings) {
  /** Copies the settings. */
  public Table {
    settings = List.copyOf(settings);
  }
}
