package io.knapsure.bench.jmh;

import io.knapsure.cli.generate.Generator;
import io.knapsure.cli.generate.Shape;
import io.knapsure.core.Answer;
import io.knapsure.core.Engine;
import io.knapsure.core.Instance;
import io.knapsure.core.Options;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A sweep with plans on a table of more than a million cells, by the number of threads. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class DenseEngine extends OnThreads {
  private static final Options DENSE = Options.defaults().withEngine(Engine.DENSE);
  private static final long CAPACITY = 1_200_000;

  /** Hundreds of light bundles share a pass through the cache, but only a few heavy ones. */
  @Param({"1000", "30000"})
  public int range;

  private Instance instance;

  @Setup
  public void start() {
    // With 5.5 copies of half the range on average, all items weigh about three capacities.
    int items = (int) (CAPACITY * 11 / 10 / range);
    instance =
        new Generator(Shape.PAPER, items, range, 10)
            .generate(1)
            .toInstance()
            .withCapacity(CAPACITY);
  }

  @Benchmark
  public List<Answer> solve() {
    return proved(solver.sweep(instance, GOALS, DENSE));
  }
}
