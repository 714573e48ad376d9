package org.mailjustify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.Mail.HEAD;
import static org.mailjustify.Mail.JUSTIFIED;
import static org.mailjustify.Mail.PROSE;
import static org.mailjustify.Mail.assertLeftAlone;
import static org.mailjustify.Mail.assertOnlyProseChanges;
import static org.mailjustify.Mail.bytes;
import static org.mailjustify.Mail.justifier;
import static org.mailjustify.Mail.multipart;
import static org.mailjustify.Mail.part;
import static org.mailjustify.Mail.rewritten;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mailjustify.mime.Reason;

/** Just within each limit a message is justified; just past it, it is left alone. */
class LimitsTest {
  private static final String TEXT = "\n" + PROSE;

  @Test
  void nesting() {
    String entity = TEXT;
    for (int depth = 1; depth <= 100; depth++) {
      entity = multipart("mixed", "b" + depth, entity);
    }
    assertOnlyProseChanges(entity);
    assertLeftAlone(multipart("mixed", "one-more", entity), Reason.TOO_DEEP);
  }

  @Test
  void parts() {
    String within = TEXT + "\n--b\n\nHi".repeat(9_999);
    assertThat(rewritten(multipart("mixed", "b", within))).contains(JUSTIFIED);
    assertLeftAlone(multipart("mixed", "b", within, TEXT), Reason.TOO_MANY_PARTS);
  }

  @Test
  void headers() {
    String mebibyte = "X-A: 0123456789\n".repeat(1 << 16);
    assertThat(rewritten(mebibyte.repeat(3) + TEXT)).endsWith(JUSTIFIED);
    assertLeftAlone(mebibyte.repeat(4) + TEXT, Reason.TOO_MANY_HEADERS);
    String spread = mebibyte.repeat(2) + multipart("mixed", "b", mebibyte.repeat(2) + TEXT);
    assertLeftAlone(spread, Reason.TOO_MANY_HEADERS);
  }

  @Test
  void growth() {
    String[] wide = {"width=998", "paragraphs=all", "style=cubic"};
    String text = "\n" + "a b\n\n".repeat(300);
    assertThat(rewritten(multipart("mixed", "b", text), wide)).hasSizeGreaterThan(199_000);
    assertLeftAlone(multipart("mixed", "b", text, text), Reason.TOO_MUCH_GROWTH, wide);
  }

  /** Work that grew faster than the input would take hours on these, not seconds. */
  @Test
  void hugeTextsFitASmallHeap(@TempDir Path folder) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Path output = folder.resolve("output");
    Process child =
        new ProcessBuilder(java, "-Xmx512m", "-cp", classPath, HugeTexts.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    child.waitFor(10, TimeUnit.MINUTES); // only so that a hang ends
    child.destroyForcibly();

    assertThat(Files.readAllLines(output))
        .containsSubsequence(
            "30 MB body: justified",
            "5 MB word: justified",
            "2 MB paragraph: justified",
            "a million quote marks: justified",
            "a million dash lines: justified",
            "a million open comments: ambiguous",
            "many subjects over many diffs: justified",
            "many unknown charsets: justified");
  }

  /** Runs in a JVM of its own, for the sake of the heap limit. */
  static final class HugeTexts {
    public static void main(String[] arguments) {
      String paragraph = PROSE + "\n\n";
      report("30 MB body", "\n" + paragraph.repeat(30_000_000 / paragraph.length()));
      report("5 MB word", "\n" + paragraph + PROSE + " " + "x".repeat(5_000_000) + " " + PROSE);
      report("2 MB paragraph", "\n" + (PROSE + " ").repeat(2_000_000 / PROSE.length()));
      report("a million quote marks", "\n" + paragraph + ">".repeat(1_000_000) + " " + PROSE);
      String dashes = part("text/html", "7bit", "--\n".repeat(1_000_000));
      report("a million dash lines", multipart("mixed", "b", TEXT, dashes));
      report("a million open comments", part("text/plain" + "(".repeat(1_000_000), "7bit", PROSE));
      String diffs = multipart("mixed", "b", TEXT + "\n--b\n\ndiff --git a b".repeat(9_999));
      report("many subjects over many diffs", "Subject: x\n".repeat(350_000) + diffs);
      String unknown = "\n--b\nContent-Type: text/plain; charset=none\n\nHi".repeat(9_999);
      report("many unknown charsets", multipart("mixed", "b", TEXT + unknown));
    }

    private static void report(String name, String entity) {
      Outcome outcome = justifier("quotes=justify").justify(bytes(HEAD + entity));
      System.out.println(name + ": " + outcome.reason().label());
    }
  }
}
