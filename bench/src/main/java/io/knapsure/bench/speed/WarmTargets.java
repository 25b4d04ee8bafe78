package io.knapsure.bench.speed;

import static io.knapsure.bench.speed.Verdict.atLeast;
import static io.knapsure.bench.speed.Verdict.atMost;
import static io.knapsure.bench.speed.Verdict.number;

import io.knapsure.bench.TextFormat;
import io.knapsure.bench.jmh.DenseEngine;
import io.knapsure.bench.jmh.HardQuestion;
import io.knapsure.bench.jmh.Heuristics;
import io.knapsure.bench.jmh.OnThreads;
import io.knapsure.bench.jmh.Reading;
import io.knapsure.bench.jmh.RowUpdate;
import io.knapsure.bench.jmh.Scaling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** The targets for a warm JVM, each worked out from JMH's scores. */
record WarmTargets(int forks) {

  List<Verdict> rowUpdate() throws RunnerException {
    Scores scores = new Scores(RowUpdate.class, forks);
    double scalar = scores.primary("scalarInCache");
    double vector = scores.primary("vectorInCache");
    double tiled = scores.primary("vectorTiled");
    String inCache =
        "vector against scalar in cache, %s and %s billion cells/s"
            .formatted(number(vector), number(scalar));
    String large =
        "4 million cells against in cache, %s billion cells/s (untiled %s)"
            .formatted(number(tiled), number(scores.primary("vectorUntiled")));
    return List.of(
        atLeast(inCache, vector / scalar, 5, "x"), atLeast(large, 100 * tiled / vector, 60, "%"));
  }

  List<Verdict> denseThreads() throws RunnerException {
    return twoThreads(DenseEngine.class, "dense sweep, weights to", "range", "1000", "30000");
  }

  List<Verdict> hardThreads() throws RunnerException {
    String[] kinds = {"subset", "clusters"};
    List<Verdict> verdicts = twoThreads(HardQuestion.class, "one hard question,", "kind", kinds);
    for (String kind : kinds) {
      double serial = SerialWork.percent(HardQuestion.instance(kind));
      verdicts.add(Verdict.figure("serial share of that question, " + kind, serial, "%"));
    }
    return verdicts;
  }

  private List<Verdict> twoThreads(
      Class<? extends OnThreads> benchmark, String work, String parameter, String... values)
      throws RunnerException {
    Scores scores = new Scores(benchmark, forks);
    List<Verdict> verdicts = new ArrayList<>();
    for (String value : values) {
      double one = scores.primary("solve", parameter + "=" + value, "threads=1");
      double two = scores.primary("solve", parameter + "=" + value, "threads=2");
      String what =
          "%s %s, 2 threads against 1, %s and %s ms"
              .formatted(work, value, number(two), number(one));
      verdicts.add(atLeast(what, one / two, 1.7, "x"));
    }
    return verdicts;
  }

  List<Verdict> dichotomy() throws RunnerException {
    Scores scores = new Scores(Heuristics.class, forks);
    double ours = scores.primary("dichotomy");
    double plain = scores.primary("fullScanBisection");
    String what =
        "dichotomy against full scans, %s and %s ns a goal".formatted(number(ours), number(plain));
    // JMH's own few objects an iteration come to a thousandth of a byte; one of ours a sweep, to
    // 0.8.
    double bytes = scores.secondary("gc.alloc.rate.norm", "dichotomy");
    return List.of(
        atLeast(what, plain / ours, 20, "x"),
        atMost("allocated by the dichotomy, a goal", Math.round(bytes * 10) / 10.0, 0, " bytes"));
  }

  List<Verdict> scaling() throws RunnerException {
    Scores scores = new Scores(Scaling.class, forks);
    List<Verdict> verdicts = new ArrayList<>();
    for (String range : List.of("1000", "1000000")) {
      double few = scores.primary("sweep", "range=" + range, "items=100000");
      double many = scores.primary("sweep", "range=" + range, "items=1000000");
      String what =
          "1 million items against 100,000, coefficients to %s, 1 GiB heap, %s and %s ms"
              .formatted(range, number(many), number(few));
      verdicts.add(atMost(what, many / few, 13, "x"));
    }
    return verdicts;
  }

  List<Verdict> reading() throws RunnerException {
    Scores scores = new Scores(Reading.class, forks);
    List<Verdict> verdicts = new ArrayList<>();
    for (TextFormat format : TextFormat.values()) {
      String what = "reading the " + format.name().toLowerCase(Locale.ROOT) + " format";
      verdicts.add(
          atLeast(what, scores.secondary("bytes", "read", "format=" + format), 100, " MB/s"));
    }
    return verdicts;
  }
}
