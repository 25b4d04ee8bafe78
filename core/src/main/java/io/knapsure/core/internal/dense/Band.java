package io.knapsure.core.internal.dense;

import io.knapsure.core.internal.items.Bundles;
import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.items.SortedItems;
import io.knapsure.core.internal.items.Wide;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.WorkMeter;
import java.util.List;

/**
 * The cells of a table over weight that a better plan for some question can pass through.
 *
 * <p>Such a plan falls short of the linear relaxation by at most a <em>gap</em>. Leaving out an
 * item that is better than every question's break item has a reduced cost of its weight times the
 * difference in ratio, and so has taking one that is worse. With rows in the order of ratio, that
 * caps the weight left out so far and the weight still to come, and the two caps leave a narrow
 * band of each row. An item that the cap rules out altogether gets no row. Reusable; not
 * thread-safe.
 */
final class Band {

  /** The value of all rows together stays below this, and so does the width of one. */
  static final int LIMIT = 1 << 30;

  private static final int STRIDE = 6;
  private static final int ITEM = 0;
  private static final int COPIES = 1;
  private static final int SHIFT = 2;
  private static final int CAP = 3;
  private static final int LOW = 4;
  private static final int END = 5;

  /** Every better plan has all copies of the items before this one, but for those with rows. */
  int firstBreak;

  /** What those copies bring and weigh; cells count from there. */
  long fixedValue;

  long fixedWeight;

  /** The cells of all rows, and of the widest. */
  long cells;

  long widest;

  private final WorkMeter meter;

  /** Row 0 is the empty plan; row i comes after bundle i. */
  private long[] fields = new long[64 * STRIDE];

  private int rows;
  private int lastBreak;
  private long gap;
  private long leastWeight;
  private long mostWeight;

  Band(WorkMeter meter) {
    this.meter = meter;
  }

  /** Whether every single value and weight is small enough. */
  static boolean suits(SortedItems items) {
    return items.taking().costCeiling() < LIMIT && items.taking().profitCeiling() < LIMIT;
  }

  /** Lays out the band for unsolved questions with plans, unless its sums are too large. */
  boolean lay(SortedItems items, List<Question> questions) {
    Knapsack knapsack = items.taking();
    measure(items, questions);
    rows = 1;
    fixedValue = items.valueBefore(firstBreak);
    fixedWeight = items.weightBefore(firstBreak);
    long value = 0;
    for (int item = 0; item < items.size() && value < LIMIT; item++) {
      int nearest = Math.max(firstBreak, Math.min(lastBreak, item));
      long weight = items.weight(item);
      // Scaled by the nearest break item's weight. The gap is at most that of one item, below 2^30.
      long reducedCost =
          Math.abs(items.value(item) * items.weight(nearest) - items.value(nearest) * weight);
      long allowed = gap * items.weight(nearest);
      if (reducedCost <= allowed) {
        boolean uncapped =
            Wide.compareProducts(allowed, weight, reducedCost, items.totalWeight()) >= 0;
        long cap = uncapped ? Long.MAX_VALUE : Wide.multiplyDivide(allowed, weight, reducedCost);
        long copies =
            knapsack.copiesFitting(item, item < firstBreak ? cap : Math.min(cap, mostWeight));
        value += Math.min(LIMIT, copies * items.value(item));
        addBundles(item, copies, weight, cap);
        if (item < firstBreak) {
          fixedValue -= copies * items.value(item);
          fixedWeight -= copies * weight;
        }
      }
    }
    meter.spend(items.size() / 2 + 6L * rows + 16L * questions.size());
    return value < LIMIT && trim();
  }

  private void measure(SortedItems items, List<Question> questions) {
    firstBreak = items.size();
    lastBreak = 0;
    gap = 0;
    leastWeight = Long.MAX_VALUE;
    mostWeight = 0;
    for (Question question : questions) {
      long weight = question.betterWeight();
      int breakItem = items.taking().breakItem(weight);
      firstBreak = Math.min(firstBreak, breakItem);
      lastBreak = Math.max(lastBreak, breakItem);
      // One more than the rounded-down bound is above the true one.
      gap =
          Math.max(gap, items.taking().linearBound(weight, breakItem) + 1 - question.betterValue());
      leastWeight = Math.min(leastWeight, leastWeight(items, question));
      mostWeight = Math.max(mostWeight, weight);
    }
  }

  /**
   * No better plan weighs less. The question's bound will not do, as it may only be what is enough.
   */
  static long leastWeight(SortedItems items, Question question) {
    return items.weightBound(question.betterValue());
  }

  private void addBundles(int item, long all, long weight, long cap) {
    for (long bundled = 0; bundled < all; rows++) {
      long copies = Bundles.next(bundled, all);
      bundled += copies;
      if ((rows + 1L) * STRIDE > fields.length) {
        fields = meter.grow(fields, (rows + 1L) * STRIDE);
      }
      int at = rows * STRIDE;
      fields[at + ITEM] = item;
      fields[at + COPIES] = copies;
      fields[at + SHIFT] = copies * weight;
      fields[at + CAP] = cap;
    }
  }

  /**
   * Gives each row its range of cells. A plan is too light there if all that may still come cannot
   * bring it to the least weight, or if it has left out more than the cap; and too heavy above the
   * most weight.
   */
  private boolean trim() {
    long toCome = 0;
    for (int row = rows - 1; row > 0; row--) {
      int at = row * STRIDE;
      fields[at + LOW] = leastWeight - fixedWeight - toCome;
      toCome =
          Math.min(toCome + shift(row), item(row) > lastBreak ? fields[at + CAP] : Long.MAX_VALUE);
    }
    fields[LOW] = 0;
    fields[END] = 1;
    cells = 1;
    widest = 1;
    long sum = 0;
    for (int row = 1; row < rows; row++) {
      int at = row * STRIDE;
      sum += shift(row);
      long low = Math.max(low(row - 1), item(row) < firstBreak ? sum - fields[at + CAP] : 0);
      low = Math.max(low, fields[at + LOW]);
      long end = Math.max(low, Math.min(sum, mostWeight - fixedWeight) + 1);
      fields[at + LOW] = low;
      fields[at + END] = end;
      widest = Math.max(widest, end - low);
      cells += Math.min(LIMIT, end - low);
    }
    return widest < LIMIT;
  }

  int rows() {
    return rows;
  }

  int item(int row) {
    return (int) fields[row * STRIDE + ITEM];
  }

  long copies(int row) {
    return fields[row * STRIDE + COPIES];
  }

  long shift(int row) {
    return fields[row * STRIDE + SHIFT];
  }

  /** A row's first cell; it never falls from row to row. */
  long low(int row) {
    return fields[row * STRIDE + LOW];
  }

  /** The cell after a row's last. */
  long end(int row) {
    return fields[row * STRIDE + END];
  }

  int width(int row) {
    return (int) (end(row) - low(row));
  }
}
