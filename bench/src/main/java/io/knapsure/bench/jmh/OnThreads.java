package io.knapsure.bench.jmh;

import io.knapsure.parallel.ParallelSolver;
import java.util.concurrent.ForkJoinPool;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A benchmark of one call at a time, by the number of threads that it is lent. */
public abstract class OnThreads extends Defaults {

  @Param({"1", "2"})
  public int threads;

  ParallelSolver solver;
  private ForkJoinPool pool;

  @Setup
  public void startThreads() {
    pool = new ForkJoinPool(threads);
    solver = new ParallelSolver(pool);
  }

  @TearDown
  public void stopThreads() {
    pool.shutdown();
  }
}
