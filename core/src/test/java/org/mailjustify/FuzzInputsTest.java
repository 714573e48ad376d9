package org.mailjustify;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.mailjustify.mime.codec.CodecsFuzzer;
import org.mailjustify.rewrite.PartScannerFuzzer;

/**
 * Replays the seeds and findings of each Jazzer target. It does so without Jazzer, whose agent
 * would slow every other test in the same JVM.
 */
class FuzzInputsTest {
  @TestFactory
  List<DynamicTest> partScanner() throws IOException {
    return replay("PartScannerFuzzer", PartScannerFuzzer::fuzzerTestOneInput);
  }

  @TestFactory
  List<DynamicTest> codecs() throws IOException {
    return replay("CodecsFuzzer", CodecsFuzzer::fuzzerTestOneInput);
  }

  @TestFactory
  List<DynamicTest> entryPoint() throws IOException {
    return replay("JustifierFuzzer", JustifierFuzzer::fuzzerTestOneInput);
  }

  @TestFactory
  List<DynamicTest> html() throws IOException {
    return replay("HtmlFuzzer", HtmlFuzzer::fuzzerTestOneInput);
  }

  private static List<DynamicTest> replay(String folder, ThrowingConsumer<byte[]> target)
      throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/fuzz", folder))) {
      return files
          .sorted()
          .map(file -> dynamicTest(file.toString(), () -> target.accept(Files.readAllBytes(file))))
          .toList();
    }
  }
}
