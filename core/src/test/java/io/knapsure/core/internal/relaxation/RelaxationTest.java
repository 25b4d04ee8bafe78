package io.knapsure.core.internal.relaxation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.knapsure.core.internal.search.Question;
import io.knapsure.core.testing.Case;
import io.knapsure.core.testing.Oracle;
import io.knapsure.core.testing.Questions;
import io.knapsure.core.testing.Shape;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RelaxationTest {

  private int asked;
  private int solved;

  @Test
  void countBranchesAreSoundWithManyCopiesToBalance() {
    CardinalitySearch search = new CardinalitySearch(Questions.meter(), false);
    Random random = new Random(12);
    for (int round = 0; round < 400; round++) {
      Shape shape = round % 3 == 0 ? Shape.SIMILAR_WEIGHTS : Shape.ALMOST_STRONG;
      Case drawn =
          shape.draw(
              random, 3 + random.nextInt(10), 50 + random.nextInt(200), 4 + random.nextInt(20));
      Oracle oracle = new Oracle(drawn);
      for (Question question : Questions.open(drawn.items(), random)) {
        boolean applies = search.begin(question);
        while (applies && !question.isSolved() && search.cost(question) < 1 << 20) {
          search.advance(question, search.cost(question));
        }
        Questions.assertSound(question, oracle.optimum(question));
        asked++;
        solved += question.isSolved() ? 1 : 0;
      }
    }
    assertTrue(10 * solved > 9 * asked, solved + " of " + asked);
  }

  @Test
  void quickselectPutsTheSmallestFirst() {
    Random random = new Random(6);
    for (int size = 1; size < 400; size++) {
      long[] keys = random.longs(0, 1000).distinct().limit(size).toArray();
      long[] sorted = LongStream.of(keys).sorted().toArray();
      int split = random.nextInt(size + 1);
      Quickselect.partition(keys, 0, size, split);
      Arrays.sort(keys, 0, split);
      Arrays.sort(keys, split, size);
      assertEquals(-1, Arrays.mismatch(sorted, keys));
    }
  }
}
