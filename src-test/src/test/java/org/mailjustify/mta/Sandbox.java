package org.mailjustify.mta;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Project;
import org.mailjustify.rig.Requires;
import org.mailjustify.rig.Scratch;

/**
 * This machine as it would be with mailjustify and the unpacked mail servers installed. Paths,
 * users and processes are its own, and vanish with it; only loopback and /tmp are shared. So a
 * sample runs as it is written, and the servers do not meet the installed Postfix.
 */
final class Sandbox implements AutoCloseable {
  static final Path SERVERS = Path.of("/opt/mailjustify-test-servers");

  private static final String BOOT =
      """
      mount -t tmpfs changes "$1"
      for top in usr etc var; do
        mkdir "$1/$top" "$1/$top.work"
        mount -t overlay -o "lowerdir=$2/$top:/$top,upperdir=$1/$top,workdir=$1/$top.work" $top /$top
      done
      mount -t tmpfs run /run
      # No name is looked up beyond this file.
      hostname mail.example.org
      rm -f /etc/hosts /etc/resolv.conf
      printf '127.0.0.1 localhost\\n127.0.0.1 mail.example.org\\n' >/etc/hosts
      printf 'lookup file\\noptions attempts:0\\n' >/etc/resolv.conf
      sed -i 's/^hosts:.*/hosts: files/' /etc/nsswitch.conf
      install -D "$3/standalone-filter/src/deb/mailjustify" /usr/bin/mailjustify
      install -D -t /usr/share/mailjustify "$3/standalone-filter/src/main/sh/start.sh" \\
        "$3/conf/exim/exim-filter" "$4"
      install -D -t /etc/mailjustify "$3/conf/mailjustify.toml"
      echo booted
      # As the first process, it must gather the children that the servers leave.
      sleep infinity &
      wait
      """;

  private final Scratch folder;
  private final Child first;

  Sandbox() throws IOException {
    require();
    folder = Scratch.create();
    first =
        Child.start(
                "unshare",
                "--mount",
                "--uts",
                "--pid",
                "--mount-proc",
                "--kill-child",
                "sh",
                "-e",
                folder.write("boot", BOOT),
                Files.createDirectory(folder.path().resolve("changes")).toString(),
                SERVERS.toString(),
                Project.file("").toString(),
                Project.jar().toString())
            .awaitOutput("booted");
  }

  /** Skips the calling test on a machine that cannot make one. */
  static void require() {
    if (!Files.exists(SERVERS.resolve("packages"))) {
      throw Requires.missing("Exim, Sendmail and OpenSMTPD are not unpacked, as by .ci/run");
    }
    Requires.root("start a mail server");
    List.of("unshare", "nsenter", "m4", "openssl", "swaks").forEach(Requires::program);
  }

  /** Adds users of the kind that a package adds, each with its own group. */
  void addUsers(String... names) throws IOException {
    for (String name : names) {
      run("getent passwd %1$s || useradd --system --user-group %1$s".formatted(name));
    }
  }

  void write(String path, String text) throws IOException {
    run("install -D -m 644 /dev/stdin " + path, text);
  }

  /** Runs a shell script that must succeed, and returns what it printed. */
  String run(String script) throws IOException {
    return run(script, "");
  }

  String run(String script, String input) throws IOException {
    Path file = Files.writeString(folder.path().resolve("input"), input, ISO_8859_1);
    return Child.run(inside(script).redirectInput(file.toFile()));
  }

  /** Starts a server that stays in the foreground, and waits for its port. */
  Child serve(String command, int port) throws IOException {
    return Child.start(inside("exec " + command)).awaitPort(port);
  }

  /** Ends every process in it. */
  @Override
  public void close() throws IOException {
    first.kill();
    first.close();
    folder.close();
  }

  private ProcessBuilder inside(String script) {
    String namespaces = "/proc/" + first.pid() + "/ns/";
    return new ProcessBuilder(
        "nsenter",
        "--mount=" + namespaces + "mnt",
        "--uts=" + namespaces + "uts",
        "--pid=" + namespaces + "pid_for_children",
        "env",
        "-i",
        "PATH=/usr/sbin:/usr/bin",
        "sh",
        "-ec",
        script);
  }
}
