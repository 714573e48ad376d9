package org.mailjustify.cli.plumbing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.mailjustify.settings.FileErrors;

/** A file that the user named, or standard input. Every error in reading it carries its name. */
public final class NamedInput extends InputStream {
  /** The input cannot be read, or is not what it should be. Other inputs may still be good. */
  public static final class UnreadableException extends IOException {
    UnreadableException(String name, String why) {
      super(name + ": " + why);
    }
  }

  /** The operand that stands for standard input. */
  public static final String STANDARD = "-";

  private final String name;
  private final InputStream source;
  private final boolean ours;

  private NamedInput(String name, InputStream source, boolean ours) {
    this.name = name;
    this.source = source;
    this.ours = ours;
  }

  public static NamedInput open(String operand, Console console) throws UnreadableException {
    if (operand.equals(STANDARD)) {
      return new NamedInput("standard input", console.in(), false);
    }
    Path file = path(operand);
    if (Files.isDirectory(file)) {
      throw new UnreadableException(operand, "is a folder, not a file");
    }
    try {
      return new NamedInput(operand, Files.newInputStream(file), true);
    } catch (IOException e) {
      throw new UnreadableException(operand, FileErrors.why(e));
    }
  }

  /** The path that an argument names. */
  public static Path path(String operand) throws UnreadableException {
    try {
      Path path = Path.of(operand);
      if (operand.indexOf('\uFFFD') < 0 || Files.exists(path)) {
        return path;
      }
    } catch (InvalidPathException e) {
      // The same cause as below: Java has decoded the name by the locale, and lost its bytes.
    }
    throw new UnreadableException(
        operand, "the name is not in this locale's encoding; set LC_ALL to match, or rename it");
  }

  public String name() {
    return name;
  }

  /** An error at a line of this input. */
  public UnreadableException wrong(long line, String why) {
    return new UnreadableException(name + ":" + line, why);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    try {
      return source.read(bytes, from, length);
    } catch (IOException e) {
      throw new UnreadableException(name, FileErrors.why(e));
    }
  }

  @Override
  public void close() throws IOException {
    if (ours) {
      source.close();
    }
  }
}
