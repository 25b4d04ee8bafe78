package io.knapsure.core.internal.items;

import org.jspecify.annotations.Nullable;

/**
 * Items by falling value per weight, with prefix sums. Every value, weight and number of copies is
 * positive, and neither total exceeds 2^62. Immutable and thread-safe.
 */
public final class SortedItems {

  private final int size;
  private final Axis values;
  private final Axis weights;
  private final long[] copies;

  /** Set where these items stand for several others each. */
  private final @Nullable Folding folding;

  private final Knapsack taking;
  private final Knapsack dropping;

  /** Keeps all arrays, and fills the two sums with the prefix sums. */
  SortedItems(
      int size,
      long[] values,
      long[] weights,
      long[] copies,
      long[] valueSums,
      long[] weightSums,
      @Nullable Folding folding) {
    this.folding = folding;
    this.size = size;
    this.values = new Axis(size, values, copies, valueSums);
    this.weights = new Axis(size, weights, copies, weightSums);
    this.copies = copies;
    this.taking = new Knapsack(this, this.values, this.weights, copies, false);
    this.dropping = new Knapsack(this, this.weights, this.values, copies, true);
  }

  /** Wraps the first {@code size} entries of arrays that already keep the promises above. */
  public static SortedItems of(int size, long[] values, long[] weights, long[] copies) {
    return new SortedItems(
        size, values, weights, copies, new long[size + 1], new long[size + 1], null);
  }

  /** The same for items that stand for others. */
  public static SortedItems folded(long[] values, long[] weights, long[] copies, Folding folding) {
    int size = values.length;
    return new SortedItems(
        size, values, weights, copies, new long[size + 1], new long[size + 1], folding);
  }

  @Nullable Folding folding() {
    return folding;
  }

  public int size() {
    return size;
  }

  public long value(int item) {
    return values.amounts[item];
  }

  public long weight(int item) {
    return weights.amounts[item];
  }

  public long copies(int item) {
    return copies[item];
  }

  /** The value of all copies of the items before this one. */
  public long valueBefore(int item) {
    return values.before[item];
  }

  /** The weight of all copies of the items before this one. */
  public long weightBefore(int item) {
    return weights.before[item];
  }

  public long totalValue() {
    return values.total;
  }

  public long totalWeight() {
    return weights.total;
  }

  /** The linear relaxation's bound: no plan that is worth this much weighs less. */
  public long weightBound(long value) {
    return totalWeight() - dropping.linearBound(totalValue() - value);
  }

  /** The usual knapsack: take the most value within a weight. */
  public Knapsack taking() {
    return taking;
  }

  /** Its complement: from all items, drop the most weight within a loss of value. */
  public Knapsack dropping() {
    return dropping;
  }
}
