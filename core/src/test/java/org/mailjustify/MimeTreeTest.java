package org.mailjustify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.Mail.HEAD;
import static org.mailjustify.Mail.PROSE;
import static org.mailjustify.Mail.base64;
import static org.mailjustify.Mail.bytes;
import static org.mailjustify.Mail.in;
import static org.mailjustify.Mail.justifier;
import static org.mailjustify.Mail.multipart;
import static org.mailjustify.Mail.parsed;
import static org.mailjustify.Mail.part;
import static org.mailjustify.Mail.quotedPrintable;
import static org.mailjustify.Mail.string;
import static org.mailjustify.Mail.words;

import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.ContentType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.james.mime4j.dom.Entity;
import org.apache.james.mime4j.dom.SingleBody;
import org.apache.james.mime4j.message.DefaultMessageBuilder;
import org.apache.james.mime4j.stream.MimeConfig;
import org.mailjustify.mime.Reason;

/** Jakarta Mail and mime4j read the same tree and the same words before and after, as we do. */
class MimeTreeTest {
  private static final List<String> WORDS =
      words(PROSE + " From --b0 --b0-- --=_1 . level=41 = café größer déjà " + "é".repeat(90));
  private static final List<String> CHARSETS = List.of("utf-8", "iso-8859-1", "gb18030", "utf-16");
  private static final List<List<String>> SETTINGS =
      List.of(
          List.of("width=40"),
          List.of("width=8", "paragraphs=all", "last-line=justify"),
          List.of("width=30", "paragraphs=all", "style=cubic"),
          List.of("width=998", "paragraphs=all"));

  @Property(tries = 400, seed = "2045")
  void otherReadersSeeNoDifference(@ForAll Random random) throws Exception {
    String before = HEAD + entity(random, 0);
    before = random.nextBoolean() ? before : before.replace("\n", "\r\n");
    String[] settings = pick(random, SETTINGS).toArray(String[]::new);
    Explanation explanation = justifier(settings).explain(bytes(before));
    assertThat(explanation.parts())
        .map(Explanation.Part::reason)
        .isSubsetOf(
            Reason.JUSTIFIED, Reason.NOTHING_TO_CHANGE, Reason.NOT_PLAIN_TEXT, Reason.ATTACHMENT);
    String after = string(explanation.outcome().message());

    List<String> reading = readByJakarta(parsed(before), "");
    assertThat(readByJakarta(parsed(after), "")).isEqualTo(reading);
    assertThat(readByMime4j(before)).isEqualTo(reading);
    assertThat(readByMime4j(after)).isEqualTo(reading);
    assertThat(explanation.parts())
        .map(part -> part.path() + " " + part.type())
        .isEqualTo(reading.stream().map(leaf -> leaf.substring(0, leaf.indexOf(':'))).toList());
    assertThat(string(justifier(settings).justify(bytes(after)).message())).isEqualTo(after);
  }

  private static String entity(Random random, int depth) {
    if (depth < 4 && random.nextInt(4) < (depth == 0 ? 3 : 1)) {
      String[] parts = new String[1 + random.nextInt(4)];
      for (int i = 0; i < parts.length; i++) {
        parts[i] = entity(random, depth + 1);
      }
      String boundary = pick(random, List.of("b" + depth, "=_" + depth));
      String subtype = pick(random, List.of("mixed", "alternative", "related"));
      return multipart(subtype, boundary, parts) + pick(random, List.of("", "An epilogue.\n"));
    }
    String charset = pick(random, CHARSETS);
    String type =
        pick(random, List.of("text/plain", "TEXT/Plain", "text/html", "text/plain; name=a"));
    type += "; charset=" + charset;
    String content = in(charset, text(random));
    return switch (charset.equals("utf-16") ? 0 : random.nextInt(3)) {
      case 0 -> part(type, "base64", base64(content) + "\n");
      case 1 -> part(type, "quoted-printable", quotedPrintable(content).replace("\n-", "\n=2D"));
      default -> part(type, "8bit", content);
    };
  }

  /** Each line starts with a harmless word, so only a new line break can expose a boundary. */
  private static String text(Random random) {
    StringBuilder text = new StringBuilder("So");
    for (int count = random.nextInt(300); count > 0; count--) {
      int gap = random.nextInt(40);
      text.append(gap == 0 ? "\n\nSo " : gap < 4 ? "\nand " : " ").append(pick(random, WORDS));
    }
    return text + pick(random, List.of("", "\n", "\n\n-- \nAnn\n"));
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> readByJakarta(Part part, String path) throws Exception {
    if (!part.isMimeType("multipart/*")) {
      ContentType type = new ContentType(part.getContentType());
      return leaf(path, type.getBaseType(), type.getParameter("charset"), part.getInputStream());
    }
    Multipart multipart = (Multipart) part.getContent();
    List<String> leaves = new ArrayList<>();
    for (int i = 0; i < multipart.getCount(); i++) {
      leaves.addAll(readByJakarta(multipart.getBodyPart(i), path + "." + (i + 1)));
    }
    return leaves;
  }

  private static List<String> readByMime4j(String message) throws IOException {
    DefaultMessageBuilder builder = new DefaultMessageBuilder();
    builder.setMimeEntityConfig(MimeConfig.PERMISSIVE);
    return readByMime4j(builder.parseMessage(new ByteArrayInputStream(bytes(message))), "");
  }

  private static List<String> readByMime4j(Entity entity, String path) throws IOException {
    if (entity.getBody() instanceof SingleBody body) {
      return leaf(path, entity.getMimeType(), entity.getCharset(), body.getInputStream());
    }
    List<Entity> parts = ((org.apache.james.mime4j.dom.Multipart) entity.getBody()).getBodyParts();
    List<String> leaves = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      leaves.addAll(readByMime4j(parts.get(i), path + "." + (i + 1)));
    }
    return leaves;
  }

  private static List<String> leaf(String path, String type, String charset, InputStream content)
      throws IOException {
    String number = path.isEmpty() ? "1" : path.substring(1);
    String text = new String(content.readAllBytes(), charset);
    return List.of(number + " " + type.toLowerCase(Locale.ROOT) + ": " + charset + words(text));
  }
}
