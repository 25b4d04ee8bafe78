package io.knapsure.core.internal.relaxation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.knapsure.core.testing.Shape;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RoundingTest {

  /** Makes up a pair of subsets, and then a range and an allowance that only just admit it. */
  @Test
  void everyPairInTheRangeAndWithinItsAllowancePasses() {
    Random random = new Random(21);
    Rounding rounding = new Rounding();
    for (int round = 0; round < 200_000 * Shape.SOAK; round++) {
      int moves = random.nextInt(2 * Rounding.LINK_BITS - 1);
      long largest = 1L << random.nextInt(1, 50);
      long[] profits = random.longs(moves + 1, -largest, largest).toArray();
      long[] costs = random.longs(moves, 0, 1L << random.nextInt(50)).toArray();
      long gain = profits[moves];
      long[] reducedCost = new long[2];
      for (int move = 0; move < moves; move++) {
        gain += profits[move];
        reducedCost[move % 2] += costs[move];
      }
      long scale = 1 + random.nextLong(1L << random.nextInt(25));
      long allowance = reducedCost[0] + reducedCost[1] + (random.nextBoolean() ? 0 : scale);
      long below = random.nextLong(1L << random.nextInt(30));
      long above = Math.min(allowance / scale, random.nextLong(1L << random.nextInt(30)));
      long limit = Math.max(reducedCost[0], reducedCost[1]);
      rounding.set(
          gain - below, gain + above, allowance + below * scale, allowance - above * scale, limit);

      long[] pair = {rounding.root(profits[moves]), rounding.origin()};
      for (int move = 0; move < moves; move++) {
        pair[move % 2] += rounding.pack(profits[move], costs[move]);
        assertTrue((int) pair[move % 2] >= 0, "a subset within the limit is dropped");
      }
      int key = Rounding.key(pair[0]) + Rounding.key(pair[1]);
      int cost = rounding.reducedCost(pair[0]) + rounding.reducedCost(pair[1]);
      assertTrue(rounding.firstKey(gain) <= key && key <= rounding.lastKey, "round " + round);
      assertTrue(rounding.lastKey < 1 << Rounding.BUCKET_BITS, "the range spans three buckets");
      assertTrue(cost <= rounding.round(allowance), "round " + round);
      assertTrue(rounding.spare(key, cost) >= 0, "round " + round);
    }
  }
}
