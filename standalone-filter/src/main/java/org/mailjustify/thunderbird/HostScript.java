package org.mailjustify.thunderbird;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The script that Thunderbird runs. It starts the jar itself: a checkout's launcher might begin a
 * build while a message waits, and a desktop's PATH need not have Java.
 */
final class HostScript {
  /** Standard output is for frames alone, and a short run wants the quick compiler. */
  private static final List<String> OPTIONS =
      List.of(
          "-Xlog:disable",
          "-XX:+DisplayVMOutputToStderr",
          "-XX:-UsePerfData",
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-Xms8m",
          "-Xmx256m");

  private HostScript() {}

  /** Runs the jar on the Java that is running now, with the same class-data archive. */
  static String of(Path jar, List<String> arguments) {
    List<String> words = new ArrayList<>(OPTIONS);
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-XX:SharedArchiveFile="))
        .forEach(words::add);
    words.addAll(List.of("-jar", jar.toString()));
    words.addAll(arguments);
    return """
        #!/bin/sh
        # Thunderbird runs this for the mailjustify add-on. "mailjustify thunderbird install" wrote it.
        java=%s
        [ -x "$java" ] || java=java
        unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
        %sexec "$java" %s
        """
        .formatted(
            quoted(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
            // Java decodes file names by the locale, and Thunderbird's may not be this one.
            "UTF-8".equals(System.getProperty("native.encoding")) ? "export LC_ALL=C.UTF-8\n" : "",
            words.stream().map(HostScript::quoted).collect(Collectors.joining(" ")));
  }

  private static String quoted(String word) {
    return word.matches("[\\w/.:=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
