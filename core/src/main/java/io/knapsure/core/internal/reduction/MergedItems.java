package io.knapsure.core.internal.reduction;

import io.knapsure.core.internal.items.Folding;
import io.knapsure.core.internal.items.Picks;
import io.knapsure.core.internal.items.RadixSort;
import io.knapsure.core.internal.items.Selection;
import io.knapsure.core.internal.items.SortedItems;
import io.knapsure.core.internal.items.Wide;
import java.util.Arrays;

/**
 * The same knapsack with duplicates and multiples folded together.
 *
 * <p>Among items of equal ratio, one that is k times another counts as k more copies of it, if the
 * smaller already has at least k - 1: then every number of copies up to the new total can be made
 * of real ones. Costs O(n log n). Immutable and thread-safe.
 */
final class MergedItems implements Folding {

  /** How many of the lightest items of a ratio are tried as a divisor. */
  private static final int DIVISORS_TRIED = 8;

  /** Fewer items of a ratio are sorted sooner by comparing. */
  private static final int RADIX_ITEMS = 64;

  private final SortedItems original;
  private final SortedItems merged;

  /** The original items, those of equal ratio by rising weight: the order they were folded in. */
  private final int[] order;

  /** For each entry of {@link #order}, the merged item that it went into. */
  private final int[] bases;

  /** And how many of that item's copies one of its own is. */
  private final long[] multiples;

  MergedItems(SortedItems original) {
    int size = original.size();
    this.original = original;
    this.order = new int[size];
    this.bases = new int[size];
    this.multiples = new long[size];
    long[] values = new long[size];
    long[] weights = new long[size];
    long[] copies = new long[size];
    long[] keys = new long[size];
    int count = 0;
    for (int from = 0, to; from < size; from = to) {
      to = endOfRatio(original, from);
      sortByWeight(from, to, keys);
      int first = count;
      for (int at = from; at < to; at++) {
        int item = order[at];
        long weight = original.weight(item);
        boolean again = at > from && weight == original.weight(order[at - 1]);
        int base = again ? bases[at - 1] : findBase(weights, copies, first, count, weight);
        if (base == count) {
          values[count] = original.value(item);
          weights[count++] = weight;
        }
        multiples[at] = again ? multiples[at - 1] : weight / weights[base];
        // This cannot overflow: the copies times the base's weight are part of the total weight.
        copies[base] += original.copies(item) * multiples[at];
        bases[at] = base;
      }
    }
    this.merged =
        SortedItems.folded(
            Arrays.copyOf(values, count),
            Arrays.copyOf(weights, count),
            Arrays.copyOf(copies, count),
            this);
  }

  /** The folded items if that halves their number, or else these. */
  static SortedItems ifWorthwhile(SortedItems items) {
    if (!hasFewRatios(items)) {
      return items;
    }
    SortedItems folded = new MergedItems(items).merged;
    return folded.size() <= items.size() / 2 ? folded : items;
  }

  /** Whether there are four items or more to a ratio. */
  private static boolean hasFewRatios(SortedItems items) {
    int most = items.size() / 4;
    int ratios = 1;
    for (int item = 1; item < items.size() && ratios <= most; item++) {
      ratios += haveEqualRatio(items, item - 1, item) ? 0 : 1;
    }
    return ratios <= most;
  }

  /** The first item after this one with a lower ratio. */
  private static int endOfRatio(SortedItems items, int item) {
    int next = item + 1;
    while (next < items.size() && haveEqualRatio(items, item, next)) {
      next++;
    }
    return next;
  }

  private static boolean haveEqualRatio(SortedItems items, int a, int b) {
    return Wide.compareProducts(items.value(a), items.weight(b), items.value(b), items.weight(a))
        == 0;
  }

  /**
   * Uses the multiples as scratch. Huge weights lose their low bits to the index; folding is valid
   * in any order.
   */
  private void sortByWeight(int from, int to, long[] keys) {
    long allBits = 0;
    for (int item = from; item < to; item++) {
      allBits |= original.weight(item);
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(allBits);
    int shift = Math.max(0, bits + 1 - Integer.SIZE);
    for (int item = from; item < to; item++) {
      keys[item] = RadixSort.entry(original.weight(item) >> shift, item);
    }
    if (to - from < RADIX_ITEMS) {
      Arrays.sort(keys, from, to);
    } else {
      RadixSort.sort(keys, multiples, from, to, bits - shift);
    }
    for (int at = from; at < to; at++) {
      order[at] = (int) keys[at];
    }
  }

  private static int findBase(long[] weights, long[] copies, int first, int count, long weight) {
    for (int base = first; base < Math.min(count, first + DIVISORS_TRIED); base++) {
      if (weight <= weights[base] * (copies[base] + 1) && weight % weights[base] == 0) {
        return base;
      }
    }
    return count;
  }

  SortedItems items() {
    return merged;
  }

  /**
   * Undoing the folds last to first, each multiple takes as much as it can; what is left is then
   * less than one of it, or no more than was there before it.
   */
  @Override
  public void unfold(Selection plan, Picks picks) {
    long[] left = plan.counts();
    for (int at = order.length - 1; at >= 0; at--) {
      long available = left[bases[at]];
      long multiple = multiples[at];
      if (available >= multiple) {
        long all = original.copies(order[at]);
        long copies = available >= all * multiple ? all : available / multiple;
        left[bases[at]] = available - copies * multiple;
        picks.add(order[at], copies);
      }
    }
  }
}
