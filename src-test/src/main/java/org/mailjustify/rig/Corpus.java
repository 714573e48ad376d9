package org.mailjustify.rig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Mail to work on, as SMTP carries it: every line ends in CRLF, and a character is a byte. */
public final class Corpus {
  private static final List<String> SENTENCES =
      """
      The move to the new building is planned for the second week of March.
      I have asked the caretaker to leave the side door open until eight.
      Nobody could say why the nightly job took twice as long as it used to.
      It turned out that an index had been dropped during the upgrade.
      We can talk about it on Thursday, if that suits you.
      Please let me know before the weekend whether you need a parking space.
      The estimate is higher than we had hoped, but it includes the roof.
      Most of the complaints were about the queue at the entrance.
      If the weather holds, the work should be finished by the end of the month.
      That seems reasonable to me.
      The committee read all the applications and found them unusually strong.
      I would rather wait for the second opinion than sign something in a hurry.
      There is a copy of the key in the office, next to the first-aid box.
      Unfortunately the documentation describes an earlier version of the interface.
      She thinks that we should keep the old supplier for one more year.
      Thank you again for standing in at such short notice.
      """
          .lines()
          .toList();

  private static final String GERMAN =
      "Für die Übergabe der Schlüssel wäre es schön, wenn Sie spätestens um zwölf Uhr im Büro"
          + " sein könnten, weil wir danach die übrigen Räume prüfen müssen.\r\n";

  private static final String NOT_PROSE =
      """
      > Is there any news about the move?
      > We need a date.

          for f in *.log; do
              gzip "$f"
          done

      .
      .profile

      """
          .replace("\n", "\r\n");

  private static final String MIME = "MIME-Version: 1.0\r\nContent-Type: ";

  private final Random random = new Random(1093);

  /** The files under a folder in the order of their names, one message in each. */
  public static List<String> read(Path folder) throws IOException {
    List<String> messages = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String text = Files.readString(file, ISO_8859_1).replaceFirst("^From [^\n]*\n", "");
        messages.add((text.endsWith("\n") ? text : text + "\n").replaceAll("\r?\n", "\r\n"));
      }
    }
    if (messages.isEmpty()) {
      throw new IOException(folder + " holds no mail");
    }
    return messages;
  }

  /** Messages of the usual kinds, the same on every run. One in eight is signed. */
  public List<String> mixed(int count) {
    List<String> messages = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String prose = prose(300 + random.nextInt(2000));
      messages.add(
          switch (i % 8) {
            case 0 -> "DKIM-Signature: v=1; d=example.org\r\n" + header() + "\r\n" + prose;
            case 1 ->
                header() + text("8bit") + new String((prose + GERMAN).getBytes(UTF_8), ISO_8859_1);
            case 2 -> header() + text("base64") + base64((prose + GERMAN).getBytes(UTF_8));
            case 3 -> header() + text("quoted-printable") + prose.replace("e ", "=C3=A9=\r\n ");
            case 4 -> header() + MIME + "text/plain; format=flowed\r\n\r\n" + flowed(prose);
            case 5 -> withAttachment(3000);
            default -> header() + "\r\nHello Bob,\r\n\r\n" + NOT_PROSE + prose + "-- \r\nAnn\r\n";
          });
    }
    return messages;
  }

  /** A message of prose alone, of this size to within a paragraph. */
  public String letter(int size) {
    String header = header();
    return header + "\r\n" + prose(size - header.length() - 150);
  }

  /** A reply as webmail writes it: text and HTML, with the earlier message quoted in both. */
  public String withHtml() {
    String own = prose(200 + random.nextInt(800));
    String quoted = prose(500 + random.nextInt(2000));
    String gap = "</div><div><br></div><div>";
    String html =
        ("<div dir=\"ltr\"><div>" + own.replace("\r\n\r\n", gap) + "Ann</div></div>\r\n")
            + "<blockquote style=\"margin:0 0 0 .8ex;border-left:1px solid #ccc\">\r\n"
            + ("<div>" + quoted.replace("\r\n\r\n", gap) + "Bob</div></blockquote>\r\n");
    return (header() + MIME + "multipart/alternative; boundary=\"=_part\"\r\n\r\n--=_part\r\n\r\n")
        + (own + "Ann\r\n\r\n" + (quoted + "Bob\r\n").replaceAll("(?m)^", "> "))
        + ("--=_part\r\nContent-Type: text/html\r\n\r\n" + html + "--=_part--\r\n");
  }

  /** A note with an attachment that takes about so many bytes of the message. */
  public String withAttachment(int size) {
    byte[] content = new byte[size / 78 * 57];
    random.nextBytes(content);
    return (header() + MIME + "multipart/mixed; boundary=\"=_part\"\r\n\r\n--=_part\r\n\r\n")
        + (prose(1500) + "--=_part\r\nContent-Type: application/pdf\r\n")
        + ("Content-Transfer-Encoding: base64\r\n\r\n" + base64(content) + "--=_part--\r\n");
  }

  private String header() {
    return "From: Ann <ann@example.org>\r\nTo: Bob <bob@example.net>\r\nSubject: The move\r\n"
        + "Date: Mon, 2 Mar 2026 09:00:00 +0000\r\n"
        + ("Message-ID: <" + random.nextInt(1_000_000_000) + "@example.org>\r\n");
  }

  /** Paragraphs wrapped as a mail program would, each with a blank line after it. */
  private String prose(int size) {
    StringBuilder text = new StringBuilder();
    while (text.length() < size) {
      int lineStart = text.length();
      for (int sentences = 3 + random.nextInt(4); sentences > 0; sentences--) {
        for (String word : SENTENCES.get(random.nextInt(SENTENCES.size())).split(" ", -1)) {
          if (text.length() - lineStart + word.length() >= 70) {
            lineStart = text.append("\r\n").length();
          }
          text.append(text.length() > lineStart ? " " : "").append(word);
        }
      }
      text.append("\r\n\r\n");
    }
    return text.toString();
  }

  private static String flowed(String prose) {
    return prose.replaceAll("(?<=\\S)\r\n(?=\\S)", " \r\n");
  }

  private static String text(String encoding) {
    return MIME
        + "text/plain; charset=utf-8\r\nContent-Transfer-Encoding: "
        + encoding
        + "\r\n\r\n";
  }

  private static String base64(byte[] content) {
    return Base64.getMimeEncoder().encodeToString(content) + "\r\n";
  }
}
