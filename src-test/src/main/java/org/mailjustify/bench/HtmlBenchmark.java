package org.mailjustify.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.mailjustify.Justifier;
import org.mailjustify.rig.Corpus;
import org.mailjustify.settings.Settings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Those of a folder's messages that have HTML, one to a call. */
@State(Scope.Thread)
public class HtmlBenchmark {
  /** A folder of messages, or "". Where it has none with HTML, they are made up. */
  @Param("")
  public String mail = "";

  private final Justifier keeping = Justifier.of(Settings.DEFAULTS);
  private final Justifier justifying =
      Justifier.of(Settings.DEFAULTS.with(Settings.HTML_PARTS, "justify"));
  private final List<byte[]> messages = new ArrayList<>();
  private final List<String> documents = new ArrayList<>();
  private final Random order = new Random(1);

  /** Loads the mail, and decodes its HTML for the peer. */
  @Setup
  public void load() throws IOException {
    Trial.messages(mail).forEach(this::take);
    if (messages.isEmpty()) {
      Corpus corpus = new Corpus();
      while (messages.size() < 500) {
        take(corpus.withHtml());
      }
    }
  }

  /** Our entry point with {@code html-parts = justify}. */
  @Benchmark
  public byte[] justify() {
    return justifying.justify(messages.get(next())).message();
  }

  /** The same with the default, which justifies the plain part alone. */
  @Benchmark
  public byte[] keep() {
    return keeping.justify(messages.get(next())).message();
  }

  /** One parse of the decoded HTML, without source positions. */
  @Benchmark
  public Object jsoup() {
    return Jsoup.parse(documents.get(next()));
  }

  /** The same with source positions, without which no style could be inserted. */
  @Benchmark
  public Object positions() {
    return Parser.htmlParser().setTrackPosition(true).parseInput(documents.get(next()), "");
  }

  private void take(String message) {
    byte[] bytes = message.getBytes(ISO_8859_1);
    keeping
        .explain(bytes)
        .html()
        .ifPresent(
            html -> {
              messages.add(bytes);
              documents.add(html);
            });
  }

  private int next() {
    return order.nextInt(messages.size());
  }
}
