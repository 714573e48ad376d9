package org.mailjustify;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mailjustify.mime.FieldName;
import org.mailjustify.mime.Header;
import org.mailjustify.mime.Reason;
import org.mailjustify.settings.Envelope;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Settings;
import org.mailjustify.settings.Settings.Treatment;

/** The mail that the administrator or the sender has chosen to leave alone. */
final class Exemptions {
  private Exemptions() {}

  static Optional<Reason> of(
      Settings settings, int size, Header header, @Nullable Envelope envelope) {
    if (!settings.get(Settings.ENABLED)) {
      return Optional.of(Reason.DISABLED);
    }
    if (size > settings.get(Settings.MAX_MESSAGE_SIZE)) {
      return Optional.of(Reason.TOO_LARGE);
    }
    if (header.keywords(FieldName.X_JUSTIFY).contains("off")) {
      return Optional.of(Reason.OPTED_OUT);
    }
    if (skips(settings, Settings.REPLIES) && isReply(header)) {
      return Optional.of(Reason.REPLY);
    }
    if (skips(settings, Settings.LIST_MAIL) && isListMail(header)) {
      return Optional.of(Reason.LIST_MAIL);
    }
    if (skips(settings, Settings.AUTOMATIC_MAIL) && isAutomatic(header, envelope)) {
      return Optional.of(Reason.AUTOMATIC_MAIL);
    }
    return Optional.empty();
  }

  private static boolean skips(Settings settings, Setting<Treatment> kind) {
    return settings.get(kind) == Treatment.SKIP;
  }

  /** RFC 5322 section 3.6.4. */
  private static boolean isReply(Header header) {
    return header.has(FieldName.IN_REPLY_TO) || header.has(FieldName.REFERENCES);
  }

  /** RFC 2919 and RFC 2369. */
  private static boolean isListMail(Header header) {
    return header.has(FieldName.LIST_ID)
        || header.has(FieldName.LIST_POST)
        || header.has(FieldName.LIST_UNSUBSCRIBE)
        || header.keywords(FieldName.PRECEDENCE).contains("list");
  }

  /** RFC 3834 section 5. In stored mail, Return-Path is what is left of the envelope's sender. */
  private static boolean isAutomatic(Header header, @Nullable Envelope envelope) {
    List<String> precedence = header.keywords(FieldName.PRECEDENCE);
    boolean nullSender =
        envelope == null
            ? header.values(FieldName.RETURN_PATH).contains("<>")
            : envelope.sender().isEmpty();
    return nullSender
        || !List.of("no").containsAll(header.keywords(FieldName.AUTO_SUBMITTED))
        || precedence.contains("bulk")
        || precedence.contains("junk")
        || precedence.contains("auto_reply");
  }
}
