package org.mailjustify.rewrite;

import java.util.Iterator;
import java.util.List;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.html.letter.HtmlLetter;
import org.mailjustify.mime.DeclinedException;
import org.mailjustify.mime.FieldName;
import org.mailjustify.mime.Header;
import org.mailjustify.mime.MimePart;
import org.mailjustify.mime.PartScanner;
import org.mailjustify.mime.Reason;
import org.mailjustify.mime.TransferEncoding;
import org.mailjustify.typeset.WordCheck;

/**
 * The run-time check. It parses what is about to be sent from scratch, knowing nothing of the
 * edits, and holds it against the original: the same tree, the same words in each justified part,
 * the same document in each HTML part, and the same bytes everywhere else but in the editable
 * fields.
 */
final class Proofreader {
  private final Iterator<Verdict> verdicts;

  private Proofreader(List<Verdict> verdicts) {
    this.verdicts = verdicts.iterator();
  }

  static boolean approves(MimePart original, List<Verdict> verdicts, byte[] result, Header header) {
    try {
      MimePart rewritten = PartScanner.scan(result, header);
      return same(original, 0, original.header().start(), rewritten, 0, header.start())
          && new Proofreader(verdicts).matches(original, rewritten);
    } catch (DeclinedException e) {
      return false;
    }
  }

  private boolean matches(MimePart before, MimePart after) throws DeclinedException {
    Verdict verdict = before.children().isEmpty() ? verdicts.next() : null;
    if (verdict instanceof Verdict.Typeset text && text.gainsLetter()) {
      return alternativeMatches(text, after);
    }
    if (before.children().size() != after.children().size()
        || !sameHeader(before, after, FieldName.EDITABLE)) {
      return false;
    }
    if (verdict != null) {
      return leafMatches(verdict, after);
    }
    int oldGap = before.body().from;
    int newGap = after.body().from;
    for (int i = 0; i < before.children().size(); i++) {
      MimePart oldChild = before.children().get(i);
      MimePart newChild = after.children().get(i);
      if (!same(before, oldGap, oldChild.header().start(), after, newGap, newChild.header().start())
          || !matches(oldChild, newChild)) {
        return false;
      }
      oldGap = oldChild.body().to;
      newGap = newChild.body().to;
    }
    return same(before, oldGap, before.body().to, after, newGap, after.body().to);
  }

  private boolean leafMatches(Verdict verdict, MimePart after) throws DeclinedException {
    if (verdict instanceof Verdict.Restyled html) {
      return html.restyling().approves(new PartText(after).text().decoded());
    }
    if (verdict instanceof Verdict.Typeset plain && plain.reason() == Reason.JUSTIFIED) {
      return WordCheck.passes(plain.text(), new PartText(after).text());
    }
    MimePart before = verdict.part();
    return before.body().sameAs(after.body())
        && TransferEncoding.of(before.header()) == TransferEncoding.of(after.header());
  }

  /** The text comes first, under its old type, and the HTML says what the text does. */
  private boolean alternativeMatches(Verdict.Typeset verdict, MimePart after)
      throws DeclinedException {
    MimePart before = verdict.part();
    if (!sameHeader(before, after, FieldName.EDITABLE_WITH_HTML)
        || (after.isMessage() && !after.header().has(FieldName.MIME_VERSION))
        || !after.type().keyword().equals("multipart/alternative")
        || after.children().size() != 2) {
      return false;
    }
    MimePart plain = after.children().get(0);
    MimePart html = after.children().get(1);
    return plain.exclusion() == null
        && (plain.type().equals(before.type()) || !before.header().has(FieldName.CONTENT_TYPE))
        && leafMatches(verdict, plain)
        && html.isHtml()
        && HtmlLetter.shows(new PartText(html).text().decoded(), verdict.text());
  }

  private static boolean sameHeader(MimePart before, MimePart after, List<FieldName> editable) {
    return fixedBytes(before, editable).sameAs(fixedBytes(after, editable));
  }

  /** A part's header and blank line without the editable fields. */
  private static Bytes fixedBytes(MimePart part, List<FieldName> editable) {
    Header header = part.header();
    Buffer fixed = new Buffer(header.bodyOffset() - header.start());
    int position = header.start();
    for (Header.Field field : header.fields()) {
      if (editable.contains(field.name())) {
        fixed.write(part.body().range(position, field.start()));
        position = field.end();
      }
    }
    fixed.write(part.body().range(position, header.bodyOffset()));
    return fixed.bytes();
  }

  private static boolean same(MimePart a, int aFrom, int aTo, MimePart b, int bFrom, int bTo) {
    return a.body().range(aFrom, aTo).sameAs(b.body().range(bFrom, bTo));
  }
}
