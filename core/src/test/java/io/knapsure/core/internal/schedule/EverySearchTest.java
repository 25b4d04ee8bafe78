package io.knapsure.core.internal.schedule;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.knapsure.core.internal.dense.CellPool;
import io.knapsure.core.internal.search.Group;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.Search;
import io.knapsure.core.testing.Case;
import io.knapsure.core.testing.Oracle;
import io.knapsure.core.testing.Questions;
import io.knapsure.core.testing.Shape;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each search alone to brute force, in turns of any length and between others' turns. */
class EverySearchTest {

  /** These prove every question, given the steps and numbers of a size that suits them. */
  private static final Set<Policy> COMPLETE =
      EnumSet.of(Policy.CORE, Policy.MEET_IN_THE_MIDDLE, Policy.FRONTIER);

  private static final long MOST_STEPS = 1 << 22;

  private int solved;

  @ParameterizedTest
  @EnumSource(Policy.class)
  void isSoundAfterEveryTurn(Policy policy) {
    Search search = policy.create(Questions.meter(), new CellPool());
    Shape.forAll(60, 12, 60, (drawn, random) -> ask(policy, search, drawn, random));
    Shape.forAll(50, 8, 3, (drawn, random) -> ask(policy, search, drawn, random));
    Shape.forAll(8, 60, 200, (drawn, random) -> ask(policy, search, drawn, random));
    Shape.forAll(1, 200, 100, (drawn, random) -> ask(policy, search, drawn, random));
    Shape.forAll(
        30, 7, 30, (drawn, random) -> ask(policy, search, Shape.inflate(drawn, random), random));
    assertTrue(solved > 50, "it solved " + solved);
  }

  private void ask(Policy policy, Search search, Case drawn, Random random) {
    Oracle oracle = new Oracle(drawn);
    List<Question> open = Questions.open(drawn.items(), random);
    Collections.shuffle(open, random);
    boolean shared = (Policy.SHARED & policy.bit()) != 0;
    for (int from = 0, to; from < open.size(); from = to) {
      to = shared ? from + 1 + random.nextInt(open.size() - from) : from + 1;
      List<Question> questions = open.subList(from, to);
      boolean applied = run(search, questions, oracle, random);
      for (Question question : questions) {
        assertTrue(question.isSolved() || !applied || !COMPLETE.contains(policy));
        solved += question.isSolved() ? 1 : 0;
      }
    }
    search.release();
  }

  private static boolean run(
      Search search, List<Question> questions, Oracle oracle, Random random) {
    Group group = Questions.group(questions);
    if (!search.begin(group)) {
      return false;
    }
    boolean interfering = random.nextInt(4) == 0;
    for (long steps = 1; !group.dropSolved() && search.cost(group) <= MOST_STEPS; steps *= 2) {
      assertTrue(steps < 1L << 60, "it goes on without end");
      search.advance(group, random.nextBoolean() ? steps : Math.max(steps, search.cost(group)));
      if (interfering && !group.dropSolved()) {
        Search other = Policy.CORE.create(Questions.meter(), new CellPool());
        Group first = Questions.group(List.of(group.first()));
        other.begin(first);
        other.advance(first, 20 * Math.min(steps, 8));
      }
      questions.forEach(question -> Questions.assertSound(question, oracle.optimum(question)));
    }
    return group.dropSolved() || search.cost(group) == Search.NEVER;
  }
}
