package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.items.Wide;
import io.knapsure.core.internal.search.WorkMeter;

/**
 * The {@link Neighbourhood} of one branch of a {@link CardinalitySearch}, at its {@link
 * CountPrices}. The base has just the count at the branch's limit, and the price of a copy has the
 * sign that makes any other count in the branch lose. An {@link ArithmeticException} says that the
 * numbers are too large. Reusable; not thread-safe.
 */
final class CardinalityRelaxation extends Neighbourhood {

  private static final int MANY_COPIES = 4;

  /**
   * Balancing needs an allowance below so many times a copy's price. A better plan's count then
   * differs from the base's by less than this.
   */
  private static final int MOST_MISCOUNT = 8;

  /** A prime above any number of items, so such steps modulo that number visit each once. */
  private static final long SCATTER = 2_654_435_761L;

  private final WorkMeter meter;
  private final LinearRelaxation linear;
  private final CountPrices prices;
  private final TopCopies free;
  private final boolean more;
  private final boolean heavy;

  CardinalityRelaxation(WorkMeter meter, LinearRelaxation linear, boolean more, boolean heavy) {
    super(meter);
    this.meter = meter;
    this.linear = linear;
    this.more = more;
    this.heavy = heavy;
    this.prices = new CountPrices(meter, linear, more, heavy);
    this.free = prices.free;
  }

  /** Sets the base, the prices and the bound, once the linear relaxation has its own. */
  void describe(Knapsack knapsack, long best) {
    bound = -1;
    if (!prices.find(knapsack, best)) {
      return;
    }
    free.fillTies(prices.capacity);
    scale = prices.scale;
    price = prices.price;
    profit = linear.profit - prices.breakProfit + free.profit;
    room = prices.capacity - free.cost;
    CountPrices.requireSmall(price, Math.abs(room));
    CountPrices.requireSmall(scale, Math.max(0, profit - best));
    surplus = price * room;
    bound = boundBeyond(-1);
    if (bound <= best) {
      return;
    }
    choosePivot(knapsack, allowance(best + 1));
    prefix = linear.pivot;
    changes.clear();
    for (int at = 0; at < free.size(); at++) {
      int item = free.item(at);
      changes.add(item, free.taken(at) - (item < prefix ? knapsack.copies(item) : 0));
    }
    moves.clear(-1, 0);
  }

  /**
   * Two items without reduced cost and with many copies would fill the lists with plans of the
   * wrong count. As pivot and balance, they leave only those whose count is right or nearly so.
   */
  private void choosePivot(Knapsack knapsack, long allowance) {
    pivot = free.item(free.pivot);
    pivotTaken = free.taken(free.pivot);
    balance = NONE;
    // There are no more copies than the total cost, so balancing all of them overflows nothing.
    long ceiling = knapsack.costCeiling() | knapsack.profitCeiling();
    boolean small = Wide.productAtMost(knapsack.totalCost(), ceiling, CountPrices.LIMIT);
    if (heavy || !small || price == 0 || allowance / MOST_MISCOUNT >= Math.abs(prices.copyPrice)) {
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

  @Override
  void collect(Knapsack knapsack, long limit, int most) {
    moves.clear(limit, most);
    if (balance != NONE) {
      moves.add(balance, more ? MOST_MISCOUNT : -MOST_MISCOUNT, Math.abs(prices.copyPrice));
    }
    for (int at = 0; at < free.size(); at++) {
      int item = free.item(at);
      if (item != pivot && item != balance) {
        moves.add(item, knapsack.copies(item) - free.taken(at), free.reducedCost(at));
        moves.add(item, -free.taken(at), free.reducedCost(at));
      }
    }
    for (int item = prices.next(knapsack, 0, moves.reach);
        item >= 0;
        item = prices.next(knapsack, item + 1, moves.reach)) {
      long copies = item < prefix ? -knapsack.copies(item) : knapsack.copies(item);
      moves.add(item, copies, prices.reducedCost(knapsack, item));
    }
    moves.rank();
  }

  /**
   * Ranks single copies of up to so many scattered free items whose reduced cost is within a limit.
   * They reach nothing, but make more different sums than the moves of least reduced cost.
   */
  void sample(long limit, int count) {
    moves.clear(limit, count);
    for (int looks = 0, at = 0; looks < free.size() && moves.ranks() < count; looks++) {
      at = (int) ((at + SCATTER) % free.size());
      if (free.item(at) != pivot && free.item(at) != balance) {
        moves.add(free.item(at), free.taken(at) > 0 ? -1 : 1, free.reducedCost(at));
      }
      meter.spend(1);
    }
    moves.rank();
    moves.reach = -1;
  }
}
