package org.mailjustify.thunderbird;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The files in one user's home by which Thunderbird finds the host, and the user the add-on. */
public final class Registration {
  private static final String HOST = "org.mailjustify.host";
  private static final String ADD_ON = "addon@mailjustify.org";
  private static final String XPI = "mailjustify.xpi";

  private final Path home;
  private final List<Path> manifests;
  private final Path folder;
  private final Path script;

  /**
   * Finds the places.
   *
   * @param system as Java's {@code os.name} has it
   */
  public Registration(Path home, String system) {
    List<String> places = List.of(".mozilla/native-messaging-hosts");
    String data = ".local/share";
    if (system.startsWith("Mac")) {
      data = "Library/Application Support";
      places =
          List.of("Library/Mozilla/NativeMessagingHosts", data + "/Mozilla/NativeMessagingHosts");
    } else if (system.startsWith("Windows")) {
      data = "AppData/Local";
      places = List.of(); // There a host is named in the registry.
    }
    this.home = home;
    this.manifests = places.stream().map(at -> home.resolve(at).resolve(HOST + ".json")).toList();
    this.folder = home.resolve(data).resolve("mailjustify");
    this.script = folder.resolve("thunderbird-host");
  }

  /** Whether the system has a place for a host in a user's home. */
  public boolean hasHost() {
    return !manifests.isEmpty();
  }

  /**
   * Registers the host, over any earlier registration.
   *
   * @param arguments what makes the jar the host
   */
  public void install(Path jar, List<String> arguments) throws IOException {
    Charset ofFileNames = Charset.forName(System.getProperty("native.encoding"));
    write(script, HostScript.of(jar, arguments).getBytes(ofFileNames), "rwxr-xr-x");
    for (Path manifest : manifests) {
      write(manifest, manifest().getBytes(UTF_8), "rw-r--r--");
    }
  }

  /**
   * The add-on's file: the package's, or else one that is written now. None that an earlier release
   * wrote is left for the user to pick.
   */
  public Path addOn(Path jar) throws IOException {
    Path own = folder.resolve(XPI);
    Path packaged = jar.resolveSibling(XPI);
    // First, since the jar may itself lie in that folder.
    Files.deleteIfExists(own);
    if (Files.isRegularFile(packaged)) {
      return packaged;
    }
    try (InputStream bundled = Registration.class.getResourceAsStream(XPI)) {
      if (bundled == null) {
        throw new IOException(jar + " was built without the add-on: run mvn package");
      }
      write(own, bundled.readAllBytes(), "rw-r--r--");
    }
    return own;
  }

  /** Deletes what {@link #install} and {@link #addOn} wrote, and says whether there was any. */
  public boolean uninstall() throws IOException {
    List<Path> files = new ArrayList<>(manifests);
    files.addAll(List.of(script, folder.resolve(XPI)));
    boolean found = false;
    for (Path file : files) {
      found |= Files.deleteIfExists(file);
    }
    if (Files.isDirectory(folder) && isEmpty(folder)) {
      Files.delete(folder);
    }
    return found;
  }

  /** Where Thunderbird looks first. */
  public Path manifestFile() {
    return manifests.get(0);
  }

  /** What may keep the registration from working here, a sentence each. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (manifests.size() > 1) {
      doubts.add("this has not been tested on macOS");
    }
    String confined = " Thunderbird, whose sandbox may keep it from the host, and so from --config";
    if (has("snap/thunderbird")) {
      doubts.add("you have a Snap" + confined);
    }
    if (has(".var/app/org.mozilla.Thunderbird") || has(".var/app/org.mozilla.thunderbird_esr")) {
      doubts.add("you have a Flatpak" + confined);
    }
    return doubts;
  }

  private boolean has(String path) {
    return Files.isDirectory(home.resolve(path));
  }

  private String manifest() {
    String path = new String(JsonStringEncoder.getInstance().quoteAsString(script.toString()));
    return """
        {
          "name": "%s",
          "description": "Justifies the text of mail for the mailjustify add-on",
          "path": "%s",
          "type": "stdio",
          "allowed_extensions": ["%s"]
        }
        """
        .formatted(HOST, path, ADD_ON);
  }

  /** Whole or not at all, since Thunderbird may be running. */
  private static void write(Path file, byte[] content, String permissions) throws IOException {
    Path draft = Files.createTempFile(Files.createDirectories(file.getParent()), ".", ".new");
    try {
      Files.write(draft, content);
      if (draft.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString(permissions));
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static boolean isEmpty(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }
}
