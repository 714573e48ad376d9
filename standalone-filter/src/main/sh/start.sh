# shellcheck shell=sh disable=SC2154
# How Java is started, for the checkout's launcher and the installed one alike.
# The script that reads this has set $jar, and $archive: where its class-data archive lives.

fail() {
  echo "mailjustify: $1" >&2
  exit 1
}

case " $* " in
  ' message'*' --quiet '*) quiet=yes ;;
  *) quiet= ;;
esac

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null ||
  fail "$java is not there: install Java 17 or later, or set JAVA_HOME to it"

# Java decodes file names by the locale, and in the C locale, or in one that is not installed, it
# loses all but ASCII. A working legacy locale is kept, since names are then in its encoding.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX | *[Uu][Tt][Ff]*) export LC_ALL=C.UTF-8 ;;
  *) [ "$(locale charmap 2>/dev/null)" != ANSI_X3.4-1968 ] || export LC_ALL=C.UTF-8 ;;
esac
export LANGUAGE=C

# Records the classes that a message needs, ready to be mapped at start-up. Java ignores an archive
# that does not fit its version or the jar, and an empty one, which marks a failed attempt.
make_archive() (
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  draft=$archive.$$
  trap 'rm -f "$draft" "$draft.classes" "$draft.toml"' EXIT
  printf 'width = 20\n[[rule]]\nsender = "*@example.org"\n' >"$draft.toml"
  {
    printf 'From: a@example.org\nContent-Type: text/plain; charset=utf-8\n'
    printf 'Content-Transfer-Encoding: quoted-printable\n\n'
    printf 'This is a paragraph of na=C3=AFve prose, which is there to be justified =E2=9C=85.\n'
  } | "$java" -XX:DumpLoadedClassList="$draft.classes" -jar "$jar" message --config "$draft.toml" &&
    "$java" -Xshare:dump -XX:SharedClassListFile="$draft.classes" -XX:SharedArchiveFile="$draft" \
      -cp "$jar" || { rm -f "$draft" && : >"$draft"; }
  mv -f "$draft" "$archive"
) </dev/null >/dev/null 2>&1

own_options=" ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"

# Whether the user's own options hold any of these patterns. Ours would override some of them.
given() {
  for pattern; do
    # shellcheck disable=SC2254
    case $own_options in
      *$pattern*) return 0 ;;
    esac
  done
  return 1
}

# Whether they go beyond the heap's size and properties, so that one might be misspelt.
tuned() {
  for option in $own_options; do
    case $option in -Xm[sx]* | -D*) ;; *) return 0 ;; esac
  done
  return 1
}

# Everyday mail lives and dies in a small young generation. The old one grows for a large message,
# up to Java's usual limit, and shrinks in one step. -Xms would clash with a smaller -Xmx.
start_small() {
  given -Xmn NewSize NewRatio || options="$options -Xmn8m"
  given InitialRAM || options="$options -XX:InitialRAMPercentage=0"
  given ShrinkHeapInSteps || options="$options -XX:-ShrinkHeapInSteps"
}

# Java's compiler then finishes in under half the time, and in less memory. A Java that is built
# without that compiler does not know the options.
inline_less() {
  options="$options -XX:+IgnoreUnrecognizedVMOptions -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000"
}

start() {
  # Java's own warnings would otherwise land on standard output, in the middle of a message.
  options='-Xlog:disable -Xlog:all=warning,cds*=off:stderr -XX:+DisplayVMOutputToStderr'
  if [ -n "$quiet" ]; then
    # Exim puts standard error into the mail, and Java announces there that it found these.
    JAVA_OPTS="${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_OPTS:-} ${_JAVA_OPTIONS:-}"
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    options='-Xlog:disable -XX:-PrintWarnings -XX:+DisplayVMOutputToStderr'
  fi
  # Java will not start with two collectors, and a file of options may name one.
  if ! given 'Use*GC' AggressiveHeap ' @' OptionsFile= :Flags=; then
    options="$options -XX:+UseSerialGC"
    case ${1:-} in relay | milter) start_small ;; esac
  fi
  case ${1:-} in
    relay | milter)
      # A warning of Java's own must not hold up mail while nobody reads the log.
      options="$options -Xlog:async"
      # Whoever tunes a server must still be told of a misspelt option.
      tuned || inline_less
      ;;
    # An audit may read a whole site's mail.
    audit) options="$options -XX:-UsePerfData" ;;
    # The rest are over in seconds, before Java's slower compiler has repaid its work.
    *)
      options="$options -XX:-UsePerfData"
      given Tiered CompilationMode || options="$options -XX:TieredStopAtLevel=1"
      ;;
  esac
  set -f
  # shellcheck disable=SC2086
  set -- $options ${JAVA_OPTS:-} -jar "$jar" "$@"
  [ ! -s "$archive" ] || [ "$jar" -nt "$archive" ] || set -- -XX:SharedArchiveFile="$archive" "$@"
  exec "$java" "$@"
}
