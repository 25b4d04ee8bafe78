package io.knapsure.core.internal.relaxation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.knapsure.core.testing.Questions;
import io.knapsure.core.testing.Shape;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MovesTest {

  @Test
  void theFirstRanksHoldEveryCopyWithinTheirReach() {
    Random random = new Random(22);
    Moves moves = new Moves(Questions.meter());
    for (int round = 0; round < 3000 * Shape.SOAK; round++) {
      int size = 1 + random.nextInt(1 << random.nextInt(9));
      long limit = random.nextLong(1L << random.nextInt(1, 58));
      long[] costs = random.longs(size, 0, ((2 * limit) >> random.nextInt(8)) + 1).toArray();
      long[] copies = random.longs(size, -9, 10).toArray();
      moves.clear(limit, 1 + random.nextInt(60));
      for (int item = 0; item < size; item++) {
        moves.add(item, copies[item], costs[item]);
      }
      moves.rank();
      for (int ranks = 0; ranks <= moves.ranks(); ranks++) {
        long[] chosen = new long[size];
        for (int place = moves.choose(ranks) - 1; place >= 0; place--) {
          int move = moves.chosen(place);
          chosen[moves.item(move)] = moves.direction(move) * moves.chosenCopies(move);
        }
        for (int item = 0; item < size; item++) {
          long oneMore = (Math.abs(chosen[item]) + 1) * costs[item];
          assertTrue(chosen[item] * (copies[item] - chosen[item]) >= 0, "round " + round);
          assertTrue(
              chosen[item] == copies[item] || oneMore > moves.reachOf(ranks), "round " + round);
        }
      }
    }
  }
}
