package io.knapsure.core.internal.items;

/**
 * A stable least-significant-digit sort of entries that pack a key above an index. Costs one pass
 * for every 11 bits of key. Stateless and thread-safe.
 */
public final class RadixSort {

  private static final int MAX_DIGIT_BITS = 11;

  private RadixSort() {}

  /** Packs a non-negative key of up to 31 bits with an index. */
  public static long entry(long key, int index) {
    return key << Integer.SIZE | index;
  }

  /** Sorts {@code entries[from, to)} by key, overwriting the same range of {@code spare}. */
  public static void sort(long[] entries, long[] spare, int from, int to, int keyBits) {
    int passes = Math.max(2, (keyBits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS);
    int digitBits = (keyBits + passes - 1) / passes;
    long[] source = entries;
    long[] sink = spare;
    for (int pass = 0; pass < passes; pass++) {
      distribute(source, sink, from, to, Integer.SIZE + pass * digitBits, digitBits);
      long[] filled = sink;
      sink = source;
      source = filled;
    }
    if (source != entries) {
      copy(source, entries, from, to);
    }
  }

  /**
   * A loop, because JDK 17's optimiser can crash on System.arraycopy inlined into the ratio sort.
   */
  static void copy(long[] source, long[] sink, int from, int to) {
    for (int i = from; i < to; i++) {
      sink[i] = source[i];
    }
  }

  private static void distribute(
      long[] source, long[] sink, int from, int to, int shift, int digitBits) {
    int[] next = new int[1 << digitBits];
    int mask = next.length - 1;
    for (int i = from; i < to; i++) {
      next[(int) (source[i] >>> shift) & mask]++;
    }
    int start = from;
    for (int digit = 0; digit < next.length; digit++) {
      int count = next[digit];
      next[digit] = start;
      start += count;
    }
    for (int i = from; i < to; i++) {
      long entry = source[i];
      sink[next[(int) (entry >>> shift) & mask]++] = entry;
    }
  }
}
