package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.items.Wide;
import io.knapsure.core.internal.search.WorkMeter;
import java.util.Arrays;

/**
 * The best prices, of a unit of cost and of a copy, for one branch of a {@link CardinalitySearch}.
 *
 * <p>An item's <em>net profit</em> is {@code scale * profit - price * cost}. For a price of cost,
 * the best plan with a given count is the counted copies of highest net profit, and the uncounted
 * ones whose net profit is positive. Its bound is convex in that price, and is minimised by
 * intersecting the tangents of one plan that fits and one that does not.
 *
 * <p>That is done by column generation: on a few items around the break item, joined by those that
 * would gain most from a change, until none would. These are the <em>free</em> items; the others
 * stay as in the break plan while prices are sought. Items that the linear relaxation fixes take no
 * part. Everything is exact; an {@link ArithmeticException} says that the numbers are too large.
 * Reusable; not thread-safe.
 */
final class CountPrices {

  /** No price times an item's amount is larger. */
  static final long LIMIT = 1L << 60;

  private static final int FIRST_RADIUS = 20;
  private static final int FIRST_JOINING = 16;
  private static final int MAX_ROUNDS = 40;
  private static final int ITEMS_PER_STEP = 4;

  /** The free items, and the best choice of them at the prices. */
  final TopCopies free;

  long scale;
  long price;

  /** The price of a counted copy, times the scale. */
  long copyPrice;

  // The free items' share of the capacity, and of the break plan.
  long capacity;
  long breakProfit;
  private long breakCost;
  private long breakCount;

  private final WorkMeter meter;
  private final LinearRelaxation linear;
  private final boolean more;
  private final boolean heavy;

  /** An item with more reduced cost in the linear relaxation is fixed. */
  private long linearAllowance;

  /** The least cost of a counted item before the break item, and from it on. */
  private long countedBefore;

  private long countedAfter;

  /** A bit for each free item. */
  private long[] marks = {};

  /** Scratch: an item in the low half, under a key that sorts the greatest gain first. */
  private long[] gainers = {};

  // The latest choices of free items that fit and that do not.
  private long fitCost;
  private long fitProfit;
  private long overCost;
  private long overProfit;

  /**
   * @param more whether this is the branch with more copies than the break plan
   * @param heavy whether only heavy copies count
   */
  CountPrices(WorkMeter meter, LinearRelaxation linear, boolean more, boolean heavy) {
    this.meter = meter;
    this.linear = linear;
    this.more = more;
    this.heavy = heavy;
    this.free = new TopCopies(meter);
  }

  /** Returns false if the branch has no plan above the best. The linear relaxation is set. */
  boolean find(Knapsack knapsack, long best) {
    linearAllowance = linear.allowance(best + 1);
    countedBefore = heavy ? linear.scale - linear.room : 0;
    countedAfter = heavy ? linear.room + 1 : 0;
    int words = knapsack.size() / Long.SIZE + 1;
    if (words > marks.length) {
      marks = meter.renew(marks, words);
    }
    Arrays.fill(marks, 0, words, 0);
    free.clear();
    breakCount = 0;
    breakCost = 0;
    breakProfit = 0;
    setFree(knapsack, linear.pivot);
    if (more && isHopeless(knapsack, best)) {
      return false;
    }
    int end = Math.min(knapsack.size(), linear.pivot + FIRST_RADIUS + 1);
    for (int item = Math.max(0, linear.pivot - FIRST_RADIUS); item < end; item++) {
      if (isLeftOut(knapsack, item)) {
        setFree(knapsack, item);
      }
    }
    for (long joining = FIRST_JOINING; ; joining = Math.min(4 * joining, knapsack.size())) {
      boolean feasible = priceFreeItems(knapsack);
      if (!freeGainers(knapsack, joining)) {
        return feasible;
      }
    }
  }

  /**
   * A quick bound for the branch with more copies. One more copy of the break item overruns the
   * capacity. Price that overrun at twice the item's profit, and a copy so that this item is
   * neutral. The bound is then that profit below the break plan's, plus what other items gain.
   */
  private boolean isHopeless(Knapsack knapsack, long best) {
    setPrices(knapsack, linear.scale - linear.room, 2 * linear.price);
    copyPrice = scale * linear.price - price * linear.scale;
    // The best plan is less than one copy's profit above the break plan, so this is below 2^61.
    long left = scale * (best + 1 - linear.profit + linear.price) - 1;
    for (int item = next(knapsack, 0, -1); item >= 0; item = next(knapsack, item + 1, -1)) {
      long gain = -reducedCost(knapsack, item);
      if (!Wide.productAtMost(gain, knapsack.copies(item), left)) {
        return false;
      }
      left -= gain * knapsack.copies(item);
    }
    return true;
  }

