package org.mailjustify.words;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

class WordClassTest {
  @Property(seed = "26", tries = 3000)
  void theShortCutToAWordsClassAgreesWithTheGeneralCase(
      @ForAll
          @StringLength(min = 1, max = 20)
          @Chars({'a', 'm', 'z', 'z', 'a', 'A', 'Z', '.', ',', '`', '{', 'é'})
          String word,
      @ForAll @IntRange(max = 20) int padding) {
    byte[] bytes = (word + " ".repeat(padding)).getBytes(UTF_8);
    Words words = new Words();
    words.reset(bytes);
    words.readLine(0, bytes.length);

    assertThat(WordClass.of(words, 0)).isEqualTo(WordClass.ofAny(bytes, 0, words.end(0)));

    Tally tally = new Tally(words, 0, 1);
    assertThat(tally.lower).isEqualTo(WordClass.of(words, 0) == WordClass.LOWER ? 1 : 0);
    assertThat(tally.capital).isEqualTo(WordClass.of(words, 0) == WordClass.CAPITAL ? 1 : 0);
  }
}
