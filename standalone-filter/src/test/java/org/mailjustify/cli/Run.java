package org.mailjustify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Arrays;

/** A finished run of the command in this process. */
record Run(int status, byte[] bytes, String err) {
  static final String PROSE = "This is the example you are\nactually considering.\n";
  static final String AT_28 = "This  is  the  example   you\nare  actually   considering.\n";
  static final String HEADER = "From: a@example.org\nTo: b@example.net\nSubject: Hello\n";
  static final String MESSAGE = HEADER + "\n" + PROSE;

  static Run of(Object... args) {
    return on("", args);
  }

  static Run on(String input, Object... args) {
    return on(input.getBytes(UTF_8), args);
  }

  static Run on(byte[] input, Object... args) {
    return on(new ByteArrayInputStream(input), args);
  }

  static Run on(InputStream in, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(Arrays.stream(args).map(Object::toString).toList(), in, out, err);
    return new Run(status, out.toByteArray(), err.toString(UTF_8));
  }

  String out() {
    return new String(bytes, UTF_8);
  }
}
