package io.knapsure.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.knapsure.core.testing.Answers;
import io.knapsure.core.testing.Case;
import io.knapsure.core.testing.Oracle;
import io.knapsure.core.testing.Shape;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {

  private final Solver solver = new Solver();

  /** A subset sum on 55-bit numbers, which no search finishes. */
  private static Case hopeless() {
    long[] weights = new Random(3).longs(100, 1L << 54, 1L << 55).toArray();
    long[] copies = new long[weights.length];
    Arrays.fill(copies, 1);
    return new Case(weights, weights, copies, 1L << 60);
  }

  private void assertStopped(Limit limit, Options options, Host host) {
    Case drawn = hopeless();
    for (Answer answer : solver.sweep(drawn.instance(), Answers.SWEEP, options, host)) {
      Answers.assertGuarantee(drawn, answer);
      assertEquals(Status.FEASIBLE, answer.status());
      assertEquals(limit, answer.limit());
    }
    assertEquals(5, solver.solve(Case.paper().instance(), Goal.percent(22)).extra());
  }

  @Test
  void timeLimitLeavesAPlanAndABound() {
    assertStopped(
        Limit.TIME, Options.defaults().withTimeLimit(Duration.ofMillis(20)), new Host() {});
    assertStopped(Limit.TIME, Options.defaults().withTimeLimit(Duration.ZERO), new Host() {});
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void memoryLimitIsKeptAndAllMemoryReturned(Engine engine) {
    AtomicLong held = new AtomicLong();
    Host ledger =
        new Host() {
          @Override
          public boolean reserve(long bytes) {
            assertTrue(held.addAndGet(bytes) <= 1 << 20);
            return true;
          }

          @Override
          public void release(long bytes) {
            assertTrue(held.addAndGet(-bytes) >= 0);
          }

          @Override
          public int parallelism() {
            return 2;
          }
        };
    assertStopped(
        Limit.MEMORY, Options.defaults().withEngine(engine).withMemoryLimit(1 << 20), ledger);
    assertEquals(0, held.get());
  }

  @Test
  @Timeout(60)
  void everySearchDropsOutWhenMemoryIsAllThatLimitsIt() {
    Options small = Options.defaults().withMemoryLimit(1 << 20);
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      long[] weights = random.longs(42, 1, 1 << 28).toArray();
      long[] values = Arrays.stream(weights).map(weight -> weight + random.nextInt(3)).toArray();
      long[] copies = random.longs(42, 1, 100_000).toArray();
      Instance all = Instance.of(values, weights, copies, 0);
      Answer answer = solver.solve(all.withCapacity(all.totalWeight() / 2), Goal.baseline(), small);
      assertEquals(answer.status() == Status.OPTIMAL ? Limit.NONE : Limit.MEMORY, answer.limit());
    }
  }

  @Test
  void aSearchThatLacksMemoryLeavesTheOthersTheirTurns() {
    long[] weights = {
      582113, 215469, 87054, 385139, 790520, 936453, 77610, 653394, 1000316, 566437, 379012, 221246,
      47180, 760350, 800580, 273954, 166778, 250195, 381704, 94076
    };
    long[] copies = {4, 4, 2, 4, 5, 3, 6, 1, 1, 3, 6, 1, 5, 5, 2, 4, 3, 5, 1, 6};
    Case drawn = new Case(weights, weights, copies, 13_706_522);
    Answer answer =
        solver.solve(
            drawn.instance(), Goal.baseline(), Options.defaults().withMemoryLimit(4 << 20));
    Answers.assertGuarantee(drawn, answer);
    assertEquals(13_706_522, answer.baseline());
    assertEquals(Status.OPTIMAL, answer.status());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 5, 20})
  void aHostThatThrowsGetsBackJustWhatItGranted(int grants) {
    for (boolean onRelease : new boolean[] {false, true}) {
      AtomicLong held = new AtomicLong();
      AtomicInteger left = new AtomicInteger(grants);
      Host failing =
          new Host() {
            @Override
            public boolean reserve(long bytes) {
              failIfDue(!onRelease);
              held.addAndGet(bytes);
              return true;
            }

            @Override
            public void release(long bytes) {
              assertTrue(held.addAndGet(-bytes) >= 0);
              failIfDue(onRelease);
            }

            private void failIfDue(boolean counts) {
              if (counts && left.getAndDecrement() == 0) {
                throw new UnsupportedOperationException();
              }
            }
          };
      Options options = Options.defaults().withMemoryLimit(16 << 20);
      assertThrows(
          UnsupportedOperationException.class,
          () -> solver.sweep(hopeless().instance(), Answers.SWEEP, options, failing));
      assertEquals(0, held.get());
      assertEquals(5, solver.solve(Case.paper().instance(), Goal.percent(22)).extra());
    }
  }

  @Test
  void interruptCancelsAndStaysSet() {
    Thread.currentThread().interrupt();
    try {
      assertStopped(Limit.CANCELLED, Options.defaults(), new Host() {});
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void hostSeesTheGapAndCancels() {
    AtomicInteger reports = new AtomicInteger();
    Host host =
        new Host() {
          @Override
          public void progress(double gap) {
            assertTrue(gap > 0 && gap < 1);
            reports.incrementAndGet();
          }

          @Override
          public boolean cancelled() {
            return reports.get() >= 2;
          }
        };
    assertStopped(Limit.CANCELLED, Options.defaults(), host);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void answersAreSoundWhereverTheSearchIsCut(Engine engine) {
    int cut = 0;
    Random random = new Random(7);
    for (int round = 0; round < 4; round++) {
      Case drawn = Shape.HALVINGS.draw(random, 150, 1000, 1);
      Oracle oracle = new Oracle(drawn);
      for (int polls : new int[] {0, 1, 2, 5, 11, 30}) {
        List<Answer> answers =
            solver.sweep(
                drawn.instance(),
                Answers.SWEEP,
                Options.defaults().withEngine(engine),
                failingAfter(polls, round % 2 == 0));
        for (Answer answer : answers) {
          Answers.assertSound(drawn, oracle, answer);
          assertTrue(answer.status() != Status.FEASIBLE || answer.limit() != Limit.NONE);
          cut += answer.status() == Status.FEASIBLE ? 1 : 0;
        }
      }
    }
    assertTrue(cut > 0);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void thousandsOfGoalsAreSoundWhetherCutShortOrTracedInBatches(Engine engine) {
    Case drawn = Shape.UNCORRELATED.draw(new Random(9), 300, 100, 2);
    Oracle oracle = new Oracle(drawn);
    List<Goal> goals = LongStream.range(0, 5000).mapToObj(Goal::target).toList();
    Instance instance = drawn.instance().withCapacity(0);
    Case empty = new Case(drawn.values, drawn.weights, drawn.copies, 0);
    Options options = Options.defaults().withEngine(engine).withMemoryLimit(1 << 20);
    for (Answer answer : solver.sweep(instance, goals, options)) {
      Answers.assertSound(empty, oracle, answer);
      assertEquals(Status.OPTIMAL, answer.status());
    }
    List<Answer> cut = solver.sweep(instance, goals, options.withTimeLimit(Duration.ZERO));
    cut.forEach(answer -> Answers.assertSound(empty, oracle, answer));
    assertTrue(cut.stream().anyMatch(answer -> answer.limit() == Limit.TIME));
  }

  private static Host failingAfter(int calls, boolean cancels) {
    AtomicInteger left = new AtomicInteger(calls);
    return new Host() {
      @Override
      public boolean cancelled() {
        return cancels && left.decrementAndGet() < 0;
      }

      @Override
      public boolean reserve(long bytes) {
        return cancels || left.decrementAndGet() >= 0;
      }
    };
  }
}
