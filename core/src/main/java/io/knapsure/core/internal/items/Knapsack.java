package io.knapsure.core.internal.items;

/**
 * Sorted items seen as "most profit within a cost", best profit per cost first.
 *
 * <p>For the baseline, profit is value and cost is weight. For a goal, Mammadov's substitution x =
 * d - t swaps them: the profit is the weight dropped, the cost is the value lost, and the order is
 * the same one backwards. So one sort and one set of kernels serve both.
 *
 * <p>The <em>break item</em> of a capacity is the first whose copies do not all fit after those
 * before it. Immutable and thread-safe.
 */
public final class Knapsack {

  private static final int BLOCK_MASK = (1 << Axis.BLOCK_BITS) - 1;

  private final SortedItems items;
  private final Axis profitAxis;
  private final Axis costAxis;
  private final long[] profits;
  private final long[] costs;
  private final long[] copies;
  private final int size;
  private final boolean dropping;
  private final int origin;
  private final int step;

  Knapsack(SortedItems items, Axis profits, Axis costs, long[] copies, boolean dropping) {
    this.items = items;
    this.profitAxis = profits;
    this.costAxis = costs;
    this.profits = profits.amounts;
    this.costs = costs.amounts;
    this.copies = copies;
    this.size = items.size();
    this.dropping = dropping;
    this.origin = dropping ? size - 1 : 0;
    this.step = dropping ? -1 : 1;
  }

  public SortedItems items() {
    return items;
  }

  public int size() {
    return size;
  }

  /** Whether this is the complement, where choosing an item takes it out of the plan. */
  public boolean isDropping() {
    return dropping;
  }

  /** An item's place among the sorted items. */
  public int place(int item) {
    return origin + step * item;
  }

  public long profit(int item) {
    return profits[place(item)];
  }

  public long cost(int item) {
    return costs[place(item)];
  }

  public long copies(int item) {
    return copies[place(item)];
  }

  public long profitBefore(int item) {
    return before(profitAxis, item);
  }

  public long costBefore(int item) {
    return before(costAxis, item);
  }

  private long before(Axis axis, int item) {
    return dropping ? axis.total - axis.before[size - item] : axis.before[item];
  }

  public long totalProfit() {
    return profitAxis.total;
  }

  public long totalCost() {
    return costAxis.total;
  }

  /** At least the largest cost, and less than twice it. */
  public long costCeiling() {
    return costAxis.ceiling;
  }

  /** At least the largest profit, and less than twice it. */
  public long profitCeiling() {
    return profitAxis.ceiling;
  }

  public long leastCost() {
    return costAxis.least;
  }

  /** Neighbouring items form blocks, which are numbered from 0 in one direction or the other. */
  public int blockOf(int item) {
    return place(item) >> Axis.BLOCK_BITS;
  }

  /** One of the items in a block, counted in the direction of the blocks. */
  public int itemOf(int block, int offset) {
    return place(Math.min(size - 1, (block << Axis.BLOCK_BITS) + offset));
  }

  /** The last item of a block in direction 1 or -1 of the blocks. */
  public int lastOf(int block, int direction) {
    return itemOf(block, direction > 0 ? BLOCK_MASK : 0);
  }

  /** The next block in direction 1 or -1 with an item that costs at most {@code room}, or -1. */
  public int nextBlock(int block, int direction, long room) {
    int blocks = room < costAxis.least ? 0 : (size + BLOCK_MASK) >> Axis.BLOCK_BITS;
    for (int next = block + direction; next >= 0 && next < blocks; next += direction) {
      if (costAxis.blockLeast[next] <= room) {
        return next;
      }
    }
    return -1;
  }

  /**
   * The items of a block whose profit times a scale is within a distance of their cost times a
   * price, as a bit for each offset. No branch depends on the items.
   */
  public int nearLine(int block, long scale, long price, long distance) {
    int first = block << Axis.BLOCK_BITS;
    int far = 0;
    if (first + BLOCK_MASK < size) {
      // With a constant length, this loop is unrolled.
      for (int offset = 0; offset <= BLOCK_MASK; offset++) {
        far |= isFar(first + offset, scale, price, distance) << offset;
      }
      return far ^ ((2 << BLOCK_MASK) - 1);
    }
    for (int offset = 0; offset < size - first; offset++) {
      far |= isFar(first + offset, scale, price, distance) << offset;
    }
    return far ^ ((1 << (size - first)) - 1);
  }

  private int isFar(int place, long scale, long price, long distance) {
    long net = scale * profits[place] - price * costs[place];
    return (int) (((distance - net) | (distance + net)) >>> 63);
  }

  /** Whether a total on one axis times an item on the other can exceed 2^61. */
  public boolean needsWideProducts() {
    long limit = 1L << 61;
    return !Wide.productAtMost(profitAxis.total + 1, costAxis.ceiling, limit)
        || !Wide.productAtMost(costAxis.total + 1, profitAxis.ceiling, limit);
  }

  /** The break item of a non-negative capacity, or {@link #size} if everything fits. */
  public int breakItem(long capacity) {
    if (capacity >= costAxis.total) {
      return size;
    }
    long[] before = costAxis.before;
    long most = dropping ? costAxis.total - capacity - 1 : capacity;
    int last = 0;
    for (int span = size; span > 1; ) {
      int half = span >> 1;
      last += half & (int) ~((most - before[last + half]) >> 63);
      span -= half;
    }
    return dropping ? size - 1 - last : last;
  }

  /** The first item from {@code from} on that costs at most {@code room}, or {@link #size}. */
  public int nextFitting(int from, long room) {
    int item = room < costAxis.least ? size : from;
    while (item < size) {
      int place = place(item);
      if (costAxis.blockLeast[place >> Axis.BLOCK_BITS] > room) {
        item += 1 + ((dropping ? place : ~place) & BLOCK_MASK);
      } else if (costs[place] > room) {
        item++;
      } else {
        return item;
      }
    }
    return size;
  }

  /** How many copies of an item fit in some room. */
  public long copiesFitting(int item, long room) {
    long cost = cost(item);
    long all = copies(item);
    return room < cost ? 0 : room >= cost * all ? all : room / cost;
  }

  /** Dantzig's upper bound: the profit if the break item could be cut to fit, rounded down. */
  public long linearBound(long capacity) {
    return linearBound(capacity, breakItem(capacity));
  }

  /** The same, for a caller who knows the break item. */
  public long linearBound(long capacity, int breakItem) {
    if (breakItem == size) {
      return totalProfit();
    }
    long room = capacity - costBefore(breakItem);
    return profitBefore(breakItem) + Wide.multiplyDivide(room, profit(breakItem), cost(breakItem));
  }
}
