package io.knapsure.bench.speed;

import io.knapsure.core.Goal;
import io.knapsure.core.Host;
import io.knapsure.core.Instance;
import io.knapsure.core.Options;
import io.knapsure.core.Solver;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;

/** A host that offers threads but does their work itself, to time what a search keeps serial. */
final class SerialWork implements Host {

  /** The median of these is that of a warm JVM. */
  private static final int RUNS = 21;

  private long sharedNanos;

  /** The percentage of a plain knapsack's time that no other thread could take. */
  static double percent(Instance instance) {
    Solver solver = new Solver();
    return Verdict.median(
        DoubleStream.generate(() -> new SerialWork().time(solver, instance)).limit(RUNS).toArray());
  }

  private double time(Solver solver, Instance instance) {
    long start = System.nanoTime();
    solver.sweep(instance, List.of(Goal.baseline()), Options.defaults(), this);
    return 100 - 100.0 * (double) sharedNanos / (double) (System.nanoTime() - start);
  }

  @Override
  public int parallelism() {
    return 2;
  }

  @Override
  public void runAll(int count, IntConsumer task) {
    long start = System.nanoTime();
    for (int index = 0; index < count; index++) {
      task.accept(index);
    }
    sharedNanos += System.nanoTime() - start;
  }
}
