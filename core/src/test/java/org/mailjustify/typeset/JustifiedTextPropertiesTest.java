package org.mailjustify.typeset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.Format;
import org.mailjustify.text.TextOptions;
import org.mailjustify.words.Columns;
import org.mailjustify.words.Words;

/** The promises, on prose that is mixed with every kind of markup and wrapped anyhow. */
class JustifiedTextPropertiesTest {
  private static final List<String> PLAIN =
      List.of(
          "the a of we beans water garden hedge, today. committee Then North сад 정원".split(" "));
  private static final List<String> ODD =
      List.of(
          ("- > >> 1. -- From * o ``` === @@ -u diff {code} -----BEGIN Subject: wrote: x=1; 東京駅"
                  + " [ ] 2.1 2.2 -item ✓ Dear thanks sudo From: Sent: To:"
                  + " 09:14:07 well- +++ https://example.org/spring-garden/seed-list \u00a0 é \t"
                  + " ( ) <kim@example.org> 2026 9:40 Regards, Kim confidential recipient >From To"
                  + " +44 020 7946 € ? : « » `ls -l` \"/a b\"")
              .split(" "));
  private static final List<String> LINE_STARTS =
      List.of(
          " ",
          "  ",
          "\t",
          "> ",
          ">> ",
          "> > ",
          ">",
          "- ",
          "1. ",
          "[ ] ",
          "o ",
          "\u00a0 ",
          "From: ",
          "Sent: ",
          "To: ",
          "\n",
          "\n",
          "-- \n",
          " \n",
          "Thanks,\n",
          "\nKim Example\n",
          "___\n",
          "On 4 May 2026, 9:40, Kim wrote:\n",
          "    ",
          ">From ");

  @Property(seed = "3676", tries = 6000)
  void wordsStayAndASecondPassChangesNothing(@ForAll long seed, @ForAll Format format) {
    Random random = new Random(seed);
    Texts texts = settings(random).in(format);
    String text = text(random);

    String once = texts.justify(text);

    assertThat(texts.sameWords(text, once)).as(text).isTrue();
    assertThat(texts.justify(once)).as("%s%n%s", texts, text).isEqualTo(once);
    assertThat(once.replaceAll("[\\s>]", "")).isEqualTo(text.replaceAll("[\\s>]", ""));
  }

  @Property(seed = "72", tries = 2000)
  void readingOnlyWhatMayChangeGivesWhatReadingAllDoes(@ForAll long seed, @ForAll Format format) {
    Random random = new Random(seed);
    Texts texts = settings(random).in(format);
    String text = text(random);

    assertThat(texts.justify(text).lines().filter(line -> !line.isBlank()))
        .containsExactlyElementsOf(
            texts.explain(text).stream()
                .flatMap(block -> block.after().lines())
                .filter(line -> !line.isBlank())
                .toList());
  }

  @Property(seed = "1093", tries = 3000)
  void withoutJoiningEveryHardBreakStaysAndEveryLineThatFits(
      @ForAll long seed, @ForAll Format format) {
    Random random = new Random(seed);
    Settings settings = settings(random).settings().with(Settings.JOINING, "never");
    String text = text(random);

    String once = new Texts(settings, format).justify(text);

    assertThat(hardBreaks(once, format)).as(text).containsAll(hardBreaks(text, format));
    if (format == Format.FIXED) {
      int width = settings.get(Settings.WIDTH);
      assertThat(once.lines())
          .containsAll(
              text.lines()
                  .filter(line -> !line.contains("\t") && Columns.of(line) <= width)
                  .toList());
    }
  }

  @Property(seed = "709", tries = 2000)
  void inFlowedTextEveryHardBreakStaysUnlessASentenceRunsOn(@ForAll long seed) {
    Random random = new Random(seed);
    Settings settings = settings(random).settings().with(Settings.PARAGRAPHS, "prose");
    String text = text(random).replace("정원", "GARDEN").toUpperCase(Locale.ROOT);

    String once = new Texts(settings, Format.FLOWED).justify(text);

    assertThat(hardBreaks(once, Format.FLOWED))
        .as(text)
        .containsAll(hardBreaks(text, Format.FLOWED));
  }

  /** For each line end that is no soft break, how many characters of words stand before it. */
  private static List<Integer> hardBreaks(String text, Format format) {
    List<Integer> breaks = new ArrayList<>();
    int solid = 0;
    for (String line : text.lines().toList()) {
      solid += line.replaceAll("[\\s>]", "").length();
      if (format == Format.FIXED || !line.endsWith(" ")) {
        breaks.add(solid);
      }
    }
    return breaks;
  }

  @Property(seed = "256", tries = 300)
  void aStreamInChunksGivesWhatOnePassGives(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int chunkSize) throws IOException {
    Random random = new Random(seed);
    Texts texts = settings(random);
    String text = text(random) + text(random) + text(random);
    ByteArrayInputStream in = new ByteArrayInputStream(text.getBytes(UTF_8));
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    new Streaming(TextOptions.of(texts.settings()), (chunk, last) -> false, chunkSize, in, out)
        .justify(random.nextInt(3));

    assertThat(out.toString(UTF_8)).isEqualTo(texts.justify(text));
  }

  @Property(seed = "8", tries = 1000)
  void scanningWithoutBranchesFindsTheWordsThatSplittingDoes(@ForAll long seed) {
    String line = text(new Random(seed)).replace('\n', '\u0001').replace('\r', '\u007f');
    byte[] bytes = line.getBytes(UTF_8);
    Words words = new Words();
    words.reset(bytes);

    words.readLine(0, bytes.length);

    List<String> expected = Arrays.stream(line.split("[ \t]")).filter(w -> !w.isEmpty()).toList();
    assertThat(IntStream.range(0, words.count()).mapToObj(w -> word(words, w)))
        .containsExactlyElementsOf(expected);
    assertThat(IntStream.range(0, words.count()).map(words::width))
        .containsExactlyElementsOf(expected.stream().map(Columns::of).toList());
  }

  private static String word(Words words, int index) {
    return new String(words.text(), words.start(index), words.length(index), UTF_8);
  }

  private static Texts settings(Random random) {
    return Texts.with(
        "width=" + pick(random, List.of(1, 12, 20, 30, 40, 60, 72, 72, 100)),
        "style=" + pick(random, List.of("email", "email", "book", "book", "cubic")),
        "last-line=" + pick(random, List.of("auto", "auto", "justify", "ragged")),
        "paragraphs=" + pick(random, List.of("prose", "prose", "prose", "all")),
        "joining=" + pick(random, List.of("auto", "auto", "auto", "never")),
        "quotes=" + pick(random, List.of("keep", "justify")));
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    int margin = pick(random, List.of(30, 50, 72, 78, 200));
    int oddness = pick(random, List.of(5, 20, 100));
    String start = "";
    for (int line = random.nextInt(12); line >= 0; line--) {
      start = random.nextInt(4) > 0 ? start : random.nextBoolean() ? "" : pick(random, LINE_STARTS);
      int end = text.length() + (random.nextInt(5) == 0 ? random.nextInt(margin) : margin - 8);
      text.append(start).append(pick(random, PLAIN));
      while (text.length() < end) {
        text.append(' ').append(pick(random, random.nextInt(oddness) == 0 ? ODD : PLAIN));
      }
      text.append(pick(random, List.of("\n", "\n", "\n", " \n", ".\n", ":\n")));
    }
    text.setLength(text.length() - random.nextInt(2));
    return random.nextBoolean() ? text.toString() : text.toString().replace("\n", "\r\n");
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
