package io.knapsure.core.internal.relaxation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.knapsure.core.internal.greedy.Greedy;
import io.knapsure.core.internal.items.Changes;
import io.knapsure.core.internal.items.SortedItems;
import io.knapsure.core.internal.search.Group;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.Search;
import io.knapsure.core.internal.search.WorkMeter;
import io.knapsure.core.testing.Case;
import io.knapsure.core.testing.Oracle;
import io.knapsure.core.testing.Questions;
import io.knapsure.core.testing.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelaxationTest {

  private int asked;
  private int solved;

  @ParameterizedTest
  @CsvSource({"SIMILAR_WEIGHTS, false", "ALMOST_STRONG, false", "CIRCLE, true", "WEAK, true"})
  void countBranchesAreSoundWithManyCopies(Shape shape, boolean heavy) {
    CardinalitySearch search = new CardinalitySearch(Questions.meter(), heavy);
    Random random = new Random(12);
    for (int round = 0; round < 200 * Shape.SOAK; round++) {
      int size = 3 + random.nextInt(10);
      ask(search, shape.draw(random, size, 50 + random.nextInt(200), 4 + random.nextInt(20)));
    }
    assertTrue(10 * solved > 9 * asked, solved + " of " + asked);
  }

  @Test
  void heavyCopiesProveMostCirclesWithLargeNumbers() {
    CardinalitySearch search = new CardinalitySearch(Questions.meter(), true);
    Random random = new Random(13);
    for (int round = 0; round < 20 * Shape.SOAK; round++) {
      ask(search, Shape.CIRCLE.draw(random, 20 + random.nextInt(40), 10_000, 1));
    }
    assertTrue(10 * solved > 9 * asked, solved + " of " + asked);
  }

  @Test
  void exactFillMeetsTheBoundOfMostSubsetSums() {
    ExactFill search = new ExactFill(Questions.meter());
    Random random = new Random(14);
    for (int round = 0; round < 30 * Shape.SOAK; round++) {
      ask(search, Shape.SUBSET_SUM.draw(random, 40 + random.nextInt(60), 1000, 1 + round % 3));
    }
    assertTrue(4 * solved > 3 * asked, solved + " of " + asked);
  }

  @Test
  void exactFillIsSoundWithAnchors() {
    ExactFill search = new ExactFill(Questions.meter());
    Random random = new Random(15);
    for (int round = 0; round < 30 * Shape.SOAK; round++) {
      Shape shape = round % 2 == 0 ? Shape.STRONG : Shape.INVERSE;
      Case drawn = shape.draw(random, 100 + random.nextInt(100), 500, 1 + round % 3);
      Oracle oracle = new Oracle(drawn);
      for (Question question : Questions.open(drawn.items(), random)) {
        // It needs another search's bound, and the best there can be leaves it the most to do.
        question.tighten(oracle.optimum(question));
        ask(search, question, oracle);
      }
    }
    assertTrue(2 * solved > asked, solved + " of " + asked);
  }

  @Test
  void listsStayShortWhereASubsetSumTakesOrLeavesFewItems() {
    // No sum of a few 29-bit numbers meets the bound, and no reduced cost prunes.
    long[] weights = new Random(16).longs(60, 1L << 28, 1L << 29).toArray();
    long[] ones = LongStream.of(weights).map(any -> 1).toArray();
    SortedItems items = new Case(weights, weights, ones, 0).items();
    long few = 1L << 30;
    for (long capacity : new long[] {few, items.totalWeight() - few}) {
      WorkMeter meter = Questions.meter();
      Question question = Question.mostValue(items, capacity);
      question.offerGreedy(new Greedy(), new Changes());
      Questions.run(new MeetInTheMiddle(meter), List.of(question));
      long nearest = nearest(weights, 0, few, capacity == few);
      Questions.assertSolved(question, capacity == few ? few - nearest : capacity - nearest);
      assertTrue(meter.steps() < 10_000_000, meter.steps() + " steps");
    }
  }

  /** The least distance from an amount to a sum of the weights from some index on. */
  private static long nearest(long[] weights, int from, long amount, boolean below) {
    long least = (amount >= 0) == below || amount == 0 ? Math.abs(amount) : Long.MAX_VALUE;
    for (int item = from; item < weights.length && amount > 0; item++) {
      least = Math.min(least, nearest(weights, item + 1, amount - weights[item], below));
    }
    return least;
  }

  private void ask(Search search, Case drawn) {
    Oracle oracle = new Oracle(drawn);
    for (Question question : Questions.open(drawn.items(), new Random(drawn.capacity))) {
      ask(search, question, oracle);
    }
  }

  private void ask(Search search, Question question, Oracle oracle) {
    if (question.isSolved()) {
      return;
    }
    Group group = Questions.group(List.of(question));
    boolean applies = search.begin(group);
    while (applies && !group.dropSolved() && search.cost(group) < 1 << 20) {
      search.advance(group, search.cost(group));
    }
    Questions.assertSound(question, oracle.optimum(question));
    asked++;
    solved += question.isSolved() ? 1 : 0;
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
