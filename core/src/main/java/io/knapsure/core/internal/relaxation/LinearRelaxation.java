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

  private static final int SAMPLE = 6;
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

  /**
   * Estimates the reduced cost from one rank of the moves to the next, from the items nearest the
   * pivot. It is infinite if there are few items.
   */
  double rise(Knapsack knapsack) {
    if (knapsack.size() <= 2 * SAMPLE) {
      return Double.POSITIVE_INFINITY;
    }
    int first = Math.max(0, Math.min(pivot - SAMPLE, knapsack.size() - 2 * SAMPLE - 1));
    double sum = 0;
    for (int item = first; item <= first + 2 * SAMPLE; item++) {
      sum += (double) reducedCost(knapsack, item);
    }
    return sum / (2 * SAMPLE * SAMPLE);
  }

  /** Changes one copy in the base. The bound stays, and allowances fall by its reduced cost. */
  void change(Knapsack knapsack, int item, int direction) {
    changes.add(item, direction);
    profit += direction * knapsack.profit(item);
    room -= direction * knapsack.cost(item);
    surplus = room * price;
  }

  @Override
  void collect(Knapsack knapsack, long limit, int most) {
    moves.clear(limit, most);
    int home = knapsack.blockOf(pivot);
    collectBlock(knapsack, home);
    // Outward in turns, so that the reach falls early and ties come from both sides.
    for (int up = home, down = home; up >= 0 || down >= 0; ) {
      up = up < 0 ? up : collectNext(knapsack, up, 1);
      down = down < 0 ? down : collectNext(knapsack, down, -1);
    }
    moves.rank();
  }

  /** Collects the next block in a direction that may have moves, and returns it or -1. */
  private int collectNext(Knapsack knapsack, int block, int direction) {
    // Items are in the order of their ratios, so reduced cost over cost only grows from here on.
    int last = knapsack.lastOf(block, direction);
    // The factor covers the six roundings of 2^-53, so the limit is not too low. A cast saturates.
    double share = (double) (moves.reach + 1) / (double) reducedCost(knapsack, last);
    long mostCost = (long) (share * (double) knapsack.cost(last) * (1 + 0x1p-48));
    int next = knapsack.nextBlock(block, direction, mostCost);
    if (next >= 0) {
      collectBlock(knapsack, next);
    }
    return next;
  }

  private void collectBlock(Knapsack knapsack, int block) {
    meter.spend(STEPS_PER_BLOCK);
    for (int near = knapsack.nearLine(block, scale, price, moves.reach);
        near != 0;
        near &= near - 1) {
      int item = knapsack.itemOf(block, Integer.numberOfTrailingZeros(near));
      long copies = Integer.signum(item - pivot) * knapsack.copies(item);
      moves.add(item, copies, reducedCost(knapsack, item));
    }
  }
}
