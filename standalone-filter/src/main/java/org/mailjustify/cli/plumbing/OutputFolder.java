package org.mailjustify.cli.plumbing;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.mailjustify.settings.FileErrors;

/**
 * The folder of {@code message --out}. No result replaces an input or another result, and each
 * appears whole or not at all.
 */
public final class OutputFolder {
  /** Writes one result. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path folder;

  /** The files that must not be replaced, by their identity, with what to call each. */
  private final Map<Object, String> precious = new HashMap<>();

  private OutputFolder(Path folder) {
    this.folder = folder;
  }

  /** Makes the folder, once it is clear that every input has a place of its own there. */
  public static OutputFolder prepare(String name, List<String> inputs) throws Failure, IOException {
    if (name.isEmpty() || inputs.isEmpty() || inputs.contains(NamedInput.STANDARD)) {
      throw Failure.usage("--out needs a folder and named files: --out DIR FILE...");
    }
    OutputFolder out = new OutputFolder(NamedInput.path(name));
    Map<Path, String> targets = new HashMap<>();
    for (String input : inputs) {
      Path file = NamedInput.path(input);
      if (Files.exists(file) && !Files.isDirectory(file)) {
        out.precious.put(identity(file), "the input " + input);
        String rival = targets.put(out.target(input), input);
        if (rival != null) {
          throw Failure.usage(rival + " and " + input + " would both become " + out.target(input));
        }
      }
    }
    for (Path target : targets.keySet()) {
      out.requireExpendable(target);
    }
    if (!Files.isDirectory(out.folder)) {
      Files.createDirectories(out.folder);
    }
    return out;
  }

  public void write(String input, Content content) throws Failure, IOException {
    Path target = target(input);
    // Again, since a file system that ignores case makes one file of two names.
    requireExpendable(target);
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = folder.resolve(".mailjustify-" + unique);
    try {
      try (OutputStream out =
          Channels.newOutputStream(
              Files.newByteChannel(draft, Set.of(CREATE_NEW, WRITE), permissionsOf(input)))) {
        content.writeTo(out);
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } catch (NamedInput.UnreadableException e) {
      throw e;
    } catch (IOException e) {
      throw Failure.of("cannot write " + target + ": " + FileErrors.why(e));
    } finally {
      if (Files.exists(draft, NOFOLLOW_LINKS)) {
        Files.delete(draft);
      }
    }
    precious.put(identity(target), "the result of " + input);
  }

  private Path target(String input) throws IOException {
    return folder.resolve(NamedInput.path(input).getFileName());
  }

  private void requireExpendable(Path target) throws Failure, IOException {
    String victim = Files.exists(target) ? precious.get(identity(target)) : null;
    if (victim != null) {
      throw Failure.usage(target + " would overwrite " + victim + "; give --out another folder");
    }
  }

  /** The same for every name of a file, through links too. */
  private static Object identity(Path file) throws IOException {
    Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    return key == null ? file.toRealPath() : key;
  }

  /** As with cp, private mail stays private. */
  private static FileAttribute<?>[] permissionsOf(String input) throws IOException {
    PosixFileAttributeView posix =
        Files.getFileAttributeView(NamedInput.path(input), PosixFileAttributeView.class);
    return posix == null
        ? new FileAttribute<?>[0]
        : new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(posix.readAttributes().permissions())
        };
  }
}
