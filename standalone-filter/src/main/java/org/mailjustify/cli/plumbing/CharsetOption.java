package org.mailjustify.cli.plumbing;

import java.nio.charset.Charset;

/** {@code --charset}, for the commands that read plain text. */
public final class CharsetOption {
  private static final String NAME = "--charset";

  private CharsetOption() {}

  public static Usage addTo(Usage usage) {
    return usage.option(
        NAME,
        "NAME",
        "The encoding of input that has no byte-order mark, such as windows-1252. Default: UTF-8."
            + " Output is always UTF-8.");
  }

  public static Charset of(Invocation call) throws Failure {
    String name = call.option(NAME).orElse("UTF-8");
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw Failure.usage(
          "--charset must be an encoding such as UTF-8, windows-1252 or KOI8-R, not \""
              + name
              + "\"");
    }
  }
}
