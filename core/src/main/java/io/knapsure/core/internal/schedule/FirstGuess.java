package io.knapsure.core.internal.schedule;

import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.search.Question;

/**
 * Picks the favourites for a sweep's first few questions, from how the items around the break item
 * lie in the plane of cost and profit. A wrong guess only costs time. Stateless.
 */
final class FirstGuess {

  /** How far from the break item it looks. */
  private static final int NEAR = 8;

  /** A curve bends this many times as far between distant items as between neighbours. */
  private static final int BEND = 4;

  /**
   * After so many steps the guess was wrong. The search over clusters, or where there are none the
   * Pareto lists, can finish and use all threads.
   */
  private static final long LONG_SEARCH = 1 << 22;

  private FirstGuess() {}

  /** Returns a set of searches. */
  static int of(QuestionRun run) {
    if (run.steps >= LONG_SEARCH) {
      int clusters = run.allowed & Policy.CLUSTERS.bit();
      return clusters != 0 ? clusters : Policy.CORE.bit() | Policy.MEET_IN_THE_MIDDLE.bit();
    }
    Question question = run.question;
    Knapsack knapsack = question.knapsack();
    // A handful of items are hard only through their copies, which the core's list handles poorly.
    if (knapsack.size() <= 2 * NEAR) {
      return (knapsack.size() > NEAR / 2 ? Policy.CORE : Policy.REDUCED_COST).bit();
    }
    int item = Math.max(NEAR, Math.min(knapsack.size() - 1 - NEAR, question.breakItem()));
    // Items on a line have many plans that tie, and the work is to find one that meets a bound.
    if (bend(knapsack, item, NEAR) == 0) {
      return Policy.LATTICE.bit() | Policy.EXACT_FILL.bit();
    }
    long least = Long.MAX_VALUE;
    long most = 0;
    int rises = 0;
    for (int other = item - NEAR; other < item + NEAR; other++) {
      least = Math.min(least, knapsack.cost(other));
      most = Math.max(most, knapsack.cost(other));
      rises += Long.signum(knapsack.cost(other + 1) - knapsack.cost(other));
    }
    // On a curve, costs follow the order of the items, but for the rounding of close ones.
    int far = Math.min(item, knapsack.size() - 1 - item);
    long span = Math.abs(knapsack.cost(item + far) - knapsack.cost(item - far));
    boolean inOrder = Math.abs(rises) >= 2 * NEAR - 2 || most - least < span / BEND;
    if (inOrder && bend(knapsack, item, far) > BEND * (0.5 + bend(knapsack, item, 1))) {
      return Policy.HEAVY_CARDINALITY.bit();
    }
    return most / 2 <= least
        ? Policy.CARDINALITY.bit()
        : Policy.REDUCED_COST.bit() | Policy.EXACT_FILL.bit();
  }

  /** How far an item's profit is from the line through the items so many places to either side. */
  private static double bend(Knapsack knapsack, int item, int away) {
    double costs = (double) (knapsack.cost(item + away) - knapsack.cost(item - away));
    double profits = (double) (knapsack.profit(item + away) - knapsack.profit(item - away));
    double cost = (double) (knapsack.cost(item) - knapsack.cost(item - away));
    double profit = (double) (knapsack.profit(item) - knapsack.profit(item - away));
    return Math.abs(profit * costs - cost * profits) / Math.max(1, Math.abs(costs));
  }
}
