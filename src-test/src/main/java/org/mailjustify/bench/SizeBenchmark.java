package org.mailjustify.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.mailjustify.Justifier;
import org.mailjustify.Outcome;
import org.mailjustify.rig.Corpus;
import org.mailjustify.settings.Settings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The entry point on messages of a chosen size. */
@State(Scope.Thread)
public class SizeBenchmark {
  private static final int LETTERS = 64;

  /** The size of a letter, as a multiple of the usual 2.5 KB. */
  @Param("1")
  public int times;

  private final Justifier justifier = Justifier.of(Settings.DEFAULTS);
  private final byte[] large = new Corpus().withAttachment(20_000_000).getBytes(ISO_8859_1);

  /** Many, or the processor would learn the branches of a small one by heart. */
  private final byte[][] letters = new byte[LETTERS][];

  private int next;

  /** Makes the letters, and sees that what we time is a rewrite. */
  @Setup
  public void write() {
    Corpus corpus = new Corpus();
    for (int i = 0; i < LETTERS; i++) {
      letters[i] = corpus.letter(2500 * times).getBytes(ISO_8859_1);
    }
    if (letter().status() != Outcome.Status.REWRITTEN || attachment() == large) {
      throw new IllegalStateException("the benchmark's messages are not justified");
    }
  }

  /** Justifies a message that is all prose. */
  @Benchmark
  public Outcome letter() {
    next = (next + 1) % LETTERS;
    return justifier.justify(letters[next]);
  }

  /** Justifies the note in front of a large attachment. */
  @Benchmark
  public byte[] attachment() {
    return justifier.justify(large).message();
  }

  /** The least that any rewrite of that message costs. */
  @Benchmark
  public byte[] copy() {
    return large.clone();
  }
}
