package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.items.Wide;
import io.knapsure.core.internal.search.WorkMeter;

/**
 * A {@link Neighbourhood} that prices the number of copies as well as their cost (after Martello
 * and Toth, 1997).
 *
 * <p>The linear relaxation takes k copies and a fraction. A plan takes at most k, or at least k +
 * 1, and where good items cost much alike each of these <em>branches</em> has a far lower bound.
 * For a price of cost, the best plan with a given count is the copies of highest net profit. Its
 * bound is convex in that price, and is minimised by intersecting the tangents of one plan that
 * fits and one that does not.
 *
 * <p>That is done on the few <em>free</em> items nearest the break item, and on more of them until
 * no other would change at the prices found. Items that the linear relaxation fixes take no part.
 * Everything is exact; an {@link ArithmeticException} says that the numbers are too large. Not
 * thread-safe.
 */
final class CardinalityRelaxation extends Neighbourhood {

  private static final int FIRST_RADIUS = Integer.getInteger("FR", 12);
  private static final int MAX_ROUNDS = 40;
  private static final int MANY_COPIES = 4;
  private static final int ITEMS_PER_STEP = 4;

  /**
   * Balancing needs an allowance below so many times a copy's price: a plan's count is then that
   * close.
   */
  private static final int MOST_MISCOUNT = 8;

  private static final long LIMIT = 1L << 60;

  private final WorkMeter meter;
  private final LinearRelaxation linear;
  private final TopCopies free;

  /** Whether this is the branch with more copies than the break plan. */
  private final boolean more;

  /** An item with more reduced cost in the linear relaxation is fixed. */
  private long linearAllowance;

  // The free items lie from the first up to the end.
  private int first;
  private int end;

  // Their share of the capacity, and of the break plan.
  private long capacity;
  private long freeCount;
  private long freeCost;
  private long freeProfit;

  // The latest choices of free items that fit and that do not.
  private long fitCost;
  private long fitProfit;
  private long overCost;
  private long overProfit;

  CardinalityRelaxation(WorkMeter meter, LinearRelaxation linear, boolean more) {
    super(meter);
    this.meter = meter;
    this.linear = linear;
    this.more = more;
    this.free = new TopCopies(meter);
  }

  /** Sets the base, the prices and the bound, once the linear relaxation has its own. */
  void describe(Knapsack knapsack, long best) {
    bound = -1;
    linearAllowance = linear.allowance(best + 1);
    if (more && isHopeless(knapsack, best)) {
      return;
    }
    for (long radius = FIRST_RADIUS; ; radius *= 4) {
      setFree(knapsack, radius);
      boolean priced = findPrices(knapsack);
      if (priced && othersGainAtMost(knapsack, free.threshold, 0)) {
        free.fillTies(capacity);
        publish(knapsack, best);
        return;
      }
      if (end - first == knapsack.size()) {
        return;
      }
    }
  }

  /**
   * A quick bound for the branch with more copies. One more copy of the break item overruns the
   * capacity. Price that overrun at twice the item's profit, and a copy so that this item is
   * neutral. The bound is then that profit below the break plan's, but for what other items gain.
   */
  private boolean isHopeless(Knapsack knapsack, long best) {
    setPrices(knapsack, linear.scale - linear.room, 2 * linear.price);
    first = linear.pivot;
    end = first + 1;
    long lead = best + 1 - (linear.profit - linear.price);
    return othersGainAtMost(knapsack, net(knapsack, first), scale * lead - 1);
  }

  private void setFree(Knapsack knapsack, long radius) {
    first = (int) Math.max(0, linear.pivot - radius);
    end = (int) Math.min(knapsack.size(), linear.pivot + radius + 1);
    free.clear();
    freeCount = 0;
    freeCost = 0;
    freeProfit = 0;
    for (int item = first; item < end; item++) {
      if (!isFixed(knapsack, item)) {
        free.add(knapsack, item);
        long copies =
            item < linear.pivot
                ? knapsack.copies(item)
                : item == linear.pivot ? linear.pivotTaken : 0;
        freeCount += copies;
        freeCost += copies * knapsack.cost(item);
        freeProfit += copies * knapsack.profit(item);
      }
    }
    meter.spend(end - first);
    capacity = freeCost + linear.room;
  }

  private boolean isFixed(Knapsack knapsack, int item) {
    return linear.reducedCost(knapsack, item) > linearAllowance;
  }

