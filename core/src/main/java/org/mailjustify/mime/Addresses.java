package org.mailjustify.mime;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads the bare addresses out of an address list (RFC 5322 section 3.4), however untidy. */
public final class Addresses {
  private Addresses() {}

  /** The addresses in all fields of a name, without display names, comments and groups. */
  public static List<String> in(Header header, FieldName name) {
    List<String> addresses = new ArrayList<>();
    for (String value : header.values(name)) {
      // RFC 6532 allows UTF-8.
      byte[] bytes = value.getBytes(StandardCharsets.ISO_8859_1);
      Tokens tokens = new Tokens(new String(bytes, StandardCharsets.UTF_8));
      while (!tokens.atEnd()) {
        String address = mailbox(tokens);
        if (!address.isEmpty()) {
          addresses.add(address);
        }
      }
    }
    return addresses;
  }

  private static String mailbox(Tokens tokens) {
    StringBuilder address = new StringBuilder();
    boolean closed = false;
    while (!tokens.atEnd() && !tokens.take(',') && !tokens.take(';')) {
      if (tokens.take('<') || tokens.take(':')) {
        address.setLength(0); // What came before was the name of a person or a group.
        closed = false;
      } else if (tokens.take('>')) {
        closed = true;
      } else {
        String word = tokens.word(",;:<>\"");
        address.append(closed ? "" : word);
      }
    }
    return address.toString();
  }
}
