package io.knapsure.core.internal.pareto;

import io.knapsure.core.internal.items.Picks;
import io.knapsure.core.internal.search.MemoryRefused;
import io.knapsure.core.internal.search.WorkMeter;

/**
 * Remembers how each state of a list was reached, so that a plan is read back without a second
 * search.
 *
 * <p>Each state carries a <em>tag</em>: a bit for each move of the current chapter, and a link to
 * an entry that holds the tag it had at the end of an earlier chapter. Only states that outlive a
 * chapter in which they moved get an entry, and entries that no state leads to are collected. Not
 * thread-safe.
 */
final class Trail {

  private static final int LINK_BITS = 30;
  private static final int CHAPTER = 33;
  private static final long LINK = (1L << LINK_BITS) - 1;
  private static final long MOVES = ((1L << CHAPTER) - 1) << LINK_BITS;

  private static final int FIRST_COLLECTION = 1 << 16;

  private final WorkMeter meter;

  /** An item and its copies for each move. */
  private long[] moves = new long[2 * CHAPTER];

  private int moveCount;

  /** Entry 0 is the start. An entry links to an earlier one. */
  private long[] entries = new long[64];

  private int entryCount;
  private int nextCollection;

  /** For each closed chapter, the index after its last entry. */
  private long[] chapterEnds = new long[4];

  private int chapters;

  Trail(WorkMeter meter) {
    this.meter = meter;
  }

  void reset() {
    moveCount = 0;
    entryCount = 1;
    chapters = 0;
    nextCollection = FIRST_COLLECTION;
  }

  boolean isChapterFull() {
    return moveCount == (chapters + 1) * CHAPTER;
  }

  /** Logs a move and returns the bit for the tags of the states that make it. */
  long record(int item, long copies) {
    if (2 * moveCount == moves.length) {
      moves = meter.grow(moves, 2L * moveCount + 2);
    }
    moves[2 * moveCount] = item;
    moves[2 * moveCount + 1] = copies;
    return 1L << (LINK_BITS + moveCount++ - chapters * CHAPTER);
  }

  /** Forgets the last move, which no state made. */
  void retract() {
    moveCount--;
  }

  /** Files the tags of a list's states, which frees their bits for the next chapter. */
  void closeChapter(Chunks states) {
    if (entryCount >= nextCollection) {
      collect(states);
      nextCollection = (int) Math.min(LINK / 2, Math.max(FIRST_COLLECTION, 2L * entryCount));
    }
    long most = (long) entryCount + states.size();
    if (most > LINK) {
      throw new MemoryRefused();
    }
    entries = meter.grow(entries, most);
    for (int chunk = 0; chunk < states.count; chunk++) {
      long[] array = states.arrays[chunk];
      for (int at = Chunks.TAG, end = states.length(chunk); at < end; at += Chunks.STRIDE) {
        if ((array[at] & MOVES) != 0) {
          entries[entryCount] = array[at];
          array[at] = entryCount++;
        }
      }
    }
    chapterEnds = meter.grow(chapterEnds, chapters + 1L);
    chapterEnds[chapters++] = entryCount;
  }

  /** Reports the moves of the state with this tag. */
  void replay(long tag, Picks picks) {
    int chapter = chapters;
    for (long at = tag; ; at = entries[(int) (at & LINK)]) {
      for (long bits = (at & MOVES) >>> LINK_BITS; bits != 0; bits &= bits - 1) {
        int move = chapter * CHAPTER + Long.numberOfTrailingZeros(bits);
        picks.add((int) moves[2 * move], moves[2 * move + 1]);
      }
      if ((at & LINK) == 0) {
        return;
      }
      do {
        chapter--;
      } while (chapter > 0 && chapterEnds[chapter - 1] > (at & LINK));
    }
  }

  /** Marks the entries that states lead to, and slides them together in their order. */
  private void collect(Chunks states) {
    int words = (entryCount >> 6) + 1;
    long[] marks = meter.grow(new long[0], 2L * words);
    marks[0] = 1;
    for (int chunk = 0; chunk < states.count; chunk++) {
      for (int at = Chunks.TAG, end = states.length(chunk); at < end; at += Chunks.STRIDE) {
        mark(marks, states.arrays[chunk][at]);
      }
    }
    for (int entry = entryCount - 1; entry > 0; entry--) {
      if (isMarked(marks, entry)) {
        mark(marks, entries[entry]);
      }
    }
    // Beside each word of marks stands the count of all marks before it.
    for (int word = 1; word < words; word++) {
      marks[2 * word + 1] = marks[2 * word - 1] + Long.bitCount(marks[2 * word - 2]);
    }
    int kept = 1;
    for (int entry = 1; entry < entryCount; entry++) {
      if (isMarked(marks, entry)) {
        entries[kept++] = relinked(marks, entries[entry]);
      }
    }
    for (int chunk = 0; chunk < states.count; chunk++) {
      long[] array = states.arrays[chunk];
      for (int at = Chunks.TAG, end = states.length(chunk); at < end; at += Chunks.STRIDE) {
        array[at] = relinked(marks, array[at]);
      }
    }
    for (int chapter = 0; chapter < chapters; chapter++) {
      chapterEnds[chapter] = relinked(marks, chapterEnds[chapter]);
    }
    entryCount = kept;
    meter.release((long) marks.length * Long.BYTES);
  }

  private static void mark(long[] marks, long tag) {
    int entry = (int) (tag & LINK);
    marks[2 * (entry >> 6)] |= 1L << entry;
  }

  private static boolean isMarked(long[] marks, int entry) {
    return (marks[2 * (entry >> 6)] >>> entry & 1) != 0;
  }

  private static long relinked(long[] marks, long tag) {
    int entry = (int) (tag & LINK);
    int word = 2 * (entry >> 6);
    return (tag & ~LINK) | (marks[word + 1] + Long.bitCount(marks[word] & ((1L << entry) - 1)));
  }
}