  /** Returns false if the free items have no plan in the branch, the break plan aside. */
  private boolean findPrices(Knapsack knapsack) {
    long wanted = more ? freeCount + 1 : freeCount;
    if (wanted == 0) {
      return false;
    }
    if (more) {
      overCost = freeCost + knapsack.cost(linear.pivot);
      overProfit = freeProfit + knapsack.profit(linear.pivot);
      choose(knapsack, 0, 1, wanted);
    } else {
      fitCost = freeCost;
      fitProfit = freeProfit;
      choose(knapsack, 1, 0, wanted);
    }
    // The capacity has a price only if the cheapest choice fits and the richest does not.
    boolean fits = free.cost <= capacity;
    if (fits == more) {
      descend(knapsack, wanted);
    } else if (more) {
      return false;
    }
    // A copy's price must not reward a count beyond the branch's limit. By concavity it does not at
    // the best prices; short of them, those of the linear relaxation have to do.
    if (more ? free.threshold > 0 : free.threshold < 0) {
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
    free.choose(scale, price, wanted);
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

  private long net(Knapsack knapsack, int item) {
    return scale * knapsack.profit(item) - price * knapsack.cost(item);
  }

  /** Whether the items that are not free would gain at most so much, at a price for each copy. */
  private boolean othersGainAtMost(Knapsack knapsack, long copyPrice, long most) {
    long left = most;
    for (int item = next(knapsack, 0, copyPrice, -1);
        item < knapsack.size();
        item = next(knapsack, item + 1, copyPrice, -1)) {
      long gain = Math.abs(net(knapsack, item) - copyPrice);
      if (!Wide.productAtMost(gain, knapsack.copies(item), left)) {
        return false;
      }
      left -= gain * knapsack.copies(item);
    }
    return true;
  }

  /** The next item that is neither free nor fixed, and has at most this reduced cost. */
  private int next(Knapsack knapsack, int from, long copyPrice, long most) {
    int item = from;
    while (item < first && (net(knapsack, item) - copyPrice > most || isFixed(knapsack, item))) {
      item++;
    }
    if (item >= first) {
      item = Math.max(item, end);
      while (item < knapsack.size()
          && (copyPrice - net(knapsack, item) > most || isFixed(knapsack, item))) {
        item++;
      }
    }
    meter.spend(1 + (item - from) / ITEMS_PER_STEP);
    return item;
  }

  private void publish(Knapsack knapsack, long best) {
    profit = linear.profit - freeProfit + free.profit;
    room = capacity - free.cost;
    requireSmall(price, Math.abs(room));
    requireSmall(scale, Math.max(0, profit - best));
    surplus = price * room;
    bound = boundBeyond(-1);
    pivot = free.item(free.pivot);
    pivotTaken = free.taken(free.pivot);
    balance = NONE;
    if (bound <= best) {
      return;
    }
    chooseBalance(knapsack, allowance(best + 1));
    prefix = linear.pivot;
    changes.clear();
    for (int at = 0; at < free.size(); at++) {
      int item = free.item(at);
      changes.add(item, free.taken(at) - (item < prefix ? knapsack.copies(item) : 0));
    }
    moves.clear(-1, 0);
  }

  /** Ranks up to so many bundles whose reduced cost is within a limit. */
  void collect(Knapsack knapsack, long limit, int most) {
    moves.clear(limit, most);
    if (balance != NONE) {
      moves.add(balance, more ? MOST_MISCOUNT : -MOST_MISCOUNT, Math.abs(free.threshold));
    }
    for (int at = 0; at < free.size(); at++) {
      int item = free.item(at);
      if (item != pivot && item != balance) {
        moves.add(item, knapsack.copies(item) - free.taken(at), free.reducedCost(at));
        moves.add(item, -free.taken(at), free.reducedCost(at));
      }
    }
    for (int item = next(knapsack, 0, free.threshold, moves.reach);
        item < knapsack.size();
        item = next(knapsack, item + 1, free.threshold, moves.reach)) {
      long copies = item < first ? -knapsack.copies(item) : knapsack.copies(item);
      moves.add(item, copies, Math.abs(net(knapsack, item) - free.threshold));
    }
    moves.rank();
  }

  /**
   * Two items without reduced cost and with many copies would fill the lists with plans of the
   * wrong count. As pivot and balance, they leave only those whose count is right or nearly so.
   */
  private void chooseBalance(Knapsack knapsack, long allowance) {
    // There are no more copies than the total cost, so balancing all of them overflows nothing.
    boolean small =
        Wide.productAtMost(
            knapsack.totalCost(), knapsack.costCeiling() | knapsack.profitCeiling(), LIMIT);
    if (!small || price == 0 || allowance / MOST_MISCOUNT >= Math.abs(free.threshold)) {
      return;
    }
    int cheap = NONE;
    int dear = NONE;
    for (int at = 0; at < free.size(); at++) {
      if (free.reducedCost(at) == 0 && knapsack.copies(free.item(at)) >= MANY_COPIES) {
        long own = knapsack.cost(free.item(at));
        cheap = cheap < 0 || own < knapsack.cost(free.item(cheap)) ? at : cheap;
        dear = dear < 0 || own > knapsack.cost(free.item(dear)) ? at : dear;
      }
    }
    if (cheap != dear) {
      pivot = free.item(dear);
      pivotTaken = free.taken(dear);
      balance = free.item(cheap);
      balanceTaken = free.taken(cheap);
    }
  }

  private static void requireSmall(long a, long b) {
    if (a < 0 || !Wide.productAtMost(a, b, LIMIT)) {
      throw new ArithmeticException("too large to price");
    }
  }
}
