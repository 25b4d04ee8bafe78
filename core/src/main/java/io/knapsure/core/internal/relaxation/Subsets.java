package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.items.Picks;
import io.knapsure.core.internal.search.WorkMeter;

/**
 * Every way to take copies of some moves whose reduced cost is within a limit, in no order. An
 * entry is one long: the sums that {@link Rounding} packs, and a link to the entry that it grew
 * from. Links lead back to a <em>root</em>, which has no move. The entries that came from so many
 * copies of one move lie together, as a <em>batch</em>. Reusable; not thread-safe.
 */
final class Subsets {

  private static final long LINK = Rounding.MOST_ENTRIES;

  long[] entries = new long[256];
  int size;

  private final WorkMeter meter;

  /** Two longs a batch: its first entry (high half) and its item (low half); then its copies. */
  private long[] batches = new long[64];

  private int batchCount;
  private int roots;

  /** Where the entries begin that the next batch grows from. */
  private int from;

  Subsets(WorkMeter meter) {
    this.meter = meter;
  }

  /** Starts again from roots, which the caller writes. */
  void reset(int count) {
    if (count > entries.length) {
      entries = meter.renew(entries, count);
    }
    size = count;
    roots = count;
    batchCount = 0;
  }

  /**
   * Adds a batch: the first copy of a move goes to all entries, and each further one to the batch
   * before it. Returns how many entries that took a look at.
   *
   * @param copies how many copies of the item the new entries have, negative if removed
   * @param step what one more copy adds to an entry
   */
  int extend(int item, long copies, long step) {
    boolean first = Math.abs(copies) == 1;
    int start = first ? 0 : from;
    int end = size;
    if (2 * end - start > entries.length || 2 * batchCount == batches.length) {
      entries = meter.grow(entries, 2L * end - start);
      batches = meter.grow(batches, 2L * batchCount + 2);
    }
    long[] all = entries;
    // Further copies keep their link, so a move is one link however many copies it has.
    long relink = first ? LINK : 0;
    int out = end;
    for (int at = start; at < end; at++) {
      long entry = ((all[at] & ~relink) | (at & relink)) + step;
      all[out] = entry;
      // The lower half turns negative where the reduced cost passes the limit.
      out += 1 + ((int) entry >> 31);
    }
    batches[2 * batchCount] = (long) end << Integer.SIZE | item;
    batches[2 * batchCount++ + 1] = copies;
    from = end;
    size = out;
    return end - start;
  }

  /** Reports an entry's moves, and returns its root. */
  int replay(int entry, Picks picks) {
    int at = entry;
    for (int batch = batchCount; at >= roots; at = (int) (entries[at] & LINK)) {
      int span = batch;
      for (batch = 0; span > 1; span -= span >> 1) {
        int start = (int) (batches[2 * (batch + (span >> 1))] >> Integer.SIZE);
        batch += (span >> 1) & ~((at - start) >> 31);
      }
      picks.add((int) batches[2 * batch], batches[2 * batch + 1]);
    }
    return at;
  }

  /** Lets go of the arrays. */
  void drop() {
    entries = meter.drop(entries);
    batches = meter.drop(batches);
  }
}
