package org.mailjustify.language;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mailjustify.words.Scripts;

/**
 * A language, known by its commonest words. A word stands in every row that it is common in, since
 * only the words that two rows do not share can tell them apart. Many rows are here so that their
 * text is not taken for a neighbour's.
 */
enum LanguageProfile {
  EN(
      "the of and to a in is it i you that for on with as was be this have are not but at by from"
          + " or an my we they he she me so if can will do all no your has had what would there"),
  DE(
      "der die das und ist nicht ich sie es ein eine einen zu den dem des mit von für auf im in an"
          + " am wir auch sich dass als aber oder wie bei noch nach wird sind haben hat so was um du"
          + " er nur wenn zum zur werden kann aus uns mir ihnen bitte man da war"),
  FR(
      "le la les de des du un une et est en que qui ne pas je vous nous il elle pour dans sur avec"
          + " au aux ce cette mais ou à a y l d j qu n c s se me on par plus sont être votre si son"),
  ES(
      "el la los las de del un una y es en que no se por para con al lo su sus me mi te a o pero"
          + " como más si muy hay este esta está son he ha le yo ya cuando también todo sin puede"),
  IT(
      "il lo la i gli le di del della dei un una e è in che non si per con al alla a o ma come più"
          + " se sono ho ha mi ti ci da nel nella questo anche l ed essere cui delle su"),
  NL(
      "de het een en van in is dat die niet ik je we wij op te met voor zijn er aan ook als maar"
          + " om of bij naar dan nog wordt heb heeft u deze kan was ze worden dit uit zo wat"),
  PT(
      "o a os as de do da dos das um uma e é em no na que não se por para com ao mas como mais"
          + " eu você me seu sua foi são está este esta muito também ou isso tem ser pelo pela nos"),
  PL(
      "i w z na się nie to że do jest o a jak ale po co tak za od czy dla przez są być już tylko"
          + " ze by u oraz jeśli może mnie ten tym lub"),
  CS(
      "a v se na je že to s z o do k i u ale jak pro za by si jsem jsou být který které nebo jako"
          + " co od po tak už jen když ve při není také ze"),
  SK(
      "a v sa na je že to s z o do k i u ale ako pre za by si som sú byť ktorý ktoré alebo čo od"
          + " po tak už len keď vo pri nie aj zo"),
  SV(
      "och i att det som en på är av för med till den har de inte om ett jag vi du men så kan från"
          + " eller när ska var"),
  DA(
      "og i at det som en på er af for med til den har de ikke om et jeg vi du men så kan fra"
          + " eller når skal var der hvis efter mig noget blev hvad"),
  NO(
      "og i at det som en på er av for med til den har de ikke om et jeg vi du men så kan fra"
          + " eller når skal var å hvis etter meg noe ble hva ikkje ein eg"),
  FI("ja on ei se että oli hän kun mutta ovat tai jos myös niin kuin voi ole olen sen tämä joka"),
  HU("a az és hogy nem is egy van meg de ha csak már vagy ez azt még el ki mint volt kell"),
  RO(
      "și şi de la în a cu pe nu că o un din este să se pentru care mai ce sau sunt fost al ca"
          + " dar am lui le"),
  CA(
      "el la els les de del un una i és en que no es per amb al a o però com més si molt hi ha"
          + " aquest aquesta són l d s dels pot"),
  GL(
      "o a os as de do da dos das un unha e é en no na que non se por para con ao pero como máis"
          + " eu me seu súa foi son está este esta moi tamén ou iso ten ser polo pola nos"),
  AF(
      "die het n en van in is dat nie ek jy ons op te met vir sy aan ook as maar om of by na dan"
          + " nog word u kan was hulle dit uit wat sal"),
  HR("i u je se na da za su s o a od ne to ili ako će biti koji koja kao nije što iz sa po samo"),
  SL("in v je se na da za so s z o a od ne to ali če bo biti ki kot ni kar iz pa po tudi lahko"),
  TR("ve bir bu da de için ile çok ne ama daha gibi en o ben olarak var değil veya her mi"),
  RU(
      "и в не на я что с он а как это по но к у из за от о для вы мы так же все если или бы был"
          + " только при его может"),
  UK("і в не на я що з він а як це по але до у із за від для ви ми так та все якщо або б був й є"),
  BG("и в не на аз че с той а как това по но към у за от да се е са ще или като си ако при може"),
  SR("и у не на ја да са он а као то по али за од се је су ће или што из ако није"),
  EL("και το να η ο της του την με που σε για τα από δεν οι των είναι θα στο τον στην"),
  JA(""),
  KO("");

