package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.items.Bundles;
import io.knapsure.core.internal.items.Wide;
import io.knapsure.core.internal.search.WorkMeter;
import java.util.Arrays;

/**
 * The changes of least reduced cost that a {@link Neighbourhood} allows. A <em>move</em> adds or
 * removes copies of one item.
 *
 * <p>A move's copies come in {@link Bundles}, which are ranked by the least reduced cost of a plan
 * that needs them: for bundle k, counted from 0, that of 2^k copies. A bundle's <em>rank</em> is
 * its place in that order. Only about as many bundles are kept as were asked for. Invariant: every
 * plan whose reduced cost is within {@link #reach} is made of kept bundles. Reusable; not
 * thread-safe.
 */
final class Moves {

  private static final int STRIDE = 4;
  private static final int ITEM = 0;
  private static final int ALL = 1;
  private static final int REDUCED_COST = 2;
  private static final int CHOSEN = 3;

  /** A key packs a rounded-down reduced cost, the bundle's number from 0, and the move's. */
  private static final int COST_SHIFT = 38;

  private static final int COST_BITS = Long.SIZE - 1 - COST_SHIFT;

  /** Bundles are thinned out when there are this many times as many as were asked for. */
  private static final int SLACK = 4;

  private static final int LEVEL_BITS = 6;
  private static final int LEVELS = 1 << LEVEL_BITS;
  private static final int CROWD = 8;

  /**
   * It only falls while moves are added, and is -1 if a bundle whose cost rounds to 0 was dropped.
   */
  long reach = -1;

  private final WorkMeter meter;
  private long[] fields = new long[64 * STRIDE];
  private long[] keys = new long[128];

  /** The moves that {@link #choose} chose, by rising reduced cost. */
  private long[] chosen = new long[64];

  private int moves;
  private int bundles;
  private int wanted;
  private boolean thinned;

  /** The low bits of a reduced cost that a key drops. */
  private int roundedBits;

  /** The further low bits that the ranking ignores; 0 after an exact sort. */
  private int levelBits;

  // Scratch of the counting sort.
  private final int[] starts = new int[LEVELS];
  private final long[] unsorted = new long[2 * LEVELS];

  Moves(WorkMeter meter) {
    this.meter = meter;
  }

  /** Starts again, to keep so many bundles whose reduced cost is within a limit. */
  void clear(long limit, int most) {
    reach = limit;
    wanted = most;
    moves = 0;
    thinned = false;
    bundles = 0;
    roundedBits = Math.max(0, bitLength(limit) - COST_BITS);
  }

  /** Lets up to so many copies be added, or removed if negative, at a reduced cost for each. */
  void add(int item, long copies, long reducedCost) {
    if (reducedCost > reach || copies == 0) {
      return;
    }
    if (moves * STRIDE == fields.length || bundles + Long.SIZE > keys.length) {
      fields = meter.grow(fields, (moves + 1L) * STRIDE);
      keys = meter.grow(keys, (long) bundles + Long.SIZE);
    }
    fields[moves * STRIDE + ITEM] = item;
    fields[moves * STRIDE + ALL] = copies;
    fields[moves * STRIDE + REDUCED_COST] = reducedCost;
    long all = Math.abs(copies);
    keys[bundles++] = key(reducedCost, 0);
    // The second bundle is as likely kept as not, so a branch would be mispredicted.
    keys[bundles] = key(2 * reducedCost, 1);
    bundles += (int) (((1 - all) & (2 * reducedCost - reach - 1)) >>> 63);
    for (int k = 2; all >> k > 0 && Wide.productAtMost(1L << k, reducedCost, reach); k++) {
      keys[bundles++] = key(reducedCost << k, k);
    }
    moves++;
    if (bundles > SLACK * wanted) {
      keepLeast();
    }
  }

  private long key(long reducedCost, long bundle) {
    return (reducedCost >> roundedBits) << COST_SHIFT | bundle << Integer.SIZE | moves;
  }

