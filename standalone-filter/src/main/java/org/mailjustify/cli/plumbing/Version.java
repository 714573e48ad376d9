package org.mailjustify.cli.plumbing;

import java.util.Objects;

/** Which release this is. */
public final class Version {
  /** As the jar's manifest has it. */
  public static final String NUMBER =
      Objects.requireNonNullElse(
          Version.class.getPackage().getImplementationVersion(), "(not packaged)");

  public static final String WITH_NAME = "mailjustify " + NUMBER;

  private Version() {}
}
