package io.knapsure.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What users of a release rely on. Release 1.0.0 (commit 5618bd1) wrote the outputs and records in
 * its folder, and the first release with records of format 2 those in the other; each output was
 * then cut in its fourth instance, and each record in its last line. They must never be made again
 * with a later version.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the records hold paths with slashes")
class ReleaseTest {
  private static final Path FILES = Path.of("src/test/resources/release-1.0.0");

  /** The rows of the three whole instances: an error, and two with three goals. */
  private static final int KEPT_ROWS = 7;

  @TempDir Path directory;

  static Stream<Arguments> runs() {
    String every =
        "--gain 0.0000001,5,100 --solution --method fast --baseline optimal --engine sparse"
            + " --time-limit 90.5 --memory-limit 64m --capacity 1200.50 --encoding latin1"
            + " --columns weight=weight,value=value --decimal point --empty-copies unlimited"
            + " --totals keep --round 3";
    return Stream.of(
        Arguments.of(FILES.resolve("plain.csv"), KEPT_ROWS + 1, List.of("-p", "1,22,900")),
        Arguments.of(
            FILES.resolveSibling("format-2/plain.csv"), KEPT_ROWS + 1, List.of("-p", "1,22,900")),
        Arguments.of(
            FILES.resolve("options.jsonl"),
            KEPT_ROWS,
            Call.words(List.of(every.split(" ")), "--sheet=a, b")));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void aTornRunResumes(Path torn, int keptLines, List<String> options) throws IOException {
    Path output = copy(torn);
    List<String> kept = Files.readAllLines(output).subList(0, keptLines);
    Path unbroken = directory.resolve("unbroken-" + torn.getFileName());
    assertEquals(1, solve(unbroken, options).status());
    List<String> expected = Rows.timeless(unbroken).lines().toList();

    // The second time, the record has lines of both versions.
    for (int time = 0; time < 2; time++) {
      Call resumed = solve(output, options, "--resume");
      assertEquals(1, resumed.status(), resumed.err());
      assertEquals(kept, Files.readAllLines(output).subList(0, keptLines));
      List<String> lines = Rows.timeless(output).lines().toList();
      assertEquals(
          expected.subList(keptLines, expected.size()), lines.subList(keptLines, lines.size()));
    }
    assertEquals(fields(output), fields(unbroken));
  }

  @Test
  void aTornRunStillRefusesOtherOptions() throws IOException {
    Path output = copy(FILES.resolve("plain.csv"));
    solve(output, List.of("-p1,22,901"), "--resume").refused("the goals changed");
    solve(output, List.of("-p1,22,900", "--round=2"), "--resume").refused("input options changed");
    assertEquals(-1, Files.mismatch(output, FILES.resolve("plain.csv")));
  }

  @ParameterizedTest
  @CsvSource({
    "solve, -p --percent --gain --target --method --baseline --engine --threads --time-limit"
        + " --memory-limit --format -o --output --resume --solution --report --plot --trace -q"
        + " --quiet --capacity --columns --sheet --encoding --decimal --empty-copies --totals"
        + " --round -h --help --extra --extra-percent --keep --explain --copies --value-percent"
        + " --bad-rows",
    "curve, --up-to --keep --engine --threads --time-limit --memory-limit --format -o --output"
        + " --resume --solution --report --plot -q --quiet --capacity --columns --sheet --encoding"
        + " --decimal --copies --empty-copies --value-percent --bad-rows --totals --round -h --help",
    "generate, --shape -n --items --range --copies --count --seed --format -o --output -h --help"
        + " --parameters"
  })
  void everyFlagRemains(String command, String flags) {
    CommandSpec spec = new Main().parser().getSubcommands().get(command).getCommandSpec();
    for (String flag : flags.split(" ", -1)) {
      assertNotNull(spec.findOption(flag), flag);
    }
  }

  private static List<String> fields(Path output) throws IOException {
    String text = Files.readString(output);
    var rows = output.toString().endsWith(".csv") ? Rows.ofCsv(text) : Rows.ofJson(text);
    List<String> fields = rows.get(1).keySet().stream().sorted().toList();
    assertTrue(fields.contains("extra_bound"));
    return fields;
  }

  private Path copy(Path output) throws IOException {
    String record = output.getFileName() + ".resume";
    Files.copy(output.resolveSibling(record), directory.resolve(record));
    return Files.copy(output, directory.resolve(output.getFileName()));
  }

  private static Call solve(Path output, List<String> options, String... more) {
    return Call.of("solve", FILES.resolve("inputs"), "-o", output, options, List.of(more));
  }
}