  private void setFree(Knapsack knapsack, int item) {
    boolean counted = knapsack.cost(item) >= (item < linear.pivot ? countedBefore : countedAfter);
    marks[item / Long.SIZE] |= 1L << item;
    free.add(knapsack, item, counted);
    long copies =
        item < linear.pivot ? knapsack.copies(item) : item == linear.pivot ? linear.pivotTaken : 0;
    breakCount += counted ? copies : 0;
    breakCost += copies * knapsack.cost(item);
    breakProfit += copies * knapsack.profit(item);
    capacity = breakCost + linear.room;
    meter.spend(1);
  }

  /** Frees up to so many of the items that gain most at the prices; false if none gains. */
  private boolean freeGainers(Knapsack knapsack, long most) {
    int count = 0;
    for (int item = next(knapsack, 0, -1); item >= 0; item = next(knapsack, item + 1, -1)) {
      if (count == gainers.length) {
        gainers = meter.grow(gainers, count + 1L);
      }
      long gain = Float.floatToRawIntBits((float) -reducedCost(knapsack, item));
      gainers[count++] = (Integer.MAX_VALUE - gain) << Integer.SIZE | item;
    }
    int joining = (int) Math.min(count, most);
    Quickselect.partition(gainers, 0, count, joining);
    for (int at = 0; at < joining; at++) {
      setFree(knapsack, (int) gainers[at]);
    }
    return count > 0;
  }

  /** Returns false if the free items have no plan in the branch. */
  private boolean priceFreeItems(Knapsack knapsack) {
    long wanted = more ? breakCount + 1 : breakCount;
    if (more) {
      overCost = breakCost + linear.scale;
      overProfit = breakProfit + linear.price;
      choose(knapsack, 0, 1, wanted);
    } else {
      fitCost = breakCost;
      fitProfit = breakProfit;
      choose(knapsack, 1, 0, wanted);
    }
    // The capacity has a price only if the cheapest choice fits and the richest does not.
    boolean fits = free.cost <= capacity;
    if (fits == more) {
      descend(knapsack, wanted);
    } else if (more) {
      return false;
    }
    // The bound needs a copy's price of at most 0 with more copies, and of at least 0 otherwise.
    // The best prices have that. If the descent stopped short of them, the linear relaxation's do.
    if (more ? copyPrice > 0 : copyPrice < 0) {
      choose(knapsack, linear.scale, linear.price, wanted);
    }
    return true;
  }

  private void descend(Knapsack knapsack, long wanted) {
    for (int round = 0; round < MAX_ROUNDS; round++) {
      long onLineCost = fitCost;
      long onLineProfit = fitProfit;
      // overCost > fitCost implies overProfit >= fitProfit: each plan is the best of its count at
      // some price that is not negative. So the slope between them is such a price too.
      choose(knapsack, overCost - fitCost, overProfit - fitProfit, wanted);
      if (Wide.compareProducts(scale, free.profit - onLineProfit, price, free.cost - onLineCost)
          <= 0) {
        return;
      }
    }
  }

  private void choose(Knapsack knapsack, long newScale, long newPrice, long wanted) {
    setPrices(knapsack, newScale, newPrice);
    copyPrice = free.choose(scale, price, wanted);
    if (free.cost <= capacity) {
      fitCost = free.cost;
      fitProfit = free.profit;
    } else {
      overCost = free.cost;
      overProfit = free.profit;
    }
  }

  private void setPrices(Knapsack knapsack, long newScale, long newPrice) {
    requireSmall(newScale, knapsack.profitCeiling());
    requireSmall(newPrice, knapsack.costCeiling());
    scale = newScale;
    price = newPrice;
  }

  /** That of changing one copy of an item that is not free; negative if the change would gain. */
  long reducedCost(Knapsack knapsack, int item) {
    return item < linear.pivot
        ? net(knapsack, item, countedBefore)
        : -net(knapsack, item, countedAfter);
  }

  private long net(Knapsack knapsack, int item, long counted) {
    long cost = knapsack.cost(item);
    return scale * knapsack.profit(item) - price * cost - (copyPrice & ~((cost - counted) >> 63));
  }

  /** The next item with at most this reduced cost that is neither free nor fixed, or -1. */
  int next(Knapsack knapsack, int from, long most) {
    int item = from;
    while (item < linear.pivot
        && (net(knapsack, item, countedBefore) > most || !isLeftOut(knapsack, item))) {
      item++;
    }
    if (item >= linear.pivot) {
      while (item < knapsack.size()
          && (-net(knapsack, item, countedAfter) > most || !isLeftOut(knapsack, item))) {
        item++;
      }
    }
    meter.spend(1 + (item - from) / ITEMS_PER_STEP);
    return item < knapsack.size() ? item : -1;
  }

  private boolean isLeftOut(Knapsack knapsack, int item) {
    return (marks[item / Long.SIZE] >>> item & 1) == 0
        && linear.reducedCost(knapsack, item) <= linearAllowance;
  }

  static void requireSmall(long a, long b) {
    if (a < 0 || !Wide.productAtMost(a, b, LIMIT)) {
      throw new ArithmeticException("too large to price");
    }
  }
}
