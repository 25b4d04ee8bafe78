package io.knapsure.core.internal.pareto;

import io.knapsure.core.internal.items.Bundles;
import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.items.Picks;
import io.knapsure.core.internal.search.MemoryRefused;
import io.knapsure.core.internal.search.WorkMeter;

/**
 * Undominated states, by rising cost and so by rising profit (Nemhauser and Ullmann, 1969). A
 * <em>state</em> is the cost and the profit of a partial plan; it is dominated if another costs no
 * more and brings no less.
 *
 * <p>A <em>move</em> adds or removes some copies of one item. Offering it to every state merges the
 * list with a shifted copy of itself, in time linear in its length, and keeps what is undominated
 * and passes the {@link Cut}. A state that is dominated by one that fails the cut goes too:
 * whatever completes it completes the other at least as well.
 *
 * <p>A long merge is split by ranges of cost into parts that threads do apart. The parts depend on
 * the list and the move alone, so the result is the same on any number of threads. Not thread-safe.
 */
public final class ParetoList {

  private static final int STRIDE = Chunks.STRIDE;

  /** A merge of up to so many states goes into a small array that the list keeps. */
  private static final int SHORT_MERGE = 5_000;

  /** The states that one part of a long merge reads: a fraction of a millisecond. */
  private static final int PART = 1 << 16;

  /** A shorter merge has up to so many smaller parts. Each leaves an array partly empty. */
  private static final int SMALL_PARTS = 8;

  private static final int SMALL_PART = 1 << 14;

  /** The fixed price of a merge, in steps. */
  private static final int OVERHEAD = 8;

  public final Cut cut = new Cut();

  private final WorkMeter meter;
  private final Trail trail;
  private final ChunkPool pool;
  private final Merge merge = new Merge(cut);
  private final Chunks states = new Chunks();

  /** The two small arrays. If the list is in one of them, that is {@link #current}. */
  private long[] current = new long[32 * STRIDE];

  private long[] spare = new long[32 * STRIDE];

  public ParetoList(WorkMeter meter) {
    this.meter = meter;
    this.trail = new Trail(meter);
    this.pool = new ChunkPool(meter);
  }

  /** Starts again from one state. */
  public void reset(long cost, long profit) {
    pool.recycle(states);
    current[0] = cost;
    current[Chunks.PROFIT] = profit;
    current[Chunks.TAG] = 0;
    states.add(current, STRIDE);
    trail.reset();
  }

  Chunks states() {
    return states;
  }

  public int size() {
    return states.size();
  }

  public boolean isEmpty() {
    return states.count == 0;
  }

  public long cost(int state) {
    return states.get(state, Chunks.COST);
  }

  public long profit(int state) {
    return states.get(state, Chunks.PROFIT);
  }

  /** Reports the moves that led to a state. */
  public void replay(int state, Picks picks) {
    trail.replay(states.get(state, Chunks.TAG), picks);
  }

  /** Whether {@link #lastWithin} would return this state. */
  public boolean isLastWithin(int state, long cost) {
    return (state < 0 || cost(state) <= cost) && (state + 1 == size() || cost(state + 1) > cost);
  }

  /** The last state that costs at most this much, or -1. */
  public int lastWithin(long cost) {
    return states.countAtMost(Chunks.COST, cost) - 1;
  }

  /**
   * Offers a move to every state, and tells whether any state that made it survives.
   *
   * @param copies how many copies of the item the move adds, or removes if negative
   * @param cost what the move adds to a state's cost
   * @param profit what it adds to the profit
   */
  public boolean extend(int item, long copies, long cost, long profit) {
    if (trail.isChapterFull()) {
      trail.closeChapter(states);
    }
    long bit = trail.record(item, copies);
    if ((mergeAll(true, cost, profit, bit) & bit) == 0) {
      trail.retract();
      return false;
    }
    return true;
  }

