package org.mailjustify.server;

import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mailjustify.settings.Syntax;

/**
 * What a {@link Listener} allows its clients.
 *
 * @param connections how many are served at once
 * @param timeout how long one read or write may take
 */
public record ConnectionLimits(int connections, Duration timeout) {
  /** A positive length of time; a bare number is seconds. */
  public static final Syntax<Duration> TIME =
      new Syntax<>("TIME", "a time such as 30s, 5m or 1h", List.of(), ConnectionLimits::time);

  private static final Pattern FORM =
      Pattern.compile("([1-9]\\d{0,5}) ?([smh]?)", Pattern.CASE_INSENSITIVE);

  private static Duration time(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new IllegalArgumentException();
    }
    return Duration.parse("PT" + form.group(1) + (form.group(2).isEmpty() ? "s" : form.group(2)));
  }
}
