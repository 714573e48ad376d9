package org.mailjustify.mime.codec;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the charset labels of real mail mean, which is often more than they say. */
final class CharsetLabels {
  /**
   * Every name that Java knows, in lower case. Java is slow to find that it lacks a charset, and a
   * message may name thousands. So from the first such name on, this is asked first.
   */
  private static volatile @Nullable Set<String> knownNames;

  private CharsetLabels() {}

  /**
   * The charsets to try for a label, in order; none if it is unknown. Programs put the name of a
   * standard on text in a vendor's superset of it, and readers have long followed them.
   */
  static List<Charset> candidates(String label) {
    String name = javaName(label.strip().toLowerCase(Locale.ROOT));
    List<Charset> candidates = new ArrayList<>();
    if (isUsable(name)) {
      for (String member : family(Charset.forName(name).name())) {
        if (isUsable(member)) {
          candidates.add(Charset.forName(member));
        }
      }
    }
    return candidates;
  }

  private static String javaName(String label) {
    return switch (label) {
      case "", "unknown-8bit" -> "us-ascii"; // RFC 2045 section 5.2, RFC 1428
      case "latin-1", "iso88591", "iso_8859_1" -> "iso-8859-1";
      case "iso-8859-6-i", "iso-8859-6-e" -> "iso-8859-6"; // RFC 1556
      case "iso-8859-8-i", "iso-8859-8-e" -> "iso-8859-8";
      case "cp-850" -> "ibm850";
      case "koi8r" -> "koi8-r";
      case "koi8-ru" -> "koi8-u";
      case "macintosh", "mac", "x-mac-roman" -> "x-macroman";
      case "x-mac-cyrillic" -> "x-maccyrillic";
      case "x-mac-ce" -> "x-maccentraleurope";
      case "cp874" -> "x-windows-874";
      case "cp932" -> "windows-31j";
      case "cp949", "uhc", "ks_c_5601-1989" -> "euc-kr";
      case "cp950", "x-x-big5", "cn-big5" -> "big5";
      case "x-gbk", "gb_2312-80", "csgb2312", "chinese" -> "gbk";
      case "ucs-2" -> "utf-16";
      default -> windowsName(label);
    };
  }

  private static String windowsName(String label) {
    for (String prefix : List.of("x-cp", "cp-", "win-", "windows")) {
      if (label.startsWith(prefix + "125")) {
        return "windows-" + label.substring(prefix.length());
      }
    }
    return label;
  }

  private static List<String> family(String name) {
    return switch (name) {
      case "ISO-8859-1", "windows-1252" -> List.of("windows-1252", "ISO-8859-1");
      case "ISO-8859-9" -> List.of("windows-1254", name);
      case "TIS-620", "x-iso-8859-11" -> List.of(name, "x-windows-874");
      case "GB2312", "GBK" -> List.of("GBK", "GB18030", "x-mswin-936");
      case "Big5" -> List.of(name, "x-windows-950", "Big5-HKSCS");
      case "EUC-KR" -> List.of(name, "x-windows-949");
      case "Shift_JIS" -> List.of(name, "windows-31j");
      case "EUC-JP" -> List.of(name, "x-eucJP-Open");
      case "ISO-2022-JP" -> List.of(name, "ISO-2022-JP-2", "x-windows-iso2022jp");
      // The round trip picks the byte order: it fails unless the mark is the one written back.
      case "UTF-16" -> List.of("x-UTF-16LE-BOM", "UTF-16BE");
      case "UTF-32" -> List.of("X-UTF-32LE-BOM", "X-UTF-32BE-BOM", "UTF-32BE");
      default -> List.of(name);
    };
  }

  private static boolean isUsable(String name) {
    Set<String> known = knownNames;
    if (known != null && !known.contains(name.toLowerCase(Locale.ROOT))) {
      return false;
    }
    try {
      return Charset.forName(name).canEncode();
    } catch (IllegalArgumentException e) {
      knownNames = known != null ? known : allNames();
      return false;
    }
  }

  private static Set<String> allNames() {
    return Charset.availableCharsets().values().stream()
        .flatMap(charset -> Stream.concat(Stream.of(charset.name()), charset.aliases().stream()))
        .map(name -> name.toLowerCase(Locale.ROOT))
        .collect(Collectors.toUnmodifiableSet());
  }
}
