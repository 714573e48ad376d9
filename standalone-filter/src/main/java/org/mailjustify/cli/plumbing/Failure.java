package org.mailjustify.cli.plumbing;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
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

  /** The cause without the file's name, which is all that most of the JDK's messages hold. */
  public static String why(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }

  /** The cause, with the file's name where it is known. */
  public static String describe(IOException e) {
    return e instanceof FileSystemException named ? named.getFile() + ": " + why(e) : why(e);
  }

  public int status() {
    return status;
  }

  public List<String> lines() {
    return lines;
  }
}