  /** Three slices of so many characters are enough to be sure by, however long the text. */
  private static final int SLICE = 300;

  private static final int LONGEST_WORD = 7;

  /** For each word, a bit for each row that has it. */
  private static final Map<String, Integer> ROWS = new HashMap<>();

  static {
    for (LanguageProfile tongue : values()) {
      for (String word : tongue.words.split(" ", -1)) {
        ROWS.put(word, ROWS.getOrDefault(word, 0) | tongue.bit());
      }
    }
  }

  private final String words;

  LanguageProfile(String words) {
    this.words = words;
  }

  /** The tag of a text's language; nothing when unsure, as of a few words or a mixture. */
  static Optional<String> of(String text) {
    String sample = sampleOf(text);
    int[] hits = new int[sample.length() / 2 + 1];
    int count = 0;
    Set<String> distinct = new HashSet<>();
    int letters = 0;
    int kana = 0;
    int hangul = 0;
    int start = 0;
    for (int i = 0; i <= sample.length(); i++) {
      char c = i < sample.length() ? sample.charAt(i) : ' ';
      if (Character.isLetter(c)) {
        letters++;
        kana += c >= '\u3041' && c <= '\u30ff' ? 1 : 0;
        hangul += c > 0xff && Scripts.isHangul(c) ? 1 : 0;
        continue;
      }
      if (i > start && i - start <= LONGEST_WORD && standsAlone(sample, start, i)) {
        String word = sample.substring(start, i).toLowerCase(Locale.ROOT);
        hits[count] = ROWS.getOrDefault(word, 0);
        if (hits[count] != 0) {
          count++;
          distinct.add(word);
        }
      }
      start = i + 1;
    }
    Optional<LanguageProfile> tongue =
        4 * kana > letters
            ? Optional.of(JA)
            : 2 * hangul > letters
                ? Optional.of(KO)
                : leader(Arrays.copyOf(hits, count), letters)
                    .filter(found -> found.isVariedIn(distinct));
    return tongue.map(found -> found.name().toLowerCase(Locale.ROOT));
  }

  /** Any language may share two or three short words with another, and use them often. */
  private boolean isVariedIn(Set<String> distinct) {
    int letters = 0;
    for (String word : distinct) {
      letters += (ROWS.getOrDefault(word, 0) & bit()) != 0 ? word.length() - 1 : 0;
    }
    return letters >= 7;
  }

  private static String sampleOf(String text) {
    int third = text.length() / 3;
    return third <= SLICE
        ? text
        : text.substring(0, SLICE)
            + text.substring(third, third + SLICE)
            + text.substring(2 * third, 2 * third + SLICE);
  }

  /** The pieces of an address or an identifier are no words. */
  private static boolean standsAlone(String text, int start, int end) {
    return (start == 0 || "./_-@=$".indexOf(text.charAt(start - 1)) < 0)
        && (end == text.length() || "/_-@=(".indexOf(text.charAt(end)) < 0);
  }

  /** The leader has one of its words for every 40 letters, and clearly beats every rival. */
  private static Optional<LanguageProfile> leader(int[] rows, int letters) {
    LanguageProfile best = EN;
    int most = 0;
    for (LanguageProfile tongue : values()) {
      int count = count(rows, tongue.bit(), 0);
      if (count > most) {
        best = tongue;
        most = count;
      }
    }
    for (LanguageProfile rival : values()) {
      int against = count(rows, rival.bit(), best.bit());
      if (rival != best && count(rows, best.bit(), rival.bit()) < 2 + 3 * against) {
        return Optional.empty();
      }
    }
    return most >= 4 && 40 * most >= letters ? Optional.of(best) : Optional.empty();
  }

  private static int count(int[] rows, int with, int without) {
    int count = 0;
    for (int row : rows) {
      count += (row & (with | without)) == with ? 1 : 0;
    }
    return count;
  }

  @SuppressWarnings("EnumOrdinal") // the bits never leave this class
  private int bit() {
    return 1 << ordinal();
  }
}
