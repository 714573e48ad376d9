package org.mailjustify.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A rig deletes a server's folder as soon as the server is closed. */
class ChildIT {
  /** Forks without a pause. Each worker ignores SIGTERM, and has the folder as an argument. */
  private static final String SERVER =
      """
      for worker in $(seq 200); do
        sh -c 'trap "" TERM; echo started; while sleep 1; do :; done' "$0" &
      done
      wait
      """;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noWorkerOutlivesItsServer(boolean killed, @TempDir Path folder) throws IOException {
    try (Child server = Child.start("sh", "-c", SERVER, folder.toString())) {
      server.awaitOutput("started");
      assertThat(processesIn(folder)).hasSizeGreaterThan(1);
      if (killed) {
        server.kill();
      }
    }

    assertThat(processesIn(folder)).isEmpty();
  }

  private static List<ProcessHandle> processesIn(Path folder) {
    return ProcessHandle.allProcesses()
        .filter(process -> process.info().commandLine().orElse("").endsWith(folder.toString()))
        .toList();
  }
}
