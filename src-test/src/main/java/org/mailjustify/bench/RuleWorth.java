package org.mailjustify.bench;

import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.ContentType;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.html.breaks.HtmlLineEnds;
import org.mailjustify.prose.Rules;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.Format;
import org.mailjustify.text.Rule;
import org.mailjustify.text.TextDocument;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.TextOptions;
import org.mailjustify.text.TypedBreaks;
import org.mailjustify.typeset.DocumentJustifier;

/** Switches off each rule of judgement alone, and counts the messages whose text then changes. */
public final class RuleWorth {
  private static final Session SESSION = Session.getInstance(new Properties());

  /** What one rule has done so far. */
  private static final class Score {
    final String rule;
    int decided;
    int changed;
    String example = "";

    Score(String rule) {
      this.rule = rule;
    }
  }

  private final List<Score> scores =
      Rules.optional().stream().map(Rule::name).map(Score::new).toList();
  private int tried;
  private int passedOver;

  RuleWorth() {}

  /** Takes folders that have one message to a file. */
  public static void main(String[] folders) throws IOException {
    if (folders.length == 0 || !Stream.of(folders).map(Path::of).allMatch(Files::isDirectory)) {
      System.err.println("usage: rules FOLDER..., each with one message to a file");
      System.exit(2);
    }
    RuleWorth worth = new RuleWorth();
    for (String folder : folders) {
      worth.tryAll(Path.of(folder));
    }
    worth.print(System.out);
  }

  void tryAll(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(Files::isRegularFile).sorted().toList();
    }
    for (Path file : files) {
      try (InputStream in = Files.newInputStream(file)) {
        tryOne(new MimeMessage(SESSION, in), folder.relativize(file).toString());
      } catch (MessagingException | IOException e) {
        passedOver++;
      }
    }
  }

  void print(PrintStream out) {
    out.printf("%d messages; %d more have no plain text that can be read%n", tried, passedOver);
    out.printf("%-16s %8s %8s  %s%n", "rule", "decides", "changes", "such as");
    for (Score score : scores) {
      out.printf("%-16s %8d %8d  %s%n", score.rule, score.decided, score.changed, score.example);
    }
  }

  private void tryOne(MimeMessage message, String name) throws MessagingException, IOException {
    Part plain = first("text/plain", message);
    if (plain == null || !(plain.getContent() instanceof String text)) {
      passedOver++;
      return;
    }
    ContentType type = new ContentType(plain.getContentType());
    boolean flowed = "flowed".equalsIgnoreCase(type.getParameter("format"));
    boolean delsp = "yes".equalsIgnoreCase(type.getParameter("delsp"));
    Format format = !flowed ? Format.FIXED : delsp ? Format.FLOWED_DELSP : Format.FLOWED;
    Part html = first("text/html", message);
    Bytes source = Bytes.utf8(html != null && html.getContent() instanceof String s ? s : "");
    TypedBreaks typed = new HtmlLineEnds(source.array, source.from, source.to);

    TextDocument all = read(text, format, typed, "");
    Set<String> deciding = rulesIn(all);
    tried++;
    for (Score score : scores) {
      score.decided += deciding.contains(score.rule) ? 1 : 0;
      if (!read(text, format, typed, score.rule).justified().sameAs(all.justified())) {
        score.example = score.changed++ == 0 ? name : score.example;
      }
    }
  }

  private static TextDocument read(String text, Format format, TypedBreaks typed, String without) {
    TextOptions options =
        TextOptions.of(Settings.DEFAULTS, format, typed, without.isEmpty(), without);
    return DocumentJustifier.justify(Bytes.utf8(text), options, Buffer.LARGEST_ARRAY);
  }

  private static Set<String> rulesIn(TextDocument document) {
    return document.blocks().stream()
        .flatMap(block -> block.lines().stream())
        .map(TextLine::decisions)
        .flatMap(line -> Stream.<@Nullable Rule<?, ?>>of(line.breakRule, line.kindRule))
        .filter(Objects::nonNull)
        .map(Rule::name)
        .collect(Collectors.toSet());
  }

  private static @Nullable Part first(String type, Part part)
      throws MessagingException, IOException {
    if (part.isMimeType("multipart/*") && part.getContent() instanceof Multipart parts) {
      for (int i = 0; i < parts.getCount(); i++) {
        Part found = first(type, parts.getBodyPart(i));
        if (found != null) {
          return found;
        }
      }
    }
    return part.isMimeType(type) && !Part.ATTACHMENT.equalsIgnoreCase(part.getDisposition())
        ? part
        : null;
  }
}
