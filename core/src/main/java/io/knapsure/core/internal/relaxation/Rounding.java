package io.knapsure.core.internal.relaxation;

/**
 * Packs a profit and a reduced cost into one long, coarsely, so that one addition makes a subset.
 * Tests on packed sums pass every pair of subsets whose profit lies in a range and whose reduced
 * cost is within the allowance of that profit. They pass a few others too.
 *
 * <pre>
 * bits 32 to 63   the key: the profit, shifted down and times a multiplier, modulo 2^32
 * bits 20 to 31   the reduced cost, shifted down
 * bits  0 to 19   free for a link
 * </pre>
 *
 * <p>The multiplier stretches the range to just under one bucket of a hash table. So the partners
 * of a subset lie in two neighbouring buckets. Reusable; not thread-safe.
 */
final class Rounding {

  static final int LINK_BITS = 20;

  /** A list has fewer entries than this, which stands for none. */
  static final int MOST_ENTRIES = (1 << LINK_BITS) - 1;

  static final int BUCKET_BITS = 12;

  private static final int RANGE_BITS = 9;
  private static final int ALLOWANCE_BITS = 10;

  /** A reduced cost above this turns the lower half of an entry negative. */
  private static final int FULL = Integer.MAX_VALUE >> LINK_BITS;

  /**
   * Shifting a term down loses less than 1. A list with a subset of k moves has at least 2^k
   * entries, so k is below 20. A pair adds a root and the range's start.
   */
  private static final int TERMS = 2 * LINK_BITS + 2;

  private int profitShift;
  private int costShift;
  private int multiplier;

  /** A pair's key exceeds its true place in the range by at most this, and is never below it. */
  private int blur;

  private long least;
  private long startAllowance;
  private long fall;

  /** The keys of the pairs in the range run from 0 to this. */
  int lastKey;

  /** Added to a root's reduced cost, so that a sum above the limit sets bit 31. */
  int bias;

  /**
   * Sets the range, as gains over the base's profit, with the allowance at either end.
   *
   * @param limit the most reduced cost of one subset; at most the first allowance
   */
  void set(long leastGain, long mostGain, long firstAllowance, long lastAllowance, long limit) {
    long range = mostGain - leastGain;
    profitShift = Math.max(0, bitLength(range) - RANGE_BITS);
    costShift = Math.max(0, bitLength(firstAllowance) - ALLOWANCE_BITS);
    int error = profitShift == 0 ? 0 : TERMS;
    int span = (int) shiftUp(range) + error;
    // An odd one spreads profits that are multiples of a power of two.
    multiplier = ((1 << BUCKET_BITS) / (span + 1) - 1) | 1;
    blur = error * multiplier;
    lastKey = span * multiplier;
    least = leastGain;
    startAllowance = firstAllowance >> costShift;
    fall = (firstAllowance - lastAllowance) >> costShift;
    bias = FULL - (int) (limit >> costShift);
  }

  private static int bitLength(long number) {
    return Long.SIZE - Long.numberOfLeadingZeros(number);
  }

  private long shiftUp(long profit) {
    return -(-profit >> profitShift);
  }

  /** Takes a reduced cost within the limit. */
  long pack(long profit, long reducedCost) {
    return (((profit >> profitShift) * multiplier) << Integer.SIZE)
        + (reducedCost >> costShift << LINK_BITS);
  }

  long root(long profit) {
    return pack(profit, 0) + ((long) bias << LINK_BITS);
  }

  /** The root of the other list, which makes the key of a pair count from the range's start. */
  long origin() {
    return root(0) + ((blur - shiftUp(least) * multiplier) << Integer.SIZE);
  }

  /** No pair with at least this gain, which is in the range, has a lower key. */
  int firstKey(long gain) {
    return (int) ((gain - least) >> profitShift) * multiplier;
  }

  int round(long reducedCost) {
    return (int) (reducedCost >> costShift);
  }

  static int key(long entry) {
    return (int) (entry >> Integer.SIZE);
  }

  int reducedCost(long entry) {
    return ((int) entry >> LINK_BITS) - bias;
  }

  /**
   * Not negative if a pair in the range may be within its allowance, which falls along a line.
   * Rounding down the pair's reduced cost and the line's fall only helps it pass. The line's start
   * loses less than 1, which is added back.
   */
  long spare(int key, int reducedCost) {
    return (startAllowance + 1 - reducedCost) * lastKey - (long) (key - blur) * fall;
  }
}
