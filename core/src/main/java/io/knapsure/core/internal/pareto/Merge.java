package io.knapsure.core.internal.pareto;

/**
 * Merges a range of a Pareto list's states, which stay as they are, with another range of it that
 * makes a move. Both ranges rise in cost, so a state is dominated exactly if it has no more profit
 * than some state before it. Reusable; used by one thread at a time.
 */
final class Merge {

  private static final int STRIDE = Chunks.STRIDE;
  private static final int PROFIT = Chunks.PROFIT;
  private static final int TAG = Chunks.TAG;

  private final Cut cut;

  // What the move adds to a state.
  private long moveCost;
  private long moveProfit;
  private long moveTag;

  // Where the kernel stands in its three arrays.
  private int stay;
  private int move;
  private int out;

  /** The highest profit so far, whether or not its state passed the cut. */
  private long top;

  /** The union of the tags of the states that were kept. */
  long seenTags;

  Merge(Cut cut) {
    this.cut = cut;
  }

  void begin(long cost, long profit, long tag) {
    moveCost = cost;
    moveProfit = profit;
    moveTag = tag;
    top = Long.MIN_VALUE;
    seenTags = 0;
    out = 0;
  }

  /**
   * Merges a list that is one array into an array with room for twice as many; returns the longs
   * written.
   */
  int mergeArray(long[] from, int length, boolean moving, long[] to) {
    stay = 0;
    move = moving ? 0 : length;
    mergeBoth(from, length, from, length, to);
    stay = copyRest(from, stay, length, 0, 0, 0, to);
    move = copyRest(from, move, length, moveCost, moveProfit, moveTag, to);
    return out;
  }

  /** Merges two ranges of states, given by their numbers, that cover the same range of costs. */
  Chunks mergeRanges(
      Chunks from, int stayFrom, int stayTo, int moveFrom, int moveTo, ChunkPool pool) {
    // The states before the ranges belong to an earlier part, and the last ones have most profit.
    top = stayFrom == 0 ? Long.MIN_VALUE : from.get(stayFrom - 1, PROFIT);
    top = moveFrom == 0 ? top : Math.max(top, from.get(moveFrom - 1, PROFIT) + moveProfit);
    Chunks result = new Chunks();
    long[] to = pool.take();
    for (int staying = stayFrom, moving = moveFrom; staying < stayTo || moving < moveTo; ) {
      if (out == to.length) {
        result.add(to, out);
        to = pool.take();
        out = 0;
      }
      int a = from.chunkOf(staying);
      int b = from.chunkOf(moving);
      stay = (staying - from.start(a)) * STRIDE;
      move = (moving - from.start(b)) * STRIDE;
      int stayEnd = (Math.min(stayTo, from.start(a + 1)) - from.start(a)) * STRIDE;
      int moveEnd = (Math.min(moveTo, from.start(b + 1)) - from.start(b)) * STRIDE;
      if (moving == moveTo) {
        stay = copyRest(from.arrays[a], stay, stayEnd, 0, 0, 0, to);
      } else if (staying == stayTo) {
        move = copyRest(from.arrays[b], move, moveEnd, moveCost, moveProfit, moveTag, to);
      } else {
        mergeBoth(from.arrays[a], stayEnd, from.arrays[b], moveEnd, to);
      }
      staying = from.start(a) + stay / STRIDE;
      moving = from.start(b) + move / STRIDE;
    }
    // Even an empty array stays out of the pool for now, or its size would depend on the threads.
    result.add(to, out);
    return result;
  }

  /** Merges until one of the three arrays is at its end. At equal cost, more profit goes first. */
  private void mergeBoth(long[] stays, int stayEnd, long[] moves, int moveEnd, long[] to) {
    long addedCost = moveCost;
    long addedProfit = moveProfit;
    int i = stay;
    int j = move;
    int k = out;
    long highest = top;
    long seen = seenTags;
    while (i < stayEnd && j < moveEnd && k < to.length) {
      long stayCost = stays[i];
      long stayProfit = stays[i + PROFIT];
      long stayTag = stays[i + TAG];
      long dearer = moves[j] + addedCost - stayCost;
      long richer = moves[j + PROFIT] + addedProfit - stayProfit;
      // All ones if the state that moves is first: it costs less, or as much and brings more. A
      // branch would be mispredicted half the time.
      long moving = (dearer + (-richer >> 63)) >> 63;
      long cost = stayCost + (dearer & moving);
      long profit = stayProfit + (richer & moving);
      long tag = stayTag + ((moves[j + TAG] + moveTag - stayTag) & moving);
      i += STRIDE & ~(int) moving;
      j += STRIDE & (int) moving;
      if (profit > highest) {
        highest = profit;
        if (cut.keeps(cost, profit)) {
          to[k] = cost;
          to[k + PROFIT] = profit;
          to[k + TAG] = tag;
          k += STRIDE;
          seen |= tag;
        }
      }
    }
    stay = i;
    move = j;
    out = k;
    top = highest;
    seenTags = seen;
  }

  /**
   * The same once the other range has ended. Returns where it stopped. Profits rise within one
   * range, so {@link #top} needs no update.
   */
  private int copyRest(
      long[] from, int start, int end, long addedCost, long addedProfit, long addedTag, long[] to) {
    int at = start;
    for (; at < end && out < to.length; at += STRIDE) {
      long cost = from[at] + addedCost;
      long profit = from[at + PROFIT] + addedProfit;
      if (profit > top && cut.keeps(cost, profit)) {
        to[out] = cost;
        to[out + PROFIT] = profit;
        to[out + TAG] = from[at + TAG] + addedTag;
        seenTags |= to[out + TAG];
        out += STRIDE;
      }
    }
    return at;
  }
}
