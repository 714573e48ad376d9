package org.mailjustify.cli.plumbing;

import java.util.List;
import org.mailjustify.settings.ConfigurationException;

/** Why a command ends badly: what to tell the user, and the exit status. */
public final class Failure extends Exception {
  public static final int FAILED = 1;
  public static final int WRONG_USAGE = 2;

  private final int status;
  private final List<String> lines;

  private Failure(int status, List<String> lines) {
    super(String.join("\n", lines));
    this.status = status;
    this.lines = lines;
  }

  /** The flags or the configuration are wrong. */
  public static Failure usage(String message) {
    return usage(List.of(message));
  }

  public static Failure usage(List<String> mistakes) {
    return new Failure(WRONG_USAGE, mistakes);
  }

  /** The work could not be done. */
  public static Failure of(String message) {
    return new Failure(FAILED, List.of(message));
  }

  public static Failure of(ConfigurationException wrong) {
    return usage(wrong.mistakes());
  }

  public int status() {
    return status;
  }

  public List<String> lines() {
    return lines;
  }
}