  private void keepLeast() {
    meter.spend(bundles);
    thinned = true;
    Quickselect.partition(keys, 0, bundles, wanted);
    long least = Long.MAX_VALUE;
    for (; bundles > wanted; bundles--) {
      least = Wide.min(least, keys[bundles - 1]);
    }
    reach = Math.min(reach, (least >> COST_SHIFT << roundedBits) - 1);
  }

  /**
   * Ranks the bundles, once all moves are added. Where they are spread over the reach, a counting
   * sort by coarse levels will do, and takes a third of the time of an exact one.
   */
  void rank() {
    meter.spend(2L * moves + bundles);
    levelBits = Math.max(0, bitLength(reach >> roundedBits) - LEVEL_BITS);
    if (thinned || bundles > LEVELS * 2 || !sortByLevel()) {
      if (bundles > wanted) {
        keepLeast();
      }
      levelBits = 0;
      Arrays.sort(keys, 0, bundles);
    }
  }

  /** Keeps each move's bundles in their order. Gives up if the first level is crowded. */
  private boolean sortByLevel() {
    int shift = COST_SHIFT + levelBits;
    Arrays.fill(starts, 0);
    for (int at = 0; at < bundles; at++) {
      unsorted[at] = keys[at];
      starts[(int) (keys[at] >> shift)]++;
    }
    if (starts[0] > CROWD) {
      return false;
    }
    for (int level = 0, start = 0; level < LEVELS; level++) {
      int count = starts[level];
      starts[level] = start;
      start += count;
    }
    for (int at = 0; at < bundles; at++) {
      keys[starts[(int) (unsorted[at] >> shift)]++] = unsorted[at];
    }
    return true;
  }

  private static int bitLength(long number) {
    return Long.SIZE - Long.numberOfLeadingZeros(number);
  }

  /** How many of the first ranks, up to a number, a plan within a reduced cost may need. */
  int ranksWithin(int most, long reducedCost) {
    int count = Math.min(bundles, most);
    while (count > 0 && reachOf(count - 1) >= reducedCost) {
      count--;
    }
    return count;
  }

  /** Every plan within this reduced cost is made of so many of the first ranks. */
  long reachOf(int ranks) {
    return ranks == bundles
        ? reach
        : (keys[ranks] >> COST_SHIFT >> levelBits << levelBits << roundedBits) - 1;
  }

  int ranks() {
    return bundles;
  }

  int moveAt(int rank) {
    return (int) keys[rank];
  }

  /** The copies in a rank's bundle, negative if they are removed. */
  long copiesAt(int rank) {
    long all = fields[moveAt(rank) * STRIDE + ALL];
    return Long.signum(all) * Bundles.next((1L << bundleAt(rank)) - 1, Math.abs(all));
  }

  private int bundleAt(int rank) {
    return (int) (keys[rank] >> Integer.SIZE) & (Long.SIZE - 1);
  }

  /** Joins the bundles of the first ranks into whole moves again, and returns their number. */
  int choose(int ranks) {
    if (ranks >= chosen.length) {
      chosen = meter.renew(chosen, ranks + 1L);
    }
    int count = 0;
    for (int rank = 0; rank < ranks; rank++) {
      int at = moveAt(rank) * STRIDE;
      fields[at + CHOSEN] = Wide.min(Math.abs(fields[at + ALL]), (2L << bundleAt(rank)) - 1);
      chosen[count] = moveAt(rank);
      count += (bundleAt(rank) - 1) >>> 31;
    }
    return count;
  }

  int chosen(int place) {
    return (int) chosen[place];
  }

  /** How many copies of a move were chosen. */
  long chosenCopies(int move) {
    return fields[move * STRIDE + CHOSEN];
  }

  int item(int move) {
    return (int) fields[move * STRIDE + ITEM];
  }

  /** 1 if the move adds copies, and -1 if it removes them. */
  long direction(int move) {
    return fields[move * STRIDE + ALL] >> 63 | 1;
  }

  long reducedCost(int move) {
    return fields[move * STRIDE + REDUCED_COST];
  }
}
