package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.search.WorkMeter;
import java.util.Arrays;

/**
 * Chooses a given number of copies with the highest net profit, in linear time: a quickselect that
 * weighs each item by its copies. Items that do not count are chosen if their net profit is
 * positive. Reusable; not thread-safe.
 */
final class TopCopies {

  private static final int STRIDE = 5;
  private static final int ITEM = 0;
  private static final int COST = 1;
  private static final int PROFIT = 2;
  private static final int COPIES = 3;

  /** All ones if the item's copies count, and else zero. */
  private static final int COUNTED = 4;

  /** The cost and profit of the chosen copies. */
  long cost;

  long profit;

  /**
   * The place of the counted item of lowest net profit that is chosen; of the highest if none is.
   */
  int pivot;

  private long threshold;

  private final WorkMeter meter;
  private long[] fields = {};
  private long[] nets = {};
  private long[] taken = {};

  /** Scratch: the items still undecided, or those that tie with the threshold. */
  private long[] open = {};

  private int ties;
  private int size;

  TopCopies(WorkMeter meter) {
    this.meter = meter;
  }

  void clear() {
    size = 0;
  }

  void add(Knapsack knapsack, int item, boolean counted) {
    int at = size++ * STRIDE;
    if (at + STRIDE > fields.length) {
      fields = meter.grow(fields, (long) size * STRIDE);
      nets = meter.renew(nets, fields.length / STRIDE);
      taken = meter.renew(taken, nets.length);
      open = meter.renew(open, nets.length);
    }
    fields[at + ITEM] = item;
    fields[at + COST] = knapsack.cost(item);
    fields[at + PROFIT] = knapsack.profit(item);
    fields[at + COPIES] = knapsack.copies(item);
    fields[at + COUNTED] = counted ? -1 : 0;
  }

  int size() {
    return size;
  }

  int item(int at) {
    return (int) fields[at * STRIDE + ITEM];
  }

  long taken(int at) {
    return taken[at];
  }

  long reducedCost(int at) {
    return Math.abs(nets[at] - (threshold & fields[at * STRIDE + COUNTED]));
  }

  /**
   * Chooses by {@code scale * profit - price * cost}, where each product must be at most 2^60.
   * Returns the pivot's net profit.
   */
  long choose(long scale, long price, long wanted) {
    int counted = 0;
    for (int at = 0; at < size; at++) {
      nets[at] = scale * fields[at * STRIDE + PROFIT] - price * fields[at * STRIDE + COST];
      open[counted] = at;
      counted -= (int) fields[at * STRIDE + COUNTED];
    }
    threshold = select(counted, Math.max(1, wanted));
    long left = wanted;
    long costSum = 0;
    long profitSum = 0;
    ties = 0;
    for (int at = 0; at < size; at++) {
      long counts = fields[at * STRIDE + COUNTED];
      long copies = fields[at * STRIDE + COPIES] & (((threshold & counts) - nets[at]) >> 63);
      taken[at] = copies;
      left -= copies & counts;
      costSum += copies * fields[at * STRIDE + COST];
      profitSum += copies * fields[at * STRIDE + PROFIT];
      if (nets[at] == threshold && counts != 0) {
        open[ties++] = at;
      }
    }
    pivot = (int) open[0];
    cost = costSum;
    profit = profitSum;
    for (int tie = 0; left > 0; tie++) {
      pivot = (int) open[tie];
      long copies = Math.min(left, fields[pivot * STRIDE + COPIES]);
      take(pivot, copies);
      left -= copies;
    }
    meter.spend(size);
    return threshold;
  }

  private long select(int counted, long wanted) {
    long left = wanted;
    long seed = wanted;
    for (int count = counted; ; ) {
      seed = seed * 6364136223846793005L + 1442695040888963407L;
      long guess =
          Quickselect.median(
              sample(seed, count), sample(seed << 20, count), sample(seed << 40, count));
      long above = 0;
      long atLeast = 0;
      for (int i = 0; i < count; i++) {
        int at = (int) open[i];
        long copies = fields[at * STRIDE + COPIES];
        above += copies & ((guess - nets[at]) >> 63);
        atLeast += copies & ((guess - 1 - nets[at]) >> 63);
      }
      if (above < left && left <= atLeast) {
        return guess;
      }
      long side = left <= above ? 1 : -1;
      left -= side > 0 ? 0 : atLeast;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        long at = open[i];
        open[kept] = at;
        kept += (int) ((side * (guess - nets[(int) at])) >>> 63);
      }
      count = kept;
    }
  }

  private long sample(long bits, int count) {
    return nets[(int) open[(int) (((bits >>> Integer.SIZE) * count) >>> Integer.SIZE)]];
  }

  /**
   * Swaps copies that tie with the threshold, the cheapest for the costliest or the other way,
   * until the cost is about the capacity. Any such choice is a best one; this one is a few moves
   * from a good plan.
   */
  void fillTies(long capacity) {
    int giver = 0;
    int taker = 0;
    // Ties are in the order of the items' ratios, which on a line is the order of their costs.
    for (int i = 0; i < ties; i++) {
      open[i] |= (long) item((int) open[i]) << Integer.SIZE;
    }
    Arrays.sort(open, 0, ties);
    boolean rising =
        fields[(int) open[0] * STRIDE + COST] < fields[(int) open[ties - 1] * STRIDE + COST];
    boolean forward = rising == cost < capacity;
    while (giver + taker < ties - 1) {
      int from = (int) open[forward ? giver : ties - 1 - giver];
      int to = (int) open[forward ? ties - 1 - taker : taker];
      long rise = fields[to * STRIDE + COST] - fields[from * STRIDE + COST];
      long possible = rise == 0 ? 0 : (capacity - cost) / rise;
      long spare = fields[to * STRIDE + COPIES] - taken[to];
      long copies = Math.max(0, Math.min(possible, Math.min(taken[from], spare)));
      take(from, -copies);
      take(to, copies);
      // Moves past whichever is used up, or else past both in turn.
      if (copies == spare || (taken[from] > 0 && giver > taker)) {
        taker++;
      } else {
        giver++;
      }
    }
  }

  private void take(int at, long copies) {
    taken[at] += copies;
    cost += copies * fields[at * STRIDE + COST];
    profit += copies * fields[at * STRIDE + PROFIT];
  }
}
