package org.mailjustify.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that servers can enter after they have given up root. */
public record Scratch(Path path) implements AutoCloseable {
  /** Makes an empty one. */
  public static Scratch create() throws IOException {
    Path path = Files.createTempDirectory("mailjustify-rig");
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
    return new Scratch(path);
  }

  /** Writes a file in the folder, and returns its path. */
  public String write(String name, String text) throws IOException {
    return Files.writeString(path.resolve(name), text).toString();
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }
}
