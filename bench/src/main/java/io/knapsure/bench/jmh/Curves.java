package io.knapsure.bench.jmh;

import io.knapsure.cli.generate.Generated;
import io.knapsure.cli.generate.Generator;
import io.knapsure.cli.generate.Shape;
import io.knapsure.core.Curve;
import io.knapsure.core.Goal;
import io.knapsure.core.Limit;
import io.knapsure.core.Options;
import io.knapsure.core.Solver;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The curve to +20% on the paper's shape, at its largest size and at ten times that. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Curves extends OnThreads {
  @Param({"5000", "50000"})
  public int items;

  @Param({"99", "999"})
  public int range;

  private Generated input;

  @Setup
  public void generate() {
    input = new Generator(Shape.PAPER, items, range, 2).generate(1);
    System.out.println(new Solver().curve(input.toInstance(), Goal.percent(20)).size() + " points");
  }

  @Benchmark
  public Curve curve() {
    Curve curve = solver.curve(input.toInstance(), Goal.percent(20), Options.defaults());
    if (curve.limit() != Limit.NONE) {
      throw new IllegalStateException("not complete: " + curve);
    }
    return curve;
  }
}
