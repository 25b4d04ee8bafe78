package io.knapsure.core.internal.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.knapsure.core.Host;
import io.knapsure.core.internal.items.SortedItems;
import io.knapsure.core.internal.pareto.CoreSearch;
import io.knapsure.core.internal.search.Group;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.Scope;
import io.knapsure.core.internal.search.Stop;
import io.knapsure.core.internal.search.WorkMeter;
import io.knapsure.core.testing.Case;
import io.knapsure.core.testing.Oracle;
import io.knapsure.core.testing.Questions;
import io.knapsure.core.testing.Shape;
import io.knapsure.core.testing.Threads;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DenseTableTest {

  private final Set<List<Boolean>> layoutsSeen = new HashSet<>();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void matchesBruteForceOnEitherAxisAndCellWidthAndAnyWave(boolean vector) {
    RowKernel kernel = vector ? RowKernels.fastest() : RowKernels.scalar();
    Shape.forAll(
        16,
        30,
        40,
        (drawn, random) -> {
          int waveBytes = 64 << random.nextInt(8);
          WorkMeter meter = Questions.meter(new Threads(1 + random.nextInt(3)));
          Case scaled = enlargeOneAxis(drawn, random);
          SortedItems items = scaled.items();
          List<Question> questions = Questions.open(items, random);
          questions.removeIf(question -> question.plan().weight() == 0 || random.nextBoolean());
          if (!questions.isEmpty()) {
            Scope scope = Questions.group(questions).scope();
            Layout layout = new Layout(items, scope);
            layoutsSeen.add(List.of(layout.byValue, layout.wide));
            DenseTable table = new DenseTable(items, scope, meter, kernel, waveBytes);
            assertTrue(table.fits());
            table.answer(questions);
            Oracle oracle = new Oracle(scaled);
            questions.forEach(
                question -> Questions.assertSolved(question, oracle.optimum(question)));
          }
        });
    assertEquals(4, layoutsSeen.size());
  }

  @Test
  void plansAndStepsAreTheSameOnAnyHost() {
    Host oneAfterAnother =
        new Host() {
          @Override
          public int parallelism() {
            return 64;
          }
        };
    Shape.forAll(
        2,
        50,
        3000,
        (drawn, random) -> {
          long seed = random.nextLong();
          int waveBytes = 1024 << random.nextInt(8);
          String alone = solve(drawn, seed, waveBytes, new Host() {});
          assertEquals(alone, solve(drawn, seed, waveBytes, oneAfterAnother));
          assertEquals(alone, solve(drawn, seed, waveBytes, threadEach(5, () -> false)));
        });
  }

  /** Returns the plans and the steps. The core search, which has no table, vouches for them. */
  private static String solve(Case drawn, long seed, int waveBytes, Host host) {
    List<Question> questions = Questions.open(drawn.items(), new Random(seed));
    List<Question> twins = Questions.open(drawn.items(), new Random(seed));
    if (questions.stream().allMatch(question -> question.plan().weight() == 0)) {
      return "";
    }
    WorkMeter meter = Questions.meter(host);
    Group group = Questions.group(questions);
    new DenseTable(group.items(), group.scope(), meter, null, waveBytes).answer(questions);
    for (int i = 0; i < questions.size() && host.parallelism() == 1; i++) {
      Questions.run(new CoreSearch(Questions.meter()), List.of(twins.get(i)));
      Questions.assertSolved(questions.get(i), twins.get(i).best());
    }
    return meter.steps()
        + " "
        + questions.stream().map(question -> Arrays.toString(question.plan().counts())).toList();
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void noThreadWaitsForAWaveThatHasFailed() {
    SortedItems items = Shape.WEAK.draw(new Random(2), 80, 3000, 4).items();
    for (int polls = 1; polls < 400; polls += 40) {
      AtomicInteger left = new AtomicInteger(polls);
      // Only one thread hears of the cancellation.
      WorkMeter meter = Questions.meter(threadEach(4, () -> left.decrementAndGet() == 0));
      DenseTable table = new DenseTable(items, new Scope(0, 100_000), meter, null, 1 << 14);
      assertThrows(Stop.class, table::fill);
    }
  }

  private static Host threadEach(int count, BooleanSupplier cancelled) {
    return new Host() {
      @Override
      public boolean cancelled() {
        return cancelled.getAsBoolean();
      }

      @Override
      public int parallelism() {
        return count;
      }

      @Override
      public void runAll(int tasks, IntConsumer task) {
        IntStream.range(0, tasks)
            .mapToObj(
                i ->
                    CompletableFuture.runAsync(
                        () -> task.accept(i), run -> new Thread(run).start()))
            .toList()
            .forEach(CompletableFuture::join);
      }
    };
  }

  /** Leaves one axis short, and brings the other's total near 2^31 or far past it. */
  private static Case enlargeOneAxis(Case drawn, Random random) {
    long factor = 1L << new int[] {0, 20, 22, 24, 40}[random.nextInt(5)];
    boolean values = random.nextBoolean();
    long[] large =
        LongStream.of(values ? drawn.values : drawn.weights)
            .map(amount -> amount * factor + random.nextLong(factor))
            .toArray();
    return new Case(values ? large : drawn.values, values ? drawn.weights : large, drawn.copies, 0);
  }

  @Test
  void vectorKernelEqualsItsTwin() {
    assertTrue(RowKernels.vectorized(), "the tests run with the vector module");
    Random random = new Random(8);
    for (int turn = 0; turn < 2000; turn++) {
      int length = 1 + random.nextInt(100);
      int shift = random.nextInt(length);
      int gain = random.nextInt(2000) - 1000;
      int[] ints = random.ints(length, 0, 1000).toArray();
      long[] longs = random.longs(length, 0, 1L << 61).toArray();
      int[] twinInts = ints.clone();
      long[] twinLongs = longs.clone();
      RowKernels.fastest().update(ints, shift, 0, ints, shift, length - shift, gain);
      RowKernels.scalar().update(twinInts, shift, 0, twinInts, shift, length - shift, gain);
      RowKernels.fastest().update(longs, shift, 0, longs, shift, length - shift, (long) gain << 50);
      RowKernels.scalar()
          .update(twinLongs, shift, 0, twinLongs, shift, length - shift, (long) gain << 50);
      assertArrayEquals(twinInts, ints);
      assertArrayEquals(twinLongs, longs);
    }
  }
}
