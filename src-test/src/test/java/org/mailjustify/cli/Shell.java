package org.mailjustify.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Project;

/** Runs shell scripts in a folder that is also their home, with its bin first on the PATH. */
record Shell(Path home) {
  static final String PROSE = "This is the example you are\nactually considering.\n";
  static final String AT_28 = "This  is  the  example   you\nare  actually   considering.\n";

  /** What a script that must succeed printed on both streams. $ROOT and $JAR name our own. */
  String run(String script) throws IOException {
    // As a file, because Java would encode an argument by the locale of the test.
    Path file = Files.writeString(Files.createTempFile(home, "script", ".sh"), script);
    ProcessBuilder shell = new ProcessBuilder("sh", "-e", file.toString()).directory(home.toFile());
    shell.environment().keySet().removeIf(name -> name.matches("_?(JDK_)?JAVA_.*OPT.*"));
    shell.environment().put("HOME", home.toString());
    shell.environment().put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
    shell.environment().put("ROOT", Project.file("").toString());
    shell.environment().put("JAR", Project.jar().toString());
    return Child.run(shell);
  }

  /** Puts a script in bin. */
  void install(String name, String script) throws IOException {
    Path file = Files.createDirectories(home.resolve("bin")).resolve(name);
    Files.writeString(file, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true);
  }
}
