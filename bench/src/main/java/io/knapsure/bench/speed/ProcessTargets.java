package io.knapsure.bench.speed;

import static io.knapsure.bench.speed.Verdict.atLeast;
import static io.knapsure.bench.speed.Verdict.atMost;
import static io.knapsure.bench.speed.Verdict.figure;
import static io.knapsure.bench.speed.Verdict.median;
import static io.knapsure.bench.speed.Verdict.number;

import io.knapsure.bench.TextFormat;
import io.knapsure.bench.compare.PeerTotal;
import io.knapsure.cli.generate.JookenGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The targets for the whole process, launcher and JVM start included. */
final class ProcessTargets {
  private static final int BATCH = 10_000;
  private static final int GOALS = InputForm.GOALS;
  private static final Pattern SECONDS = Pattern.compile("\"seconds\": ?([0-9.]+)");

  private final Launcher launcher;
  private final Path scratch;

  ProcessTargets(Path root, Path scratch) throws IOException, InterruptedException {
    this.launcher = new Launcher(root, scratch.resolve("output.txt"));
    this.scratch = scratch;
    launcher.example();
  }

  List<Verdict> startUp() throws IOException, InterruptedException {
    double[] hello = new double[31];
    double[] ours = new double[hello.length];
    for (int run = 0; run < hello.length; run++) {
      hello[run] = 1000 * launcher.helloWorld();
      ours[run] = 1000 * launcher.example();
    }
    String what =
        "the README's example against hello world, %s and %s ms"
            .formatted(number(median(ours)), number(median(hello)));
    return List.of(atMost(what, median(ours) / median(hello), 6, "x"));
  }

  /** Takes the command of a peer that speaks the protocol, or else leaves that target out. */
  List<Verdict> batchCores(@Nullable String peer) throws IOException, InterruptedException {
    Path batch = batch();
    double[] one = new double[5];
    double[] two = new double[one.length];
    for (int run = 0; run < one.length; run++) {
      one[run] = solveBatch(batch, 1);
      two[run] = solveBatch(batch, 2);
    }
    String what =
        "10,000 files pinned to two cores against one, %s and %s s"
            .formatted(number(median(two)), number(median(one)));
    Verdict cores = atLeast(what, median(one) / median(two), 1.8, "x");
    Verdict proved = provedRows(BATCH, median(two));
    if (peer == null) {
      return List.of(
          cores, proved, figure("on two cores; its target needs --peer", median(two), " s"));
    }
    double theirs = PeerTotal.seconds(peer, BATCH, InputForm::instance);
    String against = "two cores against half of the peer's %s s".formatted(number(theirs));
    return List.of(cores, proved, atLeast(against, theirs / 2 / median(two), 3.5, "x"));
  }

  List<Verdict> batchMemory() throws IOException, InterruptedException {
    Path longer = Files.createDirectories(scratch.resolve("longer"));
    for (Path file : files(batch())) {
      for (int copy = 0; copy < 10; copy++) {
        Path link = longer.resolve(copy + "-" + file.getFileName());
        if (Files.notExists(link)) {
          Files.createLink(link, file);
        }
      }
    }
    return List.of(provedRows(10 * BATCH, solveBatch(longer, 2)));
  }

  /** Takes the files in a directory, or else instances of Jooken's shape, with many clusters. */
  List<Verdict> timeLimit(@Nullable Path hard, double limit)
      throws IOException, InterruptedException {
    String limitText = BigDecimal.valueOf(limit).toPlainString();
    double solving = 0;
    double whole = 0;
    int stopped = 0;
    List<Path> files = files(hard == null ? hardInstances() : hard);
    for (Path file : files) {
      String[] arguments = {
        file.toString(), "-p", "1..20", "--time-limit", limitText, "--format", "jsonl"
      };
      whole = Math.max(whole, launcher.solve("", arguments));
      String rows = launcher.lastOutput();
      stopped += rows.contains("\"feasible\"") ? 1 : 0;
      for (Matcher seconds = SECONDS.matcher(rows); seconds.find(); ) {
        solving = Math.max(solving, Double.parseDouble(seconds.group(1)));
      }
    }
    if (stopped == 0) {
      throw new IOException("no file reached the limit of " + limitText + " s; give a shorter one");
    }
    String what =
        "longest %%s at --time-limit %s, which stopped %s of %s files"
            .formatted(limitText, stopped, files.size());
    double allowed = 1100 * limit + 100;
    return List.of(
        atMost(what.formatted("solve"), 1000 * solving, allowed, " ms"),
        atMost(what.formatted("whole process"), 1000 * whole, allowed, " ms"));
  }

  private double solveBatch(Path directory, int cores) throws IOException, InterruptedException {
    Files.deleteIfExists(rows());
    return launcher.solveOn(
        cores, "-Xmx256m", directory.toString(), "-p", "1.." + GOALS, "-o", rows().toString());
  }

  private Verdict provedRows(int instances, double seconds) throws IOException {
    try (Stream<String> lines = Files.lines(rows())) {
      long proved = lines.filter(line -> line.contains(",optimal,")).count();
      String what =
          "proved for %s instances in a 256 MiB heap, in %s s"
              .formatted(number(instances), number(seconds));
      return atLeast(what, (double) proved, instances * GOALS, " rows");
    }
  }

  private Path rows() {
    return scratch.resolve("rows.csv");
  }

  private Path batch() throws IOException {
    return InputForm.FOLDER.write(scratch, BATCH);
  }

  private Path hardInstances() throws IOException {
    Path directory = scratch.resolve("hard");
    if (Files.notExists(directory)) {
      var shape = JookenGenerator.parse("g=20,f=0.1,eps=0.01,s=100");
      var generator = new JookenGenerator(5000, 1_000_000, 1, shape);
      TextFormat.PLAIN.write(Files.createDirectory(directory), 3, generator::generate);
    }
    return directory;
  }

  private static List<Path> files(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
