package org.mailjustify.settings;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the tags of BCP 47, such as {@code de} and {@code pt-BR}. */
public final class LanguageTag {
  /**
   * RFC 5646 section 2.1: language, script, region, variants, and extensions or private use. A few
   * languages have members, as in {@code zh-yue}.
   */
  private static final Pattern FORM =
      Pattern.compile(
          "([a-z]{2,3}|(ar|kok|lv|ms|sgn|sw|uz|zh)-[a-z]{3})(-[a-z]{4})?(-[a-z]{2}|-[0-9]{3})?"
              + "(-[a-z0-9]{5,8}|-[0-9][a-z0-9]{3})*(-[a-z0-9](-[a-z0-9]{1,8})+)?");

  private static final int LONGEST = 35;

  /** ISO 639-1. A country's code is the usual mistake: "dk" for "da", or "jp" for "ja". */
  private static final String TWO_LETTERS =
      " aa ab ae af ak am an ar as av ay az ba be bg bi bm bn bo br bs ca ce ch co cr cs cu cv cy"
          + " da de dv dz ee el en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho"
          + " hr ht hu hy hz ia id ie ig ii ik io is it iu ja jv ka kg ki kj kk kl km kn ko kr ks"
          + " ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my na nb nd ne ng"
          + " nl nn no nr nv ny oc oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg si"
          + " sk sl sm sn so sq sr ss st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk"
          + " ur uz ve vi vo wa wo xh yi yo za zh zu ";

  /** The same languages in ISO 639-2. One with a code of two letters has none of three (2.2.1). */
  private static final String TOO_LONG =
      " aar abk afr aka alb amh ara arg arm asm ava ave aym aze bak bam baq bel ben bih bis"
          + " bod bos bre bul bur cat ces cha che chi chu chv cor cos cre cym cze dan deu div dut"
          + " dzo ell eng epo est eus ewe fao fas fij fin fra fre fry ful geo ger gla gle glg glv"
          + " gre grn guj hat hau heb her hin hmo hrv hun hye ibo ice ido iii iku ile ina ind ipk"
          + " isl ita jav jpn kal kan kas kat kau kaz khm kik kin kir kom kon kor kua kur lao lat"
          + " lav lim lin lit ltz lub lug mac mah mal mao mar may mkd mlg mlt mol mon mri msa mya"
          + " nau nav nbl nde ndo nep nld nno nob nor nya oci oji ori orm oss pan per pli pol por"
          + " pus que roh ron rum run rus sag san sin slk slo slv sme smo sna snd som sot spa sqi"
          + " srd srp ssw sun swa swe tah tam tat tel tgk tgl tha tib tir ton tsn tso tuk tur twi"
          + " uig ukr urd uzb ven vie vol wel wln wol xho yid yor zha zho zul ";

  private LanguageTag() {}

  /** The tag with its language in lower case; nothing if the text is no tag. */
  public static Optional<String> parse(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (text.length() > LONGEST
        || !text.chars().allMatch(c -> c < 0x80)
        || !FORM.matcher(lower).matches()) {
      return Optional.empty();
    }
    String language = language(lower);
    String listed = " " + language + " ";
    boolean known =
        language.length() == 2 ? TWO_LETTERS.contains(listed) : !TOO_LONG.contains(listed);
    return known ? Optional.of(language + text.substring(language.length())) : Optional.empty();
  }

  /** A tag's first part: {@code pt} of {@code pt-BR}. */
  public static String language(String tag) {
    int dash = tag.indexOf('-');
    return dash < 0 ? tag : tag.substring(0, dash);
  }
}
