package io.knapsure.core.internal.clusters;

import io.knapsure.core.internal.items.Price;
import org.jspecify.annotations.Nullable;

/**
 * An end of a {@link CountGraph}, with the search for the price that bounds its plans best. The
 * bound is convex in the price, and each longest path is a tangent to it. The next price is where
 * the tangents of a path that fits and of one that does not meet (Kelley, 1960). Not thread-safe.
 */
final class End {

  /** Rounded prices can make the search go round in circles. */
  private static final int MOST_PRICES = 24;

  /** About what one takes. */
  static final long BYTES = 100;

  final int node;

  /**
   * No plan of this end has more profit in its free copies, unless it is no better than the best so
   * far; -1 if none fits.
   */
  long bound;

  /** The price that gave the lowest bound. */
  Price price = Price.ZERO;

  /** How far below the bound the next search of its plans aims. */
  long margin;

  private double unroundedBound = Double.POSITIVE_INFINITY;
  private int tries;

  // The costliest longest path that fits and the cheapest that does not; a cost of -1 if none.
  private long fitCost = -1;
  private long fitProfit;
  private long overCost = -1;
  private long overProfit;

  /**
   * The last price asked for, until a path comes closer to the capacity. If none has by the next
   * call, the search ends.
   */
  private @Nullable Price asked;

  End(int node, long bound) {
    this.bound = bound;
    this.node = node;
  }

  /** Notes the longest path at a price. */
  void note(Price at, long profit, long cost, long capacity) {
    boolean fits = cost <= capacity;
    if (at.scale() == 0) {
      bound = fits ? bound : -1;
    } else {
      long surplus = at.price() * (capacity - cost);
      bound = Math.min(bound, profit + Math.floorDiv(surplus, at.scale()));
      // Floating point only chooses among prices, all of which are valid.
      double exact = (double) profit + (double) surplus / (double) at.scale();
      price = exact < unroundedBound ? at : price;
      unroundedBound = Math.min(exact, unroundedBound);
    }
    if (fits && cost > fitCost) {
      fitCost = cost;
      fitProfit = profit;
      asked = null;
    } else if (!fits && (overCost < 0 || cost < overCost)) {
      overCost = cost;
      overProfit = profit;
      asked = null;
    }
  }

  /** The price to try next, or {@code null} if none is likely to lower the bound. */
  @Nullable Price nextPrice(FreeCopies free) {
    if (asked != null || tries++ >= MOST_PRICES) {
      return null;
    }
    if (fitCost < 0 || overCost < 0) {
      asked = fitCost < 0 ? Price.PROHIBITIVE : Price.ZERO;
    } else {
      asked = free.priceNear(Math.max(0, overProfit - fitProfit), overCost - fitCost);
    }
    return asked;
  }
}
