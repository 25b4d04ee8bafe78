package io.knapsure.core;

import io.knapsure.core.internal.dense.RowKernels;
import io.knapsure.core.internal.schedule.SearchPool;
import io.knapsure.core.internal.search.SweepLimits;
import java.util.List;
import java.util.function.Function;

/**
 * Answers goals for an instance. A solver keeps its small search buffers from call to call, so
 * reusing one is a little faster; it remembers no results.
 *
 * <p>An exact search stops at its time or memory limit, when its {@link Host} cancels it, or when
 * the calling thread is interrupted (the flag stays set). It then answers with its best plans and
 * proven bounds.
 *
 * <p>A percentage of a negative baseline, which minimum copies of a loss can bring about, is
 * refused with an {@link IllegalArgumentException}.
 *
 * <p>Not thread-safe: use one for each thread.
 */
public final class Solver {

  private static final Host NO_HOST = new Host() {};

  private SearchPool searches = new SearchPool();

  /** Creates a solver that serves instances of any size. */
  public Solver() {}

  /**
   * Answers one goal exactly, with no time limit.
   *
   * @param instance the items and today's capacity
   * @param goal what to reach
   * @return the answer
   */
  public Answer solve(Instance instance, Goal goal) {
    return solve(instance, goal, Options.defaults());
  }

  /**
   * Answers one goal.
   *
   * @param instance the items and today's capacity
   * @param goal what to reach
   * @param options method and limits
   * @return the answer
   */
  public Answer solve(Instance instance, Goal goal, Options options) {
    return sweep(instance, List.of(goal), options).get(0);
  }

  /**
   * Answers several goals exactly, with no time limit. They share the baseline and much of the
   * search, so this beats asking for each in turn.
   *
   * @param instance the items and today's capacity
   * @param goals what to reach
   * @return an unmodifiable list with an answer for each goal, in their order
   */
  public List<Answer> sweep(Instance instance, List<Goal> goals) {
    return sweep(instance, goals, Options.defaults());
  }

  /**
   * Answers several goals.
   *
   * @param instance the items and today's capacity
   * @param goals what to reach
   * @param options method and limits, which hold for all goals together
   * @return an unmodifiable list with an answer for each goal, in their order
   */
  public List<Answer> sweep(Instance instance, List<Goal> goals, Options options) {
    return sweep(instance, goals, options, NO_HOST);
  }

  /**
   * Answers several goals under a host that can cancel the search or lend it threads.
   *
   * @param instance the items and today's capacity
   * @param goals what to reach
   * @param options method and limits, which hold for all goals together
   * @param host cancellation, progress, threads and memory
   * @return an unmodifiable list with an answer for each goal, in their order
   */
  public List<Answer> sweep(Instance instance, List<Goal> goals, Options options, Host host) {
    return run(
        options, host, limits -> new Sweep(instance, goals, options, limits, searches).run());
  }

  private <T> T run(Options options, Host host, Function<SweepLimits, T> work) {
    SweepLimits limits = new SweepLimits(options, host);
    boolean intact = false;
    try {
      searches.attach(limits);
      T result = work.apply(limits);
      searches.detach();
      intact = true;
      return result;
    } finally {
      // An exception, such as the host's or the listener's, may have left a search in any state.
      searches = intact ? searches : new SearchPool();
      limits.close();
    }
  }

  /**
   * Finds the exact curve from the baseline up to a goal, with no time limit.
   *
   * @param instance the items and today's capacity
   * @param upTo the value at which the curve ends
   * @return the curve
   * @throws IllegalArgumentException if the goal is a budget
   */
  public Curve curve(Instance instance, Goal upTo) {
    return curve(instance, upTo, Options.defaults());
  }

  /**
   * Finds the exact curve from the baseline up to a goal.
   *
   * @param instance the items and today's capacity
   * @param upTo the value at which the curve ends
   * @param options engine, limits and whether to keep today's plan; a curve is always exact and
   *     starts at the optimal baseline
   * @return the curve, or at a limit its proved part
   * @throws IllegalArgumentException if the goal is a budget
   */
  public Curve curve(Instance instance, Goal upTo, Options options) {
    return curve(instance, upTo, options, NO_HOST);
  }

  /**
   * Finds the exact curve under a host that can cancel the search or lend it threads.
   *
   * @param instance the items and today's capacity
   * @param upTo the value at which the curve ends
   * @param options as for {@link #curve(Instance, Goal, Options)}
   * @param host cancellation, progress, threads and memory
   * @return the curve, or at a limit its proved part
   * @throws IllegalArgumentException if the goal is a budget
   */
  public Curve curve(Instance instance, Goal upTo, Options options, Host host) {
    return run(options, host, limits -> Tracing.curve(instance, upTo, options, limits, searches));
  }

  /**
   * Tells whether the dense engine uses vector instructions. It does when the JVM has the module
   * {@code jdk.incubator.vector} and the processor suits it; answers are the same either way.
   *
   * @return whether the vector path is on
   */
  public static boolean vectorized() {
    return RowKernels.vectorized();
  }
}
