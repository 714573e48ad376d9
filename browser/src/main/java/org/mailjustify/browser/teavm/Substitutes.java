package org.mailjustify.browser.teavm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.helper.Regex;
import org.mailjustify.bytes.Bytes;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;
import org.teavm.jso.core.JSRegExp;
import org.teavm.jso.core.JSString;

/** Methods that TeaVM lacks, gives another meaning than the JDK, runs slowly or cannot compile. */
public final class Substitutes {
  /** The method's class. If the first parameter is of that class too, it is the receiver. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface Of {
    Class<?> value();
  }

  private Substitutes() {}

  /** TeaVM goes by the category alone, and so misses the ordinal marks of Spanish and Italian. */
  @Of(Character.class)
  public static boolean isLowerCase(int c) {
    return c < 0x80 ? c >= 'a' && c <= 'z' : has(c, "Lowercase");
  }

  @Of(Character.class)
  public static boolean isUpperCase(int c) {
    return c < 0x80 ? c >= 'A' && c <= 'Z' : has(c, "Uppercase");
  }

  /** TeaVM leaves out the vowel signs. */
  @Of(Character.class)
  public static boolean isAlphabetic(int c) {
    return c < 0x80 ? isLowerCase(c | ' ') : has(c, "Alphabetic");
  }

  @Of(Character.class)
  public static boolean isWhitespace(int c) {
    if (c < 0x80) {
      return (c >= '\t' && c <= '\r') || (c >= 0x1C && c <= ' ');
    }
    return c != 0xA0 && c != 0x2007 && c != 0x202F && Character.isSpaceChar(c);
  }

  /** The core asks this of each word, and its own way would make six BigInts. */
  @Of(Bytes.class)
  public static int bytesBefore(long highBits) {
    int low = Integer.numberOfTrailingZeros((int) highBits);
    int bits =
        low < Integer.SIZE ? low : low + Integer.numberOfTrailingZeros((int) (highBits >> low));
    return bits / Byte.SIZE;
  }

  /** TeaVM takes only the space for blank. */
  @Of(String.class)
  public static boolean isBlank(String text) {
    return text.stripLeading().isEmpty();
  }

  /** JavaScript would strip no-break spaces too. */
  @Of(String.class)
  public static String strip(String text) {
    return text.stripLeading().stripTrailing();
  }

  @Of(String.class)
  public static String stripLeading(String text) {
    int start = 0;
    while (start < text.length() && isWhitespace(text.charAt(start))) {
      start++;
    }
    return text.substring(start);
  }

  @Of(String.class)
  public static String stripTrailing(String text) {
    int end = text.length();
    while (end > 0 && isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }

  /** The core names only the root locale, which TeaVM would look up at each call. */
  @Of(String.class)
  public static String toLowerCase(String text, Locale root) {
    return JSString.valueOf(text).toLowerCase().stringValue();
  }

  @Of(String.class)
  public static Stream<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = start;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      lines.add(text.substring(start, end));
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
    return lines.stream();
  }

  /** TeaVM's stream counts a surrogate pair as two. */
  @Of(String.class)
  public static IntStream codePoints(String text) {
    int[] points = new int[text.codePointCount(0, text.length())];
    for (int i = 0, at = 0; i < points.length; at += Character.charCount(points[i++])) {
      points[i] = text.codePointAt(at);
    }
    return Arrays.stream(points);
  }

  /** TeaVM's UTF-8 is slow, and loses a surrogate pair that falls on the edge of its buffer. */
  @Of(Charset.class)
  public static CharBuffer decode(Charset charset, ByteBuffer bytes)
      throws CharacterCodingException {
    if (!charset.equals(UTF_8)) {
      return charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).decode(bytes);
    }
    int from = bytes.arrayOffset() + bytes.position();
    return CharBuffer.wrap(fromUtf8(bytes.array(), from, from + bytes.remaining()).toCharArray());
  }

  @Of(Charset.class)
  public static ByteBuffer encode(Charset charset, CharBuffer text)
      throws CharacterCodingException {
    if (!charset.equals(UTF_8)) {
      return charset.newEncoder().onUnmappableCharacter(CodingErrorAction.REPLACE).encode(text);
    }
    return ByteBuffer.wrap(toUtf8(text.toString()));
  }

  @Of(Pattern.class)
  public static Predicate<String> asPredicate(Pattern pattern) {
    return text -> pattern.matcher(text).find();
  }

  /** jsoup would look for another library of regular expressions, by reflection. */
  @Of(Regex.class)
  public static boolean hasRe2j() {
    return false;
  }

  @Of(Regex.class)
  public static Regex compile(String regex) {
    return Regex.fromPattern(Pattern.compile(regex));
  }

  @JSBody(
      params = {"bytes", "from", "to"},
      script =
          "return new TextDecoder('utf-8', {ignoreBOM: true}).decode(bytes.subarray(from, to));")
  private static native String fromUtf8(@JSByRef byte[] bytes, int from, int to);

  @JSBody(params = "text", script = "return new Int8Array(new TextEncoder().encode(text).buffer);")
  private static native @JSByRef byte[] toUtf8(String text);

  private static boolean has(int c, String property) {
    return Character.isValidCodePoint(c)
        && new JSRegExp("\\p{" + property + "}", "u").test(new String(Character.toChars(c)));
  }
}
