package io.knapsure.core.internal.clusters;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.knapsure.core.internal.greedy.Greedy;
import io.knapsure.core.internal.items.Changes;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.testing.Case;
import io.knapsure.core.testing.Oracle;
import io.knapsure.core.testing.Questions;
import io.knapsure.core.testing.Shape;
import io.knapsure.core.testing.Threads;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterSearchTest {

  private final ClusterSearch search = new ClusterSearch(Questions.meter());

  /** Halving sizes plus an offset and noise, and some small items, as Jooken et al. define them. */
  private static Case draw(Random random, int size, long top) {
    int clusters = 1 + random.nextInt(7);
    int noise = 1 + random.nextInt(12);
    long offset = random.nextBoolean() ? 0 : random.nextLong(top / 8);
    int mostCopies = random.nextBoolean() ? 1 : 4;
    long[] values = new long[size];
    long[] weights = new long[size];
    long[] copies = new long[size];
    for (int item = 0; item < size; item++) {
      long base = random.nextInt(5) == 0 ? 0 : (top >> random.nextInt(clusters)) + offset;
      values[item] = base + 1 + random.nextInt(noise);
      weights[item] = base + 1 + random.nextInt(noise);
      copies[item] = 1L + random.nextInt(mostCopies);
    }
    return new Case(values, weights, copies, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "400, 16, 2000",
    "60, 50, 2000",
    "8, 120, 1500",
    "150, 16, 1000000000000",
    "6, 16, 1000000000000000"
  })
  void provesWhatBruteForceFindsAndIsSoundOnTheWay(int rounds, int size, long top) {
    int proved = 0;
    for (int round = 0; round < rounds * Shape.SOAK; round++) {
      Random random = new Random(round * 0x9E3779B97F4A7C15L + size);
      Case drawn = draw(random, size, top + random.nextLong(top));
      Oracle oracle = new Oracle(drawn);
      for (Question question : Questions.open(drawn.items(), random)) {
        if (search.begin(question)) {
          long optimum = oracle.optimum(question);
          for (long steps = 10; !question.isSolved(); steps += steps / 2) {
            assertTrue(steps < 1L << 40, drawn::toString);
            search.advance(question, steps);
            Questions.assertSound(question, optimum);
          }
          Questions.assertSolved(question, optimum);
          proved++;
        }
      }
    }
    assertTrue(proved > rounds, "it proved " + proved);
  }

  @Test
  void layersInManyPartsGiveTheSamePlanOnAnyThreadsAndInAnyTurns() {
    // Nine clusters of three items make layers of thousands of nodes, yet brute force can follow.
    Random random = new Random(8);
    long[] bases = random.longs(9, 1L << 37, 1L << 38).toArray();
    long[] values = new long[27];
    long[] weights = new long[values.length];
    for (int item = 0; item < values.length; item++) {
      long base = bases[item / 3];
      values[item] = base + 1 + random.nextInt(100);
      weights[item] = base + 1 + random.nextInt(100);
    }
    Case drawn = new Case(values, weights, ones(values), 0);
    Oracle oracle = new Oracle(drawn);
    Threads three = new Threads(3);
    for (int round = 0; round < 4; round++) {
      long capacity = random.nextLong(2L << 40, 3L << 40);
      Question alone = solve(drawn, capacity, new Threads(1), 1 << 16);
      Questions.assertSolved(alone, oracle.optimum(alone));
      assertArrayEquals(
          alone.plan().counts(), solve(drawn, capacity, three, 1 << 16).plan().counts());
      Questions.assertSolved(solve(drawn, capacity, three, 1 << 24), alone.best());
    }
    assertTrue(three.calls.get() > 0);
  }

  private static Question solve(Case drawn, long capacity, Threads host, long steps) {
    ClusterSearch search = new ClusterSearch(Questions.meter(host));
    Question question = Question.mostValue(drawn.items(), capacity);
    question.offerGreedy(new Greedy(), new Changes());
    assertTrue(search.begin(question));
    while (!question.isSolved()) {
      search.advance(question, Math.max(steps, search.cost(question)));
    }
    return question;
  }

  @Test
  void findsTightClustersAboveALooseOneAndNoneInEvenCosts() {
    long[] costs = {1000, 1003, 1001, 502, 500, 251, 250, 253, 3, 40, 17};
    Clusters clusters = Clusters.of(new Case(costs, costs, ones(costs), 0).items().taking());
    assertEquals(3, clusters.width);
    assertEquals(
        List.of(0, 1, 2),
        List.of(clusters.clusterOf(1001), clusters.clusterOf(502), clusters.clusterOf(250)));
    long[] even = new Random(1).longs(500, 1, 1_000_000).toArray();
    assertNull(Clusters.of(new Case(even, even, ones(even), 0).items().taking()));
  }

  private static long[] ones(long[] like) {
    return LongStream.of(like).map(any -> 1).toArray();
  }
}
