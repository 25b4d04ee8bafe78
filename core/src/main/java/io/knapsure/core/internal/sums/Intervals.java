package io.knapsure.core.internal.sums;

import io.knapsure.core.internal.search.WorkMeter;

/** A set of sums, as intervals in rising order that neither overlap nor touch. Immutable. */
final class Intervals {

  /** The sum of no items. */
  static final Intervals ZERO = new Intervals(new long[2], 2);

  /** The first and the last sum of each interval. */
  private final long[] ends;

  private final int length;

  private Intervals(long[] ends, int length) {
    this.ends = ends;
    this.length = length;
  }

  int size() {
    return length / 2;
  }

  /** These sums with and without one more weight. Those outside a range may be left out. */
  Intervals plus(long weight, long least, long most, WorkMeter meter) {
    long[] merged = meter.grow(new long[0], length + 2L);
    int at = 0;
    // An interval comes before its shifted copy, so the copies end last.
    for (int plain = 0, shifted = 0; shifted < length; ) {
      meter.spend(1);
      boolean takesPlain = plain < length && ends[plain] <= ends[shifted] + weight;
      long first = takesPlain ? ends[plain] : ends[shifted] + weight;
      long last = takesPlain ? ends[plain + 1] : ends[shifted + 1] + weight;
      plain += takesPlain ? 2 : 0;
      shifted += takesPlain ? 0 : 2;
      if (first > most) {
        break;
      }
      if (at > 0 && first <= merged[at - 1] + 1) {
        merged[at - 1] = Math.max(merged[at - 1], last);
      } else if (last >= least) {
        merged = meter.grow(merged, at + 2L);
        merged[at++] = first;
        merged[at++] = last;
      }
    }
    return new Intervals(merged, at);
  }

  /** The largest sum up to a limit, or -1. */
  long floor(long limit) {
    int count = startingBy(limit);
    return count == 0 ? -1 : Math.min(limit, ends[2 * count - 1]);
  }

  /** The least sum from a limit on, or {@link Long#MAX_VALUE}. */
  long ceiling(long limit) {
    int count = startingBy(limit);
    if (count > 0 && ends[2 * count - 1] >= limit) {
      return limit;
    }
    return count < size() ? ends[2 * count] : Long.MAX_VALUE;
  }

  /** How many intervals start at or below a sum. */
  private int startingBy(long sum) {
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (ends[2 * middle] <= sum) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Stops counting its memory. */
  void release(WorkMeter meter) {
    meter.release((long) ends.length * Long.BYTES);
  }
}
