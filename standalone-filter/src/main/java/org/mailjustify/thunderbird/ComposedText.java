package org.mailjustify.thunderbird;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Set;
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
  private static final int WIDEST_MARGIN = 80;

  private ComposedText() {}

  static Answer justify(Question question, Settings configured) {
    Settings settings =
        configured
            .overriddenBy(question.chosen())
            .with(Settings.RESULT_HEADER, "false")
            .with(Settings.HTML_PARTS, question.html() ? "justify" : "keep");
    return question.html()
        ? asMessage("html", question.text(), settings)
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
   * text without such a paragraph was wrapped elsewhere, or by us, and its lines may be joined.
   */
  private static Answer plain(Question question, Settings settings) {
    String text = question.text();
    if (!question.laidOut() && !settings.has(Settings.JOINING)) {
      Answer typed = asMessage("plain", text, settings.with(Settings.JOINING, "never"));
      if (typed.text() != null
          && linesOnlyIn(text, typed.text()).stream().anyMatch(ComposedText::wasNeverWrapped)) {
        return typed;
      }
    }
    return asMessage("plain", text, settings);
  }

  private static boolean wasNeverWrapped(String line) {
    return line.codePointCount(0, line.length()) > WIDEST_MARGIN;
  }

  private static List<String> linesOnlyIn(@Nullable String text, String other) {
    Set<String> others = other.lines().collect(Collectors.toSet());
    return text == null ? List.of() : text.lines().filter(line -> !others.contains(line)).toList();
  }

  private static Answer asMessage(String subtype, String text, Settings settings) {
    // As binary, no line is too long, so the body never gains an encoding.
    String header =
        ("MIME-Version: 1.0\nContent-Type: text/" + subtype + "; charset=utf-8\n")
            + "Content-Transfer-Encoding: binary\n\n";
    Outcome outcome = Justifier.of(settings).justify((header + text).getBytes(UTF_8));
    if (outcome.status() == Outcome.Status.DRY_RUN) {
      return Answer.unchanged("The setting dry-run is true.");
    }
    Reason reason = outcome.headerEdits().isEmpty() ? outcome.reason() : Reason.CHECK_FAILED;
    return switch (reason) {
      case JUSTIFIED -> new Answer(reason.description(), bodyOf(outcome), null);
      case NOTHING_TO_CHANGE, DISABLED, PATCH -> Answer.unchanged(reason.description());
      case SIGNED, ENCRYPTED -> Answer.unchanged("The text is signed or encrypted already.");
      default -> Answer.failure(reason.label(), reason.description());
    };
  }

  private static String bodyOf(Outcome outcome) {
    byte[] message = outcome.message();
    return new String(message, outcome.bodyOffset(), message.length - outcome.bodyOffset(), UTF_8);
  }
}