  /** Lets every state add any number of an item's copies up to {@code all}. */
  public void extendInBundles(Knapsack knapsack, int item, long all) {
    for (long done = 0, copies; done < all; done += copies) {
      copies = Bundles.next(done, all);
      extend(item, copies, copies * knapsack.cost(item), copies * knapsack.profit(item));
    }
  }

  /** Applies the cut alone. */
  public void prune() {
    mergeAll(false, 0, 0, 0);
  }

  /** Returns the union of the tags that are left. */
  private long mergeAll(boolean moving, long cost, long profit, long tag) {
    long reads = (moving ? 2L : 1L) * size();
    long seenTags =
        states.count == 1 && reads <= SHORT_MERGE
            ? mergeShort(moving, cost, profit, tag)
            : mergeLong(moving, cost, profit, tag);
    meter.spend(reads + OVERHEAD);
    return seenTags;
  }

  private long mergeShort(boolean moving, long cost, long profit, long tag) {
    int length = states.length(0);
    int needed = moving ? 2 * length : length;
    if (spare.length < needed) {
      spare = new long[Math.min(2 * needed, SHORT_MERGE * STRIDE)];
    }
    long[] to = spare;
    merge.begin(cost, profit, tag);
    int used = merge.mergeArray(states.arrays[0], length, moving, to);
    pool.recycle(states);
    if (used > 0) {
      states.add(to, used);
    }
    spare = current;
    current = to;
    return merge.seenTags;
  }

  private long mergeLong(boolean moving, long cost, long profit, long tag) {
    int size = size();
    if (size > Integer.MAX_VALUE / 2) {
      throw new MemoryRefused();
    }
    int reads = moving ? 2 * size : size;
    int count = Math.max((reads + PART - 1) / PART, Math.min(SMALL_PARTS, reads / SMALL_PART));
    Chunks[] parts = new Chunks[count];
    long[] seen = new long[count];
    meter
        .limits()
        .forEach(
            count,
            part -> {
              long low = border(moving, cost, part, count);
              long high = border(moving, cost, part + 1, count);
              Merge own = new Merge(cut);
              own.begin(cost, profit, tag);
              parts[part] =
                  own.mergeRanges(
                      states,
                      states.countAtMost(Chunks.COST, low),
                      states.countAtMost(Chunks.COST, high),
                      moving ? states.countAtMost(Chunks.COST, low - cost) : 0,
                      moving ? states.countAtMost(Chunks.COST, high - cost) : 0,
                      pool);
              seen[part] = own.seenTags;
            });
    pool.recycle(states);
    long seenTags = 0;
    for (int part = 0; part < count; part++) {
      for (int chunk = 0; chunk < parts[part].count; chunk++) {
        if (parts[part].length(chunk) > 0) {
          states.add(parts[part].arrays[chunk], parts[part].length(chunk));
        } else {
          pool.giveBack(parts[part].arrays[chunk]);
        }
      }
      seenTags |= seen[part];
    }
    return seenTags;
  }

  /**
   * A part takes the costs above its border, up to the next part's. If the parts before it are to
   * read k states, that is the k-th lowest cost among the states that stay and those that move. A
   * bisection finds how many of the k stay.
   */
  private long border(boolean moving, long moveCost, int part, int parts) {
    int reads = (int) ((moving ? 2L : 1L) * size() * part / parts);
    int staying = moving ? Math.max(0, reads - size()) : reads;
    for (int most = Math.min(reads, size()); staying < most; ) {
      int middle = (staying + most) >>> 1;
      if (cost(middle) < cost(reads - middle - 1) + moveCost) {
        staying = middle + 1;
      } else {
        most = middle;
      }
    }
    long start = cost(0) + Math.min(0, moveCost) - 1;
    return Math.max(
        staying == 0 ? start : cost(staying - 1),
        staying == reads ? start : cost(reads - staying - 1) + moveCost);
  }
}
