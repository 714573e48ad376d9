package org.mailjustify.thunderbird;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mailjustify.Justifier;
import org.mailjustify.Outcome;
import org.mailjustify.mime.Reason;
import org.mailjustify.settings.Settings;

/**
 * Takes a composer's text to the core. It goes as the body of a small message, and so gets the
 * run-time check, and is left alone if it is a patch or is signed.
 */
final class ComposedText {
  /** Editors and mail programs wrap at no more than this, so a longer line was never wrapped. */
  private static final int WIDEST_WRAPPED_LINE = 80;

  private ComposedText() {}

  static Answer justify(Question question, Settings configured) {
    Settings settings =
        configured
            .overriddenBy(question.chosen())
            .with(Settings.RESULT_HEADER, "false")
            .with(Settings.HTML_PARTS, question.html() ? "justify" : "keep");
    return question.html()
        ? inPart("html", question.text(), settings)
        : withinWrap(question, settings);
  }

  /** Narrows the layout until Thunderbird would break none of our lines. */
  private static Answer withinWrap(Question question, Settings settings) {
    WrapLength wrap = new WrapLength(question.wrap());
    int width = wrap.limit(settings.get(Settings.WIDTH));
    while (true) {
      Answer result = plain(question, settings.with(Settings.WIDTH, String.valueOf(width)));
      int excess = wrap.excess(linesOnlyIn(result.text(), question.text()));
      if (excess == 0) {
        return result;
      }
      width -= Math.min(excess, width / 8 + 1);
      if (width < question.wrap() / 2) {
        return Answer.failure("wrapped", "Thunderbird would wrap the justified lines again.");
      }
    }
  }

  /**
   * Who types a paragraph as one line leaves the wrapping to the composer, and means each break. A
   * text without such a paragraph was wrapped elsewhere, and its lines may be joined. So may those
   * that we have made.
   */
  private static Answer plain(Question question, Settings settings) {
    String typed = question.typed() == null ? question.text() : question.typed();
    if (!settings.has(Settings.JOINING)) {
      Answer unjoined = inPart("plain", typed, settings.with(Settings.JOINING, "never"));
      if (unjoined.text() != null
          && linesOnlyIn(typed, unjoined.text()).stream().anyMatch(ComposedText::wasNeverWrapped)) {
        return question.typed() == null ? unjoined : keeping(typed, question.text(), settings);
      }
    }
    return inPart("plain", question.text(), settings);
  }

  /** The core learns which breaks were typed from an HTML alternative, so we give it one. */
  private static Answer keeping(String typed, String text, Settings settings) {
    String boundary = UUID.randomUUID().toString();
    String before =
        ("Content-Type: multipart/alternative; boundary=" + boundary + "\n\n")
            + ("--" + boundary + "\n" + header("plain"));
    String html = "<pre>" + typed.replace("&", "&amp;").replace("<", "&lt;");
    String after = "\n--" + boundary + "\n" + header("html") + html + "\n--" + boundary + "--\n";
    return inMessage(before, text, after, settings);
  }

  private static boolean wasNeverWrapped(String line) {
    return line.codePointCount(0, line.length()) > WIDEST_WRAPPED_LINE;
  }

  private static List<String> linesOnlyIn(@Nullable String text, String other) {
    Set<String> others = other.lines().collect(Collectors.toSet());
    return text == null ? List.of() : text.lines().filter(line -> !others.contains(line)).toList();
  }

  private static Answer inPart(String subtype, String text, Settings settings) {
    return inMessage(header(subtype), text, "", settings);
  }

  /** As binary, no line is too long, so the body never gains an encoding. */
  private static String header(String subtype) {
    return "Content-Type: text/"
        + subtype
        + "; charset=utf-8\nContent-Transfer-Encoding: binary\n\n";
  }

  private static Answer inMessage(String before, String text, String after, Settings settings) {
    String head = "MIME-Version: 1.0\n" + before;
    String message = head + text + after;
    Outcome outcome = Justifier.of(settings).justify(message.getBytes(UTF_8));
    if (outcome.status() == Outcome.Status.DRY_RUN) {
      return Answer.unchanged("The setting dry-run is true.");
    }
    String result = new String(outcome.message(), UTF_8);
    Reason reason = result.startsWith(head) ? outcome.reason() : Reason.CHECK_FAILED;
    return switch (reason) {
      case JUSTIFIED ->
          new Answer(
              reason.description(),
              result.substring(head.length(), result.length() - after.length()),
              null);
      case NOTHING_TO_CHANGE, DISABLED, PATCH -> Answer.unchanged(reason.description());
      case SIGNED, ENCRYPTED -> Answer.unchanged("The text is signed or encrypted already.");
      default -> Answer.failure(reason.label(), reason.description());
    };
  }
}
