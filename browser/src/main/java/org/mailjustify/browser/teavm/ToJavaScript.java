package org.mailjustify.browser.teavm;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipFile;
import org.mailjustify.browser.Exports;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Runs TeaVM. Its Maven plugin would do, but cannot give Java the option that the build needs. */
public final class ToJavaScript {
  private ToJavaScript() {}

  /**
   * Writes the module to the first file that is named, or fails with what could not be compiled.
   * The second gets the jars that it was made from, whose licences it must carry.
   */
  public static void main(String[] arguments) throws TeaVMToolException, IOException {
    File module = new File(arguments[0]);
    String[] path = System.getProperty("java.class.path").split(File.pathSeparator, -1);
    TeaVMTool tool = new TeaVMTool();
    tool.setClassPath(Arrays.stream(path).map(File::new).toList());
    tool.setMainClass(Exports.class.getName());
    tool.setJsModuleType(JSModuleType.ES2015);
    tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    tool.setObfuscated(true);
    tool.setTargetDirectory(module.getParentFile());
    tool.setTargetFileName(module.getName());
    tool.generate();
    Files.writeString(Path.of(arguments[1]), String.join(File.pathSeparator, used(path, tool)));
    TeaVMProblemRenderer.describeProblems(
        tool.getDependencyInfo().getCallGraph(),
        tool.getProblemProvider(),
        new ConsoleTeaVMToolLog(false));
    System.exit(tool.getProblemProvider().getSevereProblems().isEmpty() ? 0 : 1);
  }

  private static List<String> used(String[] path, TeaVMTool tool) throws IOException {
    List<String> classes =
        tool.getClasses().stream().map(name -> name.replace('.', '/') + ".class").toList();
    List<String> used = new ArrayList<>();
    for (String entry : path) {
      if (entry.endsWith(".jar")) {
        try (ZipFile jar = new ZipFile(entry)) {
          if (classes.stream().anyMatch(name -> jar.getEntry(name) != null)) {
            used.add(entry);
          }
        }
      }
    }
    return used;
  }
}
