package org.mailjustify.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.mime.FieldName;
import org.mailjustify.mime.Header;

/** Replacements of ranges in a message, which do not overlap. All other bytes are copied. */
final class Splice {
  private record Edit(int from, int to, Bytes replacement) implements Comparable<Edit> {
    @Override
    public int compareTo(Edit other) {
      return Integer.compare(from, other.from);
    }
  }

  private final Bytes message;
  private final List<Edit> edits = new ArrayList<>();

  Splice(Bytes message) {
    this.message = message;
  }

  boolean isEmpty() {
    return edits.isEmpty();
  }

  void replace(Bytes old, Bytes replacement) {
    edits.add(new Edit(old.from, old.to, replacement));
  }

  void include(Splice other) {
    edits.addAll(other.edits);
  }

  /** Gives every field of a name this value, or adds the field at the header's end. */
  void set(Header header, FieldName name, String value) {
    for (Header.Field field : header.fields()) {
      if (field.name() == name) {
        setValue(header, field, value);
      }
    }
    if (!header.has(name)) {
      String line = name.spelling() + ": " + value + header.lineEnd();
      edits.add(new Edit(header.end(), header.end(), Bytes.of(line)));
    }
  }

  /** Leaves exactly one field of a name, with this value. */
  void setOnce(Header header, FieldName name, String value) {
    boolean first = true;
    for (Header.Field field : header.fields()) {
      if (field.name() == name) {
        if (first) {
          setValue(header, field, value);
        } else {
          edits.add(new Edit(field.start(), field.end(), Bytes.of("")));
        }
        first = false;
      }
    }
    if (first) {
      set(header, name, value);
    }
  }

  /** The bytes that the edits add, less those that they remove. */
  long growth() {
    long growth = 0;
    for (Edit edit : edits) {
      growth += edit.replacement().length() - (edit.to() - edit.from());
    }
    return growth;
  }

  /** The lines of a body that holds all the edits, once they are made. An unended one counts. */
  long linesOf(Bytes body) {
    long lines = body.count('\n');
    Bytes ending = body;
    for (Edit edit : edits) {
      lines += edit.replacement().count('\n') - message.range(edit.from(), edit.to()).count('\n');
      ending = edit.to() == body.to ? edit.replacement() : ending;
    }
    return ending.at(ending.to - 1) == '\n' ? lines : lines + 1;
  }

  /** The new message, made in one copy. */
  byte[] apply() {
    byte[] result = new byte[Math.toIntExact(message.length() + growth())];
    Collections.sort(edits);
    int read = message.from;
    int written = 0;
    for (Edit edit : edits) {
      written = copy(message.range(read, edit.from()), result, written);
      written = copy(edit.replacement(), result, written);
      read = edit.to();
    }
    copy(message.range(read, message.to), result, written);
    return result;
  }

  private void setValue(Header header, Header.Field field, String value) {
    if (!header.value(field).equals(value)) {
      edits.add(
          new Edit(field.valueStart(), message.beforeLineEnd(field.end()), Bytes.of(" " + value)));
    }
  }

  private static int copy(Bytes source, byte[] target, int position) {
    System.arraycopy(source.array, source.from, target, position, source.length());
    return position + source.length();
  }
}
