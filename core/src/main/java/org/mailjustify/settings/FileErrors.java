package org.mailjustify.settings;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts an I/O error into words. Most of the JDK's own messages hold only the file's name. */
public final class FileErrors {
  private FileErrors() {}

  /** The cause, without the file's name. */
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

  /** The cause, after the file's name where that is known. */
  public static String describe(IOException e) {
    return e instanceof FileSystemException named ? named.getFile() + ": " + why(e) : why(e);
  }
}
