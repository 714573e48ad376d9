package org.mailjustify.thunderbird;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mailjustify.Justifier;
import org.mailjustify.settings.Settings;

/** What the tests in Thunderbird share: above all one Thunderbird, which is slow to start. */
abstract class InThunderbird {
  static final String PROSE =
      "The library will close early on Friday, while the floor of the reading room is being"
          + " mended. Books that fall due on that day may be brought back on Monday, and there"
          + " will be no fine. We are sorry for the trouble, and hope to see you again next week.";

  static final String AT_72 =
      """
      The library  will  close  early  on  Friday,  while  the  floor  of  the
      reading  room  is  being  mended.  Books  that  fall  due  on  that  day
      may  be  brought  back  on  Monday,  and  there  will  be  no  fine.  We
      are sorry for the  trouble,  and  hope  to  see  you  again  next  week.""";

  static Thunderbird thunderbird;

  @RegisterExtension
  static final BeforeAllCallback START =
      context ->
          thunderbird =
              context
                  .getRoot()
                  .getStore(ExtensionContext.Namespace.GLOBAL)
                  .getOrComputeIfAbsent(Thunderbird.class, type -> start(), Thunderbird.class);

  @AfterEach
  void tidy() throws IOException {
    thunderbird.reset();
  }

  /** The first part of a type, with LF line ends and none at its end; or "" if there is none. */
  static String part(Part part, String type) throws IOException, MessagingException {
    if (part.isMimeType(type)) {
      return ((String) part.getContent()).replace("\r\n", "\n").stripTrailing();
    }
    if (part.getContent() instanceof Multipart parts) {
      for (int i = 0; i < parts.getCount(); i++) {
        String found = part(parts.getBodyPart(i), type);
        if (!found.isEmpty()) {
          return found;
        }
      }
    }
    return "";
  }

  /** Sends the message, and returns the plain text that arrives. */
  static String sentText() throws IOException, MessagingException {
    return part(thunderbird.send(), "text/plain");
  }

  /** The text as a reader of format=flowed shows it. */
  static String unflowed(String text) {
    return text.replaceAll("(?m)^ ", "").replaceAll("(?m)(?<!^--) \n", " ");
  }

  /** What the core makes of a text at a width. */
  static String justified(String text, int width, String style) {
    Settings settings =
        Settings.DEFAULTS.with(Settings.WIDTH, String.valueOf(width)).with(Settings.STYLE, style);
    byte[] message = ("Content-Type: text/plain; charset=utf-8\n\n" + text).getBytes(UTF_8);
    return new String(Justifier.of(settings).justify(message).message(), UTF_8).split("\n\n", 2)[1];
  }

  static List<?> notificationsSoFar() {
    return (List<?>) thunderbird.call("notifications");
  }

  private static Thunderbird start() {
    try {
      return new Thunderbird();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
