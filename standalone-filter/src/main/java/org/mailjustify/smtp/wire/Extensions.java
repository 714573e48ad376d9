package org.mailjustify.smtp.wire;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What the next hop offers in its reply to EHLO, and how much of that can pass through us. */
public final class Extensions {
  public static final Extensions NONE = new Extensions(Map.of());

  /** These ask nothing of us but that parameters and bytes go on as they came. */
  private static final List<String> TRANSPARENT =
      List.of("SIZE", "8BITMIME", "SMTPUTF8", "DSN", "ENHANCEDSTATUSCODES");

  /** These would succeed for anyone, or on the strength of our connection and not the client's. */
  private static final Set<String> PROVE_NOTHING = Set.of("ANONYMOUS", "EXTERNAL");

  private static final Pattern SPACES = Pattern.compile(" +");

  /** By keyword in upper case, what follows it on its line. */
  private final Map<String, String> offered;

  private final long sizeLimit;

  private Extensions(Map<String, String> offered) {
    this.offered = offered;
    long named = size(offered.getOrDefault("SIZE", ""));
    this.sizeLimit = named == 0 ? Long.MAX_VALUE : named;
  }

  public static Extensions of(Reply toEhlo) {
    Map<String, String> offered = new LinkedHashMap<>();
    for (String line : toEhlo.lines().subList(1, toEhlo.lines().size())) {
      int end = 0;
      // Old servers write AUTH=LOGIN.
      while (end < line.length() && line.charAt(end) != ' ' && line.charAt(end) != '=') {
        end++;
      }
      offered.putIfAbsent(
          line.substring(0, end).toUpperCase(Locale.ROOT),
          line.substring(Math.min(end + 1, line.length())).strip());
    }
    return new Extensions(offered);
  }

  /** A size as RFC 1870 writes it; 0, which there means unknown, if the text is none. */
  static long size(String text) {
    try {
      return text.isEmpty() ? 0 : Math.max(0, Long.parseLong(text));
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  public boolean has(String keyword) {
    return offered.containsKey(keyword);
  }

  /** Whether a message of this size is within the limit that the next hop has named, if any. */
  public boolean allowSize(long size) {
    return size <= sizeLimit;
  }

  public long sizeLimit() {
    return sizeLimit;
  }

  /** The SASL mechanisms that work through a proxy: channel binding (-PLUS) is made not to. */
  public List<String> mechanisms() {
    return SPACES
        .splitAsStream(offered.getOrDefault("AUTH", "").toUpperCase(Locale.ROOT))
        .filter(name -> !name.isEmpty() && !name.endsWith("-PLUS") && !PROVE_NOTHING.contains(name))
        .toList();
  }

  /** The lines of our own reply to EHLO, after the first. */
  public List<String> offer(boolean xforward, boolean auth, boolean startTls) {
    List<String> lines = new ArrayList<>();
    lines.add("PIPELINING"); // where the next hop has none, we feed it one command at a time
    for (String keyword : TRANSPARENT) {
      repeat(keyword, lines);
    }
    if (xforward) {
      repeat("XFORWARD", lines);
    }
    if (auth && has("AUTH") && !mechanisms().isEmpty()) {
      lines.add("AUTH " + String.join(" ", mechanisms()));
    }
    if (startTls) {
      lines.add("STARTTLS");
    }
    return lines;
  }

  private void repeat(String keyword, List<String> lines) {
    String parameters = offered.get(keyword);
    if (parameters != null) {
      lines.add(parameters.isEmpty() ? keyword : keyword + " " + parameters);
    }
  }
}
