package io.knapsure.core.internal.pareto;

import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.items.Wide;

/**
 * The bound that prunes a state list: a state stays if it lies within a box and on or above a line
 * in the plane of cost and profit. The line passes through a corner, with one slope for states that
 * cost no more than the corner and another for those that do. Until it is set, either keeps all
 * states. The test is exact. Not thread-safe.
 */
public final class Cut {

  /** Whether the products below need 128 bits. */
  private boolean wide;

  private long mostCost = Long.MAX_VALUE;
  private long leastProfit = Long.MIN_VALUE;

  private long cornerCost;
  private long cornerProfit;
  private long underProfit;
  private long underCost;
  private long overProfit;
  private long overCost;

  /** Sets the corner, for states whose cost and profit stay within a knapsack's totals. */
  public void cornerAt(Knapsack knapsack, long cost, long profit) {
    wide = knapsack.needsWideProducts();
    cornerCost = cost;
    cornerProfit = profit;
  }

  /** The profit that a state must be able to reach. */
  public long wanted() {
    return cornerProfit;
  }

  public void want(long profit) {
    cornerProfit = profit;
  }

  /** A state with room left can at best fill it at the ratio of this item, if there is one. */
  public void fillAt(Knapsack knapsack, int item) {
    boolean exists = item < knapsack.size();
    underProfit = exists ? knapsack.profit(item) : 0;
    underCost = exists ? knapsack.cost(item) : 1;
  }

  /** A state that costs too much can at best shed it at the ratio of this item, if there is one. */
  public void shedAt(Knapsack knapsack, int item) {
    boolean exists = item >= 0;
    overProfit = exists ? knapsack.profit(item) : 1;
    overCost = exists ? knapsack.cost(item) : 0;
  }

  /** Keeps just the states that cost at most, and bring at least, these amounts. */
  public void box(long cost, long profit) {
    mostCost = cost;
    leastProfit = profit;
  }

  /** Shrinks the box by a move that is about to be offered, and so is no longer one to come. */
  public void useUp(long cost, long profit) {
    mostCost += Math.min(0, cost);
    leastProfit += Math.max(0, profit);
  }

  boolean keeps(long cost, long profit) {
    if (cost > mostCost || profit < leastProfit) {
      return false;
    }
    long excess = cost - cornerCost;
    return excess <= 0
        ? isAbove(excess, profit - cornerProfit, underCost, underProfit)
        : isAbove(excess, profit - cornerProfit, overCost, overProfit);
  }

  /** Whether a point is on or above the line through the origin and an item. */
  public boolean isAbove(long cost, long profit, long itemCost, long itemProfit) {
    // Each product is at most a total times an item, which Knapsack.needsWideProducts checks.
    return wide
        ? Wide.compareProducts(profit, itemCost, cost, itemProfit) >= 0
        : profit * itemCost >= cost * itemProfit;
  }
}
