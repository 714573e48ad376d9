package org.mailjustify.server;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mailjustify.Justifier;
import org.mailjustify.settings.Envelope;
import org.mailjustify.settings.Settings;

/** The spool and the budget, which together bound the heap. */
class MemoryTest {
  @TempDir Path folder;

  @Test
  void spoolGivesBackWhatItTookInPiecesOfAnySize() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      byte[] message = new byte[random.nextInt(4 * Spool.SMALL)];
      random.nextBytes(message);
      try (Spool spool = new Spool(folder)) {
        for (int at = 0; at < message.length; at = (int) spool.size()) {
          int length = 1 + random.nextInt(1 << random.nextInt(20));
          spool.write(message, at, Math.min(length, message.length - at));
        }
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        spool.copyTo(copy);
        assertThat(copy.toByteArray()).isEqualTo(message);
        assertThat(spool.first(message.length)).isEqualTo(message);
        assertThat(spool.head())
            .isEqualTo(Arrays.copyOf(message, Math.min(message.length, Spool.SMALL)));
        assertThat(folder).isEmptyDirectory();
      }
    }
  }

  @Test
  void failedWriteLeavesTheSpoolAsItWas() throws IOException {
    try (Spool spool = new Spool(folder.resolve("missing"))) {
      spool.write(new byte[] {1, 2, 3}, 0, 3);
      assertThatIOException().isThrownBy(() -> spool.write(new byte[Spool.SMALL], 0, Spool.SMALL));
      assertThat(spool.head()).containsExactly(1, 2, 3);
    }
  }

  @Test
  void borrowerWaitsUntilMemoryIsGivenBack() throws Exception {
    HeapBudget budget = new HeapBudget(1_000_000);
    assertThat(budget.borrow(600_000, Duration.ofMinutes(1))).isTrue();
    FutureTask<Boolean> second =
        new FutureTask<>(() -> budget.borrow(600_000, Duration.ofMinutes(1)));
    Thread waiter = new Thread(second);
    waiter.start();
    await().until(() -> waiter.getState() == Thread.State.TIMED_WAITING);
    budget.giveBack(600_000);
    assertThat(second.get()).isTrue();
  }

  @Test
  void borrowerGivesUpInTheEnd() {
    HeapBudget budget = new HeapBudget(1_000_000);
    assertThat(budget.borrow(1_000_001, Duration.ofMillis(1))).isFalse();
    assertThat(budget.borrow(600_000, Duration.ofMillis(1))).isTrue();
    assertThat(budget.borrow(600_000, Duration.ofMillis(1))).isFalse();
  }

  @Test
  void messageWaitsForMemoryNoLongerThanItsOwnPatience() throws IOException {
    byte[] message =
        ("Subject: long\r\n\r\n" + "A line of plain words, well over the width. ".repeat(4000))
            .getBytes(US_ASCII);
    long heapForOne = 2 * Justifier.workingMemory(message.length);
    Filter filter =
        new Filter(
            Justifier.of(Settings.DEFAULTS.with(Settings.PARAGRAPHS, "all")),
            Observer.NONE,
            folder,
            heapForOne);
    Envelope envelope = new Envelope("", List.of());
    try (Spool spool = filter.spool()) {
      spool.write(message, 0, message.length);
      try (Job first = filter.justify(spool, envelope)) {
        assertThat(first.rewritten()).isPresent();
        // The first gives its memory back long before the usual wait would end.
        CompletableFuture.delayedExecutor(30, TimeUnit.SECONDS).execute(first::release);
        try (Job second = filter.justify(spool, envelope, Duration.ZERO)) {
          assertThat(second.rewritten()).isEmpty();
        }
      }
    }
  }
}
