package org.mailjustify.settings;

import java.util.List;

/** A configuration cannot be used. The message has one line for each mistake. */
public final class ConfigurationException extends Exception {
  private final List<String> mistakes;

  ConfigurationException(List<String> mistakes) {
    super(String.join("\n", mistakes));
    this.mistakes = List.copyOf(mistakes);
  }

  /** Every mistake in the order of the file, each as {@code FILE:LINE: what is wrong}. */
  public List<String> mistakes() {
    return mistakes;
  }
}
