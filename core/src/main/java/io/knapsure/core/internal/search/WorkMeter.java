package io.knapsure.core.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts the steps and the memory of one search, and ends the search at a limit of its sweep.
 *
 * <p>A <em>step</em> is about the merging of one state into a Pareto list, a few nanoseconds.
 * Searches take turns by steps and never by the clock, which is why answers do not depend on the
 * machine or its load. Used by one thread at a time.
 */
public final class WorkMeter {

  /** The length of the longest array. */
  public static final int MAX_LENGTH = Integer.MAX_VALUE - 64;

  private static final long STEPS_BETWEEN_CHECKS = 1 << 16;
  private static final long NANOS_PER_STEP = 3;

  /** Buffers below this size are not counted, and an idle solver may keep them. */
  private static final long SMALL_BYTES = 1 << 17;

  private static final long[] EMPTY = {};

  private @Nullable SweepLimits limits;
  private long steps;
  private long nextCheck;
  private long heldBytes;
  private long peakBytes;

  /** Starts to count for a sweep, or with {@code null} lets go of the last one. */
  public void attach(@Nullable SweepLimits sweep) {
    limits = sweep;
    nextCheck = steps + STEPS_BETWEEN_CHECKS;
  }

  public long steps() {
    return steps;
  }

  /** Counts work, and now and then throws {@link Stop} if the search must end. */
  public void spend(long work) {
    steps += work;
    if (steps >= nextCheck) {
      nextCheck = steps + STEPS_BETWEEN_CHECKS;
      limits().check();
    }
  }

  /** Throws {@link Stop} unless there is time for so many steps, which cannot be interrupted. */
  public void expect(long work) {
    if (work >= STEPS_BETWEEN_CHECKS) {
      limits().checkAhead(NANOS_PER_STEP * work);
    }
  }

  /**
   * Returns the array if it is long enough, or else a longer one with the same first entries. Hot
   * loops test the length themselves, since storing even the same array in a field costs a barrier
   * of the garbage collector.
   */
  public long[] grow(long[] array, long length) {
    if (length <= array.length) {
      return array;
    }
    int grown = grownLength(length);
    reserve((long) grown * Long.BYTES);
    try {
      long[] copy = Arrays.copyOf(array, grown);
      release((long) array.length * Long.BYTES);
      return copy;
    } catch (OutOfMemoryError full) {
      throw new MemoryRefused();
    }
  }

  /** Like {@link #grow} for an array whose entries no longer matter. */
  public long[] renew(long[] array, long length) {
    if (length <= array.length) {
      return array;
    }
    long[] renewed = grow(EMPTY, grownLength(length));
    release((long) array.length * Long.BYTES);
    return renewed;
  }

  public int[] renew(int[] array, long length) {
    if (length <= array.length) {
      return array;
    }
    int[] renewed = ints(grownLength(length));
    release((long) array.length * Integer.BYTES);
    return renewed;
  }

  /** Stops counting an array, and returns an empty one to take its place. */
  public int[] drop(int[] array) {
    release((long) array.length * Integer.BYTES);
    return new int[0];
  }

  public long[] drop(long[] array) {
    release((long) array.length * Long.BYTES);
    return EMPTY;
  }

  /** A counted array of zeros, to be given to {@link #release} by its size in bytes. */
  public int[] ints(long length) {
    reserve(length * Integer.BYTES);
    try {
      return new int[(int) length];
    } catch (OutOfMemoryError full) {
      throw new MemoryRefused();
    }
  }

  private static int grownLength(long wanted) {
    if (wanted > MAX_LENGTH) {
      throw new MemoryRefused();
    }
    // Lengths are 2^k or 3 * 2^k, so the bytes counted do not depend on a buffer's earlier uses.
    long rung = Math.max(32, Long.highestOneBit(wanted) / 2);
    return (int) Math.min(MAX_LENGTH, (wanted + rung - 1) / rung * rung);
  }

  /** Counts a buffer that is about to be allocated, or throws {@link MemoryRefused}. */
  public void reserve(long bytes) {
    if (!isCounted(bytes)) {
      return;
    }
    // Fresh memory comes at about a byte a nanosecond, and its zeroing cannot be interrupted.
    limits().checkAhead(bytes);
    if (!limits().reserve(bytes)) {
      throw new MemoryRefused();
    }
    heldBytes += bytes;
    peakBytes = Math.max(peakBytes, heldBytes);
  }

  /** Stops counting a buffer. */
  public void release(long bytes) {
    if (isCounted(bytes)) {
      heldBytes -= bytes;
      limits().release(bytes);
    }
  }

  public long memoryLimit() {
    return limits().memoryLimit();
  }

  /** Whether a buffer of this size is counted. */
  public static boolean isCounted(long bytes) {
    return bytes >= SMALL_BYTES;
  }

  /** The size of the counted buffers. */
  public long heldBytes() {
    return heldBytes;
  }

  /** The most that {@link #heldBytes} has been since {@link #resetPeak}. */
  public long peakBytes() {
    return peakBytes;
  }

  public void resetPeak() {
    peakBytes = heldBytes;
  }

  /** Stops counting all buffers; the caller drops them. */
  public void releaseAll() {
    long bytes = heldBytes;
    heldBytes = 0;
    limits().release(bytes);
  }

  public SweepLimits limits() {
    if (limits == null) {
      throw new IllegalStateException("the meter is attached to no sweep");
    }
    return limits;
  }
}
