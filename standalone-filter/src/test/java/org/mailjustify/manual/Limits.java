package org.mailjustify.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The reference's section on limits. Each figure is read from the constant that enforces it, which
 * stays private to its class.
 */
final class Limits {
  private static final String SECTION =
      """
      Past a limit the message goes on untouched; past one on HTML, that part does. Below them, time and memory grow in step with size.

      | what | limit | past it |
      |---|---|---|
      | nested multiparts | {MessageLimits.DEPTH} | `too-deep` |
      | parts | {MessageLimits.PARTS} | `too-many-parts` |
      | all headers together | {MessageLimits.HEADER_BYTES bytes} | `too-many-headers` |
      | growth | the message's size and {BodyRewriter.GROWTH_OF_ANY_INPUT bytes} | `too-much-growth` |
      | an encoded HTML part | {Restyling.LARGEST bytes} | `html-too-large` |
      | its tags and attributes | {BoundedParser.ITEMS_OF_ANY_DOCUMENT} and one for every {BoundedParser.CHARS_PER_FURTHER_ITEM} characters, up to {BoundedParser.MOST_ITEMS} | `html-too-large` |
      | one tag | a name of {BoundedParser.LONGEST_NAME} characters, and {BoundedParser.MOST_ATTRIBUTES} attributes | `html-too-large` |
      | its nested elements | {Outline.DEPTH} | `html-too-deep` |
      | added HTML, and its text | {BodyRewriter.LONGEST_LETTER bytes} | justified without |
      | HTML read for its line breaks | {HtmlLineEnds.LONGEST bytes} | the rest is ignored |
      | a header or piece of body in the milter | {Packet.LARGEST bytes} | `too-many-headers`, `too-large` |
      | recipients in the milter, with rules | {MilterMessage.MOST_RECIPIENTS}, of {MilterMessage.LONGEST_ADDRESS} characters | `envelope-too-large` |

      The relay answers 500 to a command over {SmtpCommand.LONGEST} bytes or an `AUTH` response over {SmtpCommand.LONGEST_RESPONSE}, and \
      hangs up after refusing {SmtpSession.MOST_ERRORS} commands between messages. A message's lines and words have no limit.
      """;

  private static final Pattern CONSTANT = Pattern.compile("\\{(\\w+)\\.(\\w+)( bytes)?}");

  private Limits() {}

  static String section() throws IOException, ReflectiveOperationException {
    List<Path> sources = Repository.files();
    StringBuilder text = new StringBuilder();
    Matcher constant = CONSTANT.matcher(SECTION);
    while (constant.find()) {
      Field field = classNamed(constant.group(1), sources).getDeclaredField(constant.group(2));
      field.setAccessible(true);
      long value = field.getLong(null);
      constant.appendReplacement(text, constant.group(3) == null ? count(value) : size(value));
    }
    return constant.appendTail(text).toString();
  }

  /** No two classes share a name, so one may move without a change here. */
  private static Class<?> classNamed(String name, List<Path> sources)
      throws ClassNotFoundException {
    List<String> found =
        sources.stream()
            .filter(file -> file.endsWith(name + ".java"))
            .map(file -> file.toString().replaceAll("[/\\\\]", "."))
            .map(file -> file.replaceAll(".*\\.java\\.|\\.java$", ""))
            .toList();
    assertThat(found).as("the class %s, whose limit the reference gives", name).hasSize(1);
    return Class.forName(found.get(0));
  }

  private static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  private static String size(long bytes) {
    if (bytes % (1 << 20) == 0) {
      return count(bytes >> 20) + " MiB";
    }
    return bytes % (1 << 10) == 0 ? count(bytes >> 10) + " KiB" : count(bytes) + " bytes";
  }
}
