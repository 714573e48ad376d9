package org.mailjustify.typeset;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.prose.Region;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.TextOptions;
import org.mailjustify.words.Words;

/**
 * Justifies a stream of any length in chunks that end at blank lines, on several cores.
 *
 * <p>A chunk is started on the guess that no {@link Region} is open before it, and is done again in
 * the rare case that one was. Memory is a few chunks, or the longest section if that is more.
 */
public final class Streaming {
  private static final int CHUNK_SIZE = 256 * 1024;

  /** Until about then Java's compiler needs a core, and more threads only get in its way. */
  private static final int CHUNKS_ON_ONE_THREAD = 32;

  private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  /** Some text and what became of it. Its arrays are used again, which keeps them in the cache. */
  private final class Chunk implements Callable<Chunk> {
    private final Buffer justified = Buffer.forText(chunkSize, Buffer.LARGEST_ARRAY);
    private byte[] text = new byte[chunkSize];
    private int length;
    private Region after = Region.none();

    @Override
    public Chunk call() {
      return justify(Region.none());
    }

    Chunk justify(Region before) {
      SectionJustifier sections = new SectionJustifier(options, before);
      justified.truncate(0);
      sections.justify(new Bytes(text, 0, length), justified, block -> {});
      after = sections.region();
      return this;
    }
  }

  private final TextOptions options;
  private final int chunkSize;
  private final InputStream in;
  private final OutputStream out;
  private final Deque<Chunk> spare = new ArrayDeque<>();

  /** What was read after the last chunk's end. */
  private byte[] rest = {};

  private boolean ended;
  private Region region = Region.start();

  Streaming(TextOptions options, int chunkSize, InputStream in, OutputStream out) {
    this.options = options;
    this.chunkSize = chunkSize;
    this.in = in;
    this.out = out;
  }

  /** Justifies UTF-8 text in which every line end is as it is shown. */
  public static void justify(Settings settings, InputStream in, OutputStream out)
      throws IOException {
    new Streaming(TextOptions.of(settings), CHUNK_SIZE, in, out).justify(CHUNKS_ON_ONE_THREAD);
  }

  /** Justifies all of it: so many chunks on this thread, and the rest on several. */
  void justify(int chunksHere) throws IOException {
    for (int i = 0; i < chunksHere && !ended; i++) {
      write(read().justify(region));
    }
    if (ended) {
      return;
    }
    ExecutorService workers = Executors.newFixedThreadPool(THREADS);
    try {
      Deque<Future<Chunk>> started = new ArrayDeque<>();
      while (!ended) {
        started.add(workers.submit(read()));
        while (started.size() > (ended ? 0 : 2 * THREADS)) {
          Chunk chunk = finished(started.remove());
          write(region.isNone() ? chunk : chunk.justify(region));
        }
      }
    } finally {
      workers.shutdownNow();
    }
  }

  /** The text up to a blank line or the end. */
  private Chunk read() throws IOException {
    Chunk chunk = spare.isEmpty() ? new Chunk() : spare.pop();
    byte[] text = rest.length < chunk.text.length ? chunk.text : new byte[2 * rest.length];
    System.arraycopy(rest, 0, text, 0, rest.length);
    int length = rest.length;
    while (true) {
      length += in.readNBytes(text, length, text.length - length);
      ended = length < text.length;
      chunk.length = ended ? length : lastBlankLine(text);
      if (ended || chunk.length > 0) {
        break;
      }
      text = Arrays.copyOf(text, (int) Math.min(length * 3L / 2 + 1, Integer.MAX_VALUE));
    }
    rest = Arrays.copyOfRange(text, chunk.length, length);
    chunk.text = text;
    return chunk;
  }

  private void write(Chunk chunk) throws IOException {
    out.write(chunk.justified.array(), 0, chunk.justified.length());
    region = chunk.after;
    if (chunk.text.length == chunkSize) {
      spare.push(chunk);
    }
  }

  private static Chunk finished(Future<Chunk> work) throws IOException {
    try {
      return work.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while justifying");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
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
