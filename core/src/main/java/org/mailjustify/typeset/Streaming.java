package org.mailjustify.typeset;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.prose.Region;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.TextDocument;
import org.mailjustify.text.TextOptions;
import org.mailjustify.words.Words;

/**
 * Justifies a stream of any length in chunks that end at blank lines, on several cores.
 *
 * <p>A chunk is started on the guess that no {@link Region} is open before it, and is done again in
 * the rare case that one was. Memory is a few chunks, or the longest section if that is more.
 *
 * <p>A patch shows what it is only below its prose. So a chunk is written only once the next has
 * been read, and if that is protected, both stay as they are, with all that follows.
 */
public final class Streaming {
  private static final int CHUNK_SIZE = 256 * 1024;

  /** Until about then Java's compiler needs a core, and more threads only get in its way. */
  private static final int CHUNKS_ON_ONE_THREAD = 32;

  private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  /** Finds a text that must not be changed at all. */
  public interface Guard {
    /** Whether it starts in a chunk, which may or may not be the last. */
    boolean protects(Bytes chunk, boolean last);
  }

  /** Some text and what became of it. Its arrays are used again, which keeps them in the cache. */
  private final class Chunk implements Callable<Chunk> {
    private final Buffer buffer = Buffer.forText(chunkSize, Buffer.LARGEST_ARRAY);
    private Bytes text = new Bytes(new byte[chunkSize]);
    private @Nullable Bytes justified;
    private Region after = Region.none();

    @Override
    public Chunk call() {
      justify(Region.none());
      return this;
    }

    /** If the result fails the run-time check, the chunk goes on as it came. */
    Bytes justify(Region before) {
      SectionJustifier sections = new SectionJustifier(options, before);
      buffer.truncate(0);
      sections.justify(text, buffer, block -> {});
      after = sections.region();
      TextDocument document = new TextDocument(options, text, text, buffer.bytes(), List.of());
      justified =
          !options.proseOnly() || WordCheck.passes(document, buffer.bytes())
              ? buffer.bytes()
              : text;
      return justified;
    }
  }

  private final TextOptions options;
  private final Guard guard;
  private final int chunkSize;
  private final InputStream in;
  private final OutputStream out;
  private final Deque<Chunk> spare = new ArrayDeque<>();

  /** What was read after the last chunk's end. */
  private byte[] rest = {};

  private boolean ended;
  private Region region = Region.start();

  Streaming(TextOptions options, Guard guard, int chunkSize, InputStream in, OutputStream out) {
    this.options = options;
    this.guard = guard;
    this.chunkSize = chunkSize;
    this.in = in;
    this.out = out;
  }

  /** Justifies UTF-8 text in which every line end is as it is shown. */
  public static void justify(Settings settings, Guard guard, InputStream in, OutputStream out)
      throws IOException {
    new Streaming(TextOptions.of(settings), guard, CHUNK_SIZE, in, out)
        .justify(CHUNKS_ON_ONE_THREAD);
  }

  /** Justifies all of it: so many chunks on this thread, and the rest on several. */
  void justify(int chunksHere) throws IOException {
    ExecutorService workers = Executors.newFixedThreadPool(THREADS);
    try {
      Deque<Future<Chunk>> waiting = new ArrayDeque<>();
      for (long count = 0; !ended; count++) {
        Chunk chunk = read();
        if (options.proseOnly() && guard.protects(chunk.text, ended)) {
          keepFrom(chunk, waiting);
          return;
        }
        boolean here = count < chunksHere;
        waiting.add(here ? CompletableFuture.completedFuture(chunk) : workers.submit(chunk));
        writeAllBut(ended ? 0 : here ? 1 : 2 * THREADS, waiting);
      }
    } finally {
      workers.shutdownNow();
    }
  }

  /** Copies a chunk, the one before it and the rest of the stream. */
  private void keepFrom(Chunk chunk, Deque<Future<Chunk>> waiting) throws IOException {
    writeAllBut(1, waiting);
    if (!waiting.isEmpty()) {
      write(finished(waiting.remove()).text);
    }
    write(chunk.text);
    out.write(rest);
    in.transferTo(out);
  }

  /** The text up to a blank line or the end. */
  private Chunk read() throws IOException {
    Chunk chunk = spare.isEmpty() ? new Chunk() : spare.pop();
    byte[] text = rest.length < chunkSize ? chunk.text.array : new byte[2 * rest.length];
    System.arraycopy(rest, 0, text, 0, rest.length);
    int length = rest.length;
    int end;
    while (true) {
      length += in.readNBytes(text, length, text.length - length);
      ended = length < text.length;
      end = ended ? length : lastBlankLine(text);
      if (ended || end > 0) {
        break;
      }
      text = Arrays.copyOf(text, (int) Math.min(length * 3L / 2 + 1, Integer.MAX_VALUE));
    }
    rest = Arrays.copyOfRange(text, end, length);
    chunk.text = new Bytes(text, 0, end);
    chunk.justified = null;
    return chunk;
  }

  private void writeAllBut(int last, Deque<Future<Chunk>> waiting) throws IOException {
    while (waiting.size() > last) {
      Chunk chunk = finished(waiting.remove());
      write(chunk.justified != null && region.isNone() ? chunk.justified : chunk.justify(region));
      region = chunk.after;
      if (chunk.text.array.length == chunkSize) {
        spare.push(chunk);
      }
    }
  }

  private void write(Bytes text) throws IOException {
    out.write(text.array, text.from, text.length());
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
