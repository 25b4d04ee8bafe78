package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.items.Wide;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.WorkMeter;

/**
 * The {@link Neighbourhood} of the break plan. Cost is priced at the break item's ratio, as in
 * Dantzig's bound, and an item's reduced cost is the distance between its profit and the price of
 * its cost. Only items whose reduced cost is within the allowance can change in a better plan
 * (Dembo and Hammer, 1980). Reusable; not thread-safe.
 */
final class LinearRelaxation extends Neighbourhood {

  private static final int FIXED_STEPS = 10;
  private static final int STEPS_PER_BLOCK = 8;

  private final WorkMeter meter;

  LinearRelaxation(WorkMeter meter) {
    super(meter);
    this.meter = meter;
  }

  /** Sets the base and the prices. Returns false if a profit times a cost may be too large. */
  boolean describe(Question question) {
    Knapsack knapsack = question.knapsack();
    if (!Wide.productAtMost(knapsack.costCeiling(), knapsack.profitCeiling(), 1L << 60)) {
      return false;
    }
    pivot = question.breakItem();
    prefix = pivot;
    scale = knapsack.cost(pivot);
    price = knapsack.profit(pivot);
    long left = question.capacity() - knapsack.costBefore(pivot);
    pivotTaken = left / scale;
    changes.clear();
    changes.add(pivot, pivotTaken);
    profit = knapsack.profitBefore(pivot) + pivotTaken * price;
    room = left - pivotTaken * scale;
    surplus = room * price;
    bound = question.linearBound();
    meter.spend(FIXED_STEPS);
    return true;
  }

  long reducedCost(Knapsack knapsack, int item) {
    return Math.abs(price * knapsack.cost(item) - scale * knapsack.profit(item));
  }

  /** Ranks up to so many bundles whose reduced cost is within a limit. */
  void collect(Knapsack knapsack, long limit, int most) {
    moves.clear(limit, most);
    // Outward from the pivot in turns, so that the reach falls early and ties come from both sides.
    for (int after = pivot + 1, before = pivot - 1; after < knapsack.size() || before >= 0; ) {
      after = after < knapsack.size() ? collectBlock(knapsack, after, 1) : after;
      before = before >= 0 ? collectBlock(knapsack, before, -1) : before;
    }
    moves.rank();
  }

  /** Adds the moves from an item to the end of its block, and returns where to go on. */
  private int collectBlock(Knapsack knapsack, int first, int direction) {
    int end = knapsack.endOfBlock(first, direction);
    int count = (end - first) * direction;
    long limit = moves.reach;
    int within = 0;
    for (int away = 0; away < count; away++) {
      long excess = reducedCost(knapsack, first + away * direction) - limit - 1;
      within |= (int) (excess >>> 63) << away;
    }
    for (; within != 0; within &= within - 1) {
      int item = first + Integer.numberOfTrailingZeros(within) * direction;
      moves.add(item, direction * knapsack.copies(item), reducedCost(knapsack, item));
    }
    meter.spend(STEPS_PER_BLOCK);
    // Items are in the order of their ratios, so reduced cost over cost only grows from here on.
    long cost = knapsack.cost(end - direction);
    long reducedCost = reducedCost(knapsack, end - direction);
    if (moves.reach >= reducedCost) {
      return end;
    }
    long mostCost = moves.reach < 0 ? 0 : Wide.multiplyDivide(moves.reach, cost, reducedCost);
    return knapsack.nextBlockFitting(end, direction, mostCost);
  }
}
