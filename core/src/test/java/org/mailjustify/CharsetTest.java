package org.mailjustify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.Mail.PROSE;
import static org.mailjustify.Mail.assertLeftAlone;
import static org.mailjustify.Mail.base64;
import static org.mailjustify.Mail.decoded;
import static org.mailjustify.Mail.in;
import static org.mailjustify.Mail.justifiedText;
import static org.mailjustify.Mail.plain;
import static org.mailjustify.Mail.quotedPrintable;
import static org.mailjustify.Mail.rewritten;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mailjustify.mime.Reason;

/** Letters and labels stay, whatever the label claims. */
class CharsetTest {
  private static final String BOM = "\ufeff";

  /** Prose with some foreign letters in it. */
  private static String with(String word) {
    return PROSE.replace("garden", word) + "\n";
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-2, ISO-8859-2, Łódź",
    "koi8-r, KOI8-R, сад",
    "win-1251, windows-1251, сад",
    "latin1, ISO-8859-1, café",
    "iso-8859-8-i, ISO-8859-8, גן",
    "macintosh, x-MacRoman, café",
    "utf8, UTF-8, café",
    "Shift_JIS, Shift_JIS, 表示",
    "euc-jp, EUC-JP, 東京",
    "ISO-2022-JP, ISO-2022-JP, 東京",
    "ISO-2022-KR, ISO-2022-KR, 정원",
    "big5, Big5, 花園",
    // A vendor's superset under the standard's name
    "iso-8859-1, windows-1252, “garden”",
    "gb2312, GBK, 朱镕基",
    "shift_jis, windows-31j, ①",
    "ks_c_5601-1987, x-windows-949, 똠방",
    // Wrong labels, and none
    "us-ascii, UTF-8, café",
    "iso-8859-1, UTF-8, voilà",
    "us-ascii, windows-1252, café’s",
    "'', UTF-8, 東京",
    "'', ISO-8859-1, größer",
    "unknown-8bit, ISO-8859-1, café",
  })
  void textIsJustifiedInItsOwnCharset(String label, String actual, String word) throws Exception {
    String parameter = label.isEmpty() ? "" : "; charset=" + label;
    String text = in(actual, with(word));
    String expected = in(actual, justifiedText(with(word)));
    assertThat(rewritten(plain(parameter, "8bit", text), "result-header=false"))
        .isEqualTo(plain(parameter, "8bit", expected));
    assertThat(decoded(rewritten(plain(parameter, "base64", base64(text))))).isEqualTo(expected);
    assertThat(decoded(rewritten(plain(parameter, "quoted-printable", quotedPrintable(text)))))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "utf-8, UTF-8, true",
    "koi8-r, UTF-8, true",
    "utf-16, UTF-16LE, true",
    "utf-16, UTF-16BE, true",
    "utf-16, UTF-16BE, false",
    "utf-16le, UTF-16LE, false",
    "utf-16le, UTF-16LE, true",
    "utf-32, UTF-32LE, true",
    "utf-32, UTF-32BE, true",
  })
  void byteOrderAndItsMarkStay(String label, String actual, boolean marked) throws Exception {
    String mark = marked ? BOM : "";
    String text = with("сад").replace("\n", "\r\n");
    String result =
        rewritten(plain("; charset=" + label, "base64", base64(in(actual, mark + text))));
    assertThat(decoded(result)).isEqualTo(in(actual, mark + justifiedText(text)));
  }

  @ParameterizedTest
  @CsvSource({
    "utf-8, ISO-8859-1, café, WRONG_CHARSET",
    "'', ISO-8859-1, cafÃ© café, WRONG_CHARSET",
    "'', KOI8-R, яблоня, WRONG_CHARSET",
    "'', ISO-2022-JP, 東京, WRONG_CHARSET",
    "iso-2022-jp, UTF-8, 東京, WRONG_CHARSET",
    "x-no-such, UTF-8, café, UNKNOWN_CHARSET",
    "*?, UTF-8, garden, UNKNOWN_CHARSET",
    "utf-7, US-ASCII, caf+AOk-, UNKNOWN_CHARSET",
    "utf-16, UTF-16, garden, BINARY",
  })
  void textInDoubtIsLeft(String label, String actual, String word, Reason reason) {
    assertLeftAlone(plain("; charset=\"" + label + "\"", "8bit", in(actual, with(word))), reason);
  }

  @Test
  void shiftsThatWouldNotComeBackAreLeft() {
    String needless = "\u001b(B" + in("ISO-2022-JP", with("東京"));
    assertLeftAlone(plain("; charset=iso-2022-jp", "7bit", needless), Reason.WRONG_CHARSET);
  }
}
