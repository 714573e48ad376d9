package org.mailjustify.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Justifies a stream of any length in chunks that end at blank lines, on several cores.
 *
 * <p>A chunk is started on the guess that no {@link Region} is open before it, and is done again in
 * the rare case that one was. Memory is a few chunks, or the longest block if that is more.
 */
final class Streaming {
  private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  @SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
  private record Chunk(byte[] text, int length, Output out, Region after) {}

  private final Options options;
  private final int chunkSize;
  private final OutputStream out;
  private Region region = Region.NONE;

  Streaming(Options options, int chunkSize, OutputStream out) {
    this.options = options;
    this.chunkSize = chunkSize;
    this.out = out;
  }

  void justify(InputStream in) throws IOException {
    byte[] text = new byte[chunkSize];
    int length = in.readNBytes(text, 0, text.length);
    if (length < text.length) {
      write(justify(text, length, region));
      return;
    }
    ExecutorService workers = Executors.newFixedThreadPool(THREADS);
    try {
      justifyInChunks(in, text, workers);
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      workers.shutdownNow();
    }
  }

  private void justifyInChunks(InputStream in, byte[] first, ExecutorService workers)
      throws IOException {
    Deque<CompletableFuture<Chunk>> started = new ArrayDeque<>();
    byte[] text = first;
    int length = first.length;
    while (length > 0) {
      int cut = length < text.length ? length : lastBlankLine(text);
      int rest = length - cut;
      if (cut > 0) {
        byte[] chunk = text;
        started.add(CompletableFuture.supplyAsync(() -> justify(chunk, cut, Region.NONE), workers));
      }
      text = Arrays.copyOfRange(text, cut, length + Math.max(chunkSize, rest / 2));
      length = rest + in.readNBytes(text, rest, text.length - rest);
      while (started.size() > (length > 0 ? 2 * THREADS : 0)) {
        Chunk done = started.remove().join();
        write(region.equals(Region.NONE) ? done : justify(done.text(), done.length(), region));
      }
    }
  }

  private Chunk justify(byte[] text, int length, Region before) {
    Pass pass = new Pass(options, before);
    Output justified = Output.forText(length, Output.UNLIMITED);
    pass.run(text, 0, length, justified, null);
    return new Chunk(text, length, justified, pass.region());
  }

  private void write(Chunk chunk) throws IOException {
    out.write(chunk.out().bytes(), 0, chunk.out().length());
    region = chunk.after();
  }

  /** Where the last whole blank line starts, or 0. */
  private static int lastBlankLine(byte[] text) {
    boolean blank = false;
    for (int at = text.length - 1; at >= 0; at--) {
      if (text[at] == '\n' && blank) {
        return at + 1;
      }
      blank = text[at] == '\n' || (blank && Words.isSpace(text[at]));
    }
    return 0;
  }
}
