package io.knapsure.bench.jmh;

import io.knapsure.cli.generate.JookenGenerator;
import io.knapsure.core.Answer;
import io.knapsure.core.Goal;
import io.knapsure.core.Instance;
import io.knapsure.core.Options;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** One plain knapsack that takes about a third of a second, by the number of threads. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 8, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms4g", "-Xmx4g", "-XX:+AlwaysPreTouch", "-XX:+UseParallelGC"})
public class HardQuestion extends OnThreads {

  /** A subset sum of 50-bit numbers needs Pareto lists; the other has Jooken's hardest shape. */
  @Param({"subset", "clusters"})
  public String kind;

  private Instance instance;

  @Setup
  public void start() {
    instance = instance(kind);
  }

  /** The instance of one kind. */
  public static Instance instance(String kind) {
    if (kind.equals("subset")) {
      long[] weights = new Random(1).longs(44, 1, 1L << 50).toArray();
      return Instance.of(weights, weights, LongStream.of(weights).sum() / 2);
    }
    var shape = JookenGenerator.parse("g=14,f=0.1,eps=0.01,s=100");
    return new JookenGenerator(1200, 1_000_000, 1, shape).generate(1).toInstance();
  }

  @Benchmark
  public List<Answer> solve() {
    return proved(solver.sweep(instance, List.of(Goal.baseline()), Options.defaults()));
  }
}
