package org.mailjustify.cli.plumbing;

import java.io.IOException;
import java.io.OutputStream;
import org.mailjustify.settings.FileErrors;

/**
 * Standard output. Unlike {@code System.out} it hides no error, and it says where the error was.
 */
public final class StandardOutput extends OutputStream {
  /** The reader has gone, as {@code head} does. That ends the command, and needs no message. */
  public static final class ClosedPipeException extends IOException {
    ClosedPipeException(IOException cause) {
      super(cause);
    }
  }

  private final OutputStream sink;

  public StandardOutput(OutputStream sink) {
    this.sink = sink;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      sink.write(bytes, from, length);
    } catch (IOException e) {
      throw named(e);
    }
  }

  @Override
  public void flush() throws IOException {
    try {
      sink.flush();
    } catch (IOException e) {
      throw named(e);
    }
  }

  private static IOException named(IOException e) {
    // Java gives no errno. The launcher keeps the C library's messages in English.
    return FileErrors.why(e).equals("Broken pipe")
        ? new ClosedPipeException(e)
        : new IOException("cannot write to standard output: " + FileErrors.why(e), e);
  }
}
