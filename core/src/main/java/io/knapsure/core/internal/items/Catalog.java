package io.knapsure.core.internal.items;

/**
 * The caller's items sorted by ratio, and the way between that order and the caller's.
 *
 * <p>Only items with a positive value, weight and number of copies reach the kernels. Of the rest,
 * those with a value are free and in every plan; the others are in none. Immutable and thread-safe.
 */
public final class Catalog {

  private final InputItems input;

  /**
   * Sorted place by input index: -1 where all copies are free, and above all places for a useless
   * item. With longs throughout, the loop that writes a plan is vectorised.
   */
  private final long[] places;

  /** Input index by sorted place. */
  private final int[] indices;

  private final SortedItems items;

  Catalog(InputItems input) {
    int size = input.size();
    this.input = input;
    places = new long[size];
    indices = new int[size];
    long[] valueBefore = new long[size + 1];
    long[] weightBefore = new long[size + 1];
    long[] values = new long[size];

    // Until they are filled, the three arrays above serve the sort as scratch.
    long[] order = valueBefore;
    int useful = 0;
    for (int i = 0; i < size; i++) {
      if (input.values[i] > 0 && input.weights[i] > 0 && input.copies[i] > 0) {
        order[useful++] = i;
      } else {
        places[i] = input.values[i] > 0 ? -1 : size;
      }
    }
    new RatioSort(input.values, input.weights, order, weightBefore, values)
        .sort(useful, input.ceiling);
    long[] weights = new long[useful];
    boolean ones = input.singles && useful == size;
    for (int place = 0; place < useful; place++) {
      int index = (int) order[place];
      indices[place] = index;
      places[index] = place;
      values[place] = input.values[index];
      weights[place] = input.weights[index];
    }
    long[] copies = ones ? input.copies : gather(input.copies, indices, useful);
    items = new SortedItems(useful, values, weights, copies, valueBefore, weightBefore, null);
  }

  static long[] gather(long[] from, int[] indices, int count) {
    long[] gathered = new long[count];
    for (int place = 0; place < count; place++) {
      gathered[place] = from[indices[place]];
    }
    return gathered;
  }

  public SortedItems items() {
    return items;
  }

  /** Writes a selection's counts, and those of the free items, in input order. */
  public void writeCounts(Selection selection, long[] into) {
    Folding folding = selection.items().folding();
    if (folding != null) {
      writePrefix(0, into);
      folding.unfold(selection, (place, copies) -> into[index(place)] = copies);
      return;
    }
    writePrefix(selection.prefix(), into);
    for (int i = 0; i < selection.changeCount(); i++) {
      into[index(selection.changedItem(i))] += selection.change(i);
    }
  }

  /** Writes the plan that has all copies of the first sorted items and of the free ones. */
  public void writePrefix(int prefix, long[] into) {
    input.requireRoom(into);
    for (int i = 0; i < places.length; i++) {
      into[i] = input.copies[i] & ((places[i] - prefix) >> 63);
    }
  }

  /** The input index of a sorted item. */
  public int index(int place) {
    return indices[place];
  }
}
