package org.mailjustify.words;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the searches in bytes to what strings and sets would say. */
class LookUpTest {
  @Property(seed = "31", tries = 500)
  void aVocabularyIsASet(
      @ForAll @Size(min = 1, max = 40)
          Set<@StringLength(min = 1, max = 3) @Chars({'a', 'A', 'b', 'é'}) String> members,
      @ForAll @StringLength(min = 1, max = 3) @Chars({'a', 'A', 'b', 'é'}) String word) {
    Vocabulary list = new Vocabulary("any: " + String.join(" ", members));

    assertThat(members).allMatch(list::contains);
    assertThat(list.contains(word)).isEqualTo(members.contains(word));
  }

  @Property(seed = "32", tries = 3000)
  void theShortCutToAVocabularyAgreesWithTheGeneralCase(
      @ForAll
          @StringLength(min = 1, max = 20)
          @Chars({'a', 'A', 'n', 'I', 't', '.', ':', '(', '_', '[', 'à', 'Я', '正'})
          String word,
      @ForAll @IntRange(min = 1, max = 20) int listedLength) {
    String listed = word.substring(0, Math.min(listedLength, word.length()));
    String bare = listed.toLowerCase(Locale.ROOT).replaceAll("[.:(_]", "");
    Vocabulary list = new Vocabulary("any: x " + bare);
    Words words = wordsOf(word);

    assertThat(list.has(words, 0)).isEqualTo(list.hasAny(words, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"grammar", "salutations", "hellos", "farewells", "secrecy", "banner"})
  void everyListedWordIsFoundWithACapitalAndPunctuation(String name) {
    Vocabulary list = Vocabulary.named(name);

    assertThat(list.words())
        .isNotEmpty()
        .allMatch(word -> list.has(wordsOf(capitalised(word) + ","), 0))
        .allMatch(word -> list.has(wordsOf("«*" + word + "!*»"), 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"iyi", "İyi", "İYİ", "Sayın", "SAYIN"})
  void turkishIsFoundInEitherCase(String word) {
    assertThat(new Vocabulary("tr: iyi sayın").has(wordsOf(word), 0)).isTrue();
  }

  @Test
  void everyLineOfTheFileIsAHeadingACommentOrTheWordsOfALanguage() {
    String file = new String(Unicode.resource("vocabulary.txt"), UTF_8);

    assertThat(file.lines())
        .allMatch(line -> line.matches("|#.*|\\[[a-z-]+]|(any|[a-z]{2,3}):( \\S+)+"));
  }

  @Property(seed = "33", tries = 1000)
  void searchingEightBytesAtATimeFindsWhatAStringDoes(
      @ForAll @StringLength(max = 30) @Chars({'a', ';', '9', ':'}) String text,
      @ForAll @IntRange(max = 30) int from,
      @ForAll @IntRange(max = 30) int length) {
    int to = Math.min(text.length(), from + length);
    int found = text.substring(0, to).indexOf(':', from);

    assertThat(wordsOf(text).find(':', Math.min(from, to), to)).isEqualTo(found < 0 ? to : found);
  }

  private static String capitalised(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  private static Words wordsOf(String line) {
    byte[] bytes = line.getBytes(UTF_8);
    Words words = new Words();
    words.reset(bytes);
    words.readLine(0, bytes.length);
    return words;
  }
}
