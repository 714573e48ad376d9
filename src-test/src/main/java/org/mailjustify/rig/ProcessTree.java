package org.mailjustify.rig;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A process of ours and all that it has started. A server may fork at any moment, so they are held
 * still with SIGSTOP while they are listed.
 */
final class ProcessTree {
  private final Set<ProcessHandle> members = new LinkedHashSet<>();

  private ProcessTree() {}

  /** Stops a process and its descendants. They stay so until they are thawed or killed. */
  static ProcessTree freeze(Process root) {
    ProcessTree tree = new ProcessTree();
    tree.members.add(root.toHandle());
    tree.stopAll();
    return tree;
  }

  void thaw() {
    signal("CONT", running());
  }

  /** Kills them, with any that they have started since, and waits until none is left. */
  void kill() {
    stopAll();
    members.forEach(ProcessHandle::destroyForcibly);
    await()
        .dontCatchUncaughtExceptions()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(5))
        .atMost(Duration.ofMinutes(1))
        .until(() -> running().isEmpty());
  }

  private void stopAll() {
    boolean grown = true;
    while (grown) {
      signal("STOP", running());
      List<ProcessHandle> children =
          ProcessHandle.allProcesses()
              .filter(process -> process.parent().filter(members::contains).isPresent())
              .toList();
      grown = members.addAll(children);
    }
  }

  /**
   * Java counts an orphan as alive until it is reaped, but by then it has lost its command line.
   */
  private List<ProcessHandle> running() {
    return members.stream()
        .filter(member -> member.isAlive() && member.info().commandLine().isPresent())
        .toList();
  }

  private static void signal(String name, List<ProcessHandle> processes) {
    if (processes.isEmpty()) {
      return;
    }
    List<String> command = new ArrayList<>(List.of("sh", "-c", "kill -s \"$0\" \"$@\"", name));
    processes.forEach(process -> command.add(String.valueOf(process.pid())));
    try {
      // It fails only for a process that has ended meanwhile, and still signals the others.
      new ProcessBuilder(command).redirectError(Redirect.DISCARD).start().onExit().join();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
