package org.mailjustify.bench;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.mailjustify.bench.HtmlShapeBenchmark.Shape;
import org.mailjustify.bench.Scoreboard.Unit;
import org.mailjustify.rig.Build;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The rows that JMH measures. Each turn is a fresh JVM, so no contender shapes another's code. */
final class JmhRows {
  private static final String[] JAVA_OPTIONS = {
    "-XX:+IgnoreUnrecognizedVMOptions",
    "--sun-misc-unsafe-memory-access=allow",
    "-Xms1g",
    "-Xmx1g",
    // The mailet's log line is written and paid for, but not shown.
    "-Dorg.slf4j.simpleLogger.logFile=/dev/null",
    // Spares Jakarta Mail a search of the class path for each message.
    "-Djakarta.mail.util.StreamProvider=org.eclipse.angus.mail.util.MailStreamProvider"
  };

  /** On two cores, Java takes some ten seconds to compile the core. */
  private static final int WARM_UP_MILLIS = 15_000;

  private final Trial trial;

  JmhRows(Trial trial) {
    this.trial = trial;
  }

  void messages() throws Exception {
    double[] time = trial.byTurns(2, List.of(onMail("entryPoint"), onMail("jakartaMail")));
    pair("a message / Jakarta Mail's read and write", time[0], time[1]).speedAtLeast(3);
  }

  void book() throws Exception {
    double[] time = trial.byTurns(2, List.of(onMail("book"), onMail("entryPoint")));
    pair("a message in style book / the default style", time[0], time[1]).costAtMost(1.2);
  }

  void html() throws Exception {
    double[] time =
        trial.byTurns(
            2, List.of(onHtml("justify"), onHtml("keep"), onHtml("jsoup"), onHtml("positions")));
    pair("a message with html-parts = justify / jsoup's parse", time[0], time[2]).costAtMost(2);
    pair("the same / jsoup's parse with source positions", time[0], time[3]).withoutTarget();
    pair("the same / html-parts = keep", time[0], time[1]).withoutTarget();

    double[] added = trial.byTurns(2, List.of(onMail("soft"), onMail("add")));
    pair("hyphens = soft / html-parts = add alone", added[0], added[1]).costAtMost(1.5);
  }

  void mailet() throws Exception {
    double[] time =
        trial.byTurns(2, List.of(onMail("justify"), onMail("wrapText"), onMail("noMailet")));
    pair("a mail in and out of James / WrapText", time[0], time[1]).speedAtLeast(3);
    pair("the same / James with no mailet", time[0], time[2]).withoutTarget();
  }

  void attachment() throws Exception {
    double[] time = trial.byTurns(2, List.of(onSize("attachment", 1), onSize("copy", 1)));
    pair("20 MB, mostly attachment / copying it", time[0], time[1]).costAtMost(5);
  }

  void growth() throws Exception {
    double[] time =
        trial.byTurns(1, List.of(onSize("letter", 1), onSize("letter", 10), onSize("letter", 100)));
    // Linear is 10. The rest allows for noise and for outgrowing a cache.
    pair("25 KB of prose / 2.5 KB", time[1], time[0]).costAtMost(15);
    pair("250 KB of prose / 25 KB", time[2], time[1]).costAtMost(15);

    Shape[] shapes = Shape.values();
    double[] html = trial.byTurns(1, Stream.of(shapes).map(this::onShape).toList());
    for (int i = 1; i < shapes.length; i++) {
      String name = shapes[i].name().toLowerCase(Locale.ROOT).replace('_', ' ');
      pair("950 KB of HTML, " + name + " / ordinary", html[i], html[0]).costAtMost(2);
    }
  }

  void addBeside(Build released) throws Exception {
    double[] time = trial.byTurns(3, List.of(adding(Build.current()), adding(released)));
    pair("html-parts = add / the last release", time[0], time[1]).speedAtLeast(0.95);
  }

  /** JMH gives a fork whatever class path that property names. */
  private Callable<Double> adding(Build build) {
    String jar = build.commandJar().toString();
    Callable<Double> fork =
        microseconds(
            options(AddBenchmark.class, "add").param("mail", trial.mail()).param("jar", jar));
    return () -> {
      String ours = System.getProperty("java.class.path");
      System.setProperty("java.class.path", jar + File.pathSeparator + ours);
      try {
        return fork.call();
      } finally {
        System.setProperty("java.class.path", ours);
      }
    };
  }

  private Scoreboard.Pair pair(String what, double ours, double peer) {
    return trial.board().pair(what, Unit.MICROSECONDS, ours, peer);
  }

  private Callable<Double> onMail(String method) {
    return microseconds(options(MailBenchmark.class, method).param("mail", trial.mail()));
  }

  private Callable<Double> onHtml(String method) {
    return microseconds(options(HtmlBenchmark.class, method).param("mail", trial.mail()));
  }

  private Callable<Double> onShape(Shape shape) {
    return microseconds(options(HtmlShapeBenchmark.class, "restyle").param("shape", shape.name()));
  }

  private Callable<Double> onSize(String method, int times) {
    return microseconds(options(SizeBenchmark.class, method).param("times", "" + times));
  }

  private ChainedOptionsBuilder options(Class<?> benchmark, String method) {
    return new OptionsBuilder()
        .include(benchmark.getName() + "." + method + "$")
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MICROSECONDS)
        .forks(1)
        .jvmArgs(JAVA_OPTIONS)
        .warmupIterations(1)
        .warmupTime(TimeValue.milliseconds(trial.amount(WARM_UP_MILLIS)))
        .measurementIterations(1)
        .measurementTime(TimeValue.milliseconds(trial.amount(2000)))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static Callable<Double> microseconds(ChainedOptionsBuilder options) {
    return () -> new Runner(options.build()).runSingle().getPrimaryResult().getScore();
  }
}
