package io.knapsure.core.internal.bounds;

import io.knapsure.core.internal.greedy.Greedy;
import io.knapsure.core.internal.items.Changes;
import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.pareto.CoreSearch;
import io.knapsure.core.internal.search.Group;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.SingleSearch;
import io.knapsure.core.internal.search.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Tightens a question's bound by a {@link ScoreBound}. That needs bounds on a few small knapsacks,
 * which a {@link CoreSearch} gives. Until it has solved them all, later turns try again with more
 * steps. Not thread-safe.
 */
public final class ScoreSearch extends SingleSearch {

  private static final long FIRST_STEPS = 1_000;

  private final CoreSearch core;
  private final Greedy greedy = new Greedy();
  private final Changes changes = new Changes();

  /**
   * The latest knapsack, with its lattice and scores, which the next question most likely shares.
   */
  private @Nullable Knapsack known;

  private Lattice lattice = Lattice.PLANE;
  private @Nullable ScoreBound scores;
  private long nextSteps;

  public ScoreSearch(WorkMeter meter) {
    this.core = new CoreSearch(meter);
  }

  @Override
  protected boolean begin(Question question) {
    if (question.knapsack() != known) {
      known = question.knapsack();
      lattice = Lattice.of(known);
      scores = lattice.isSparse() ? ScoreBound.of(known, lattice) : null;
    }
    nextSteps = FIRST_STEPS;
    return scores != null;
  }

  @Override
  protected long cost(Question question) {
    return nextSteps;
  }

  @Override
  protected void advance(Question question, long steps) {
    nextSteps = NEVER;
    if (scores != null) {
      long bound = scores.bound(question.capacity(), small -> boundOf(small, steps));
      question.tighten(lattice.profitAtMost(bound));
    }
  }

  private long boundOf(Question small, long steps) {
    small.offerGreedy(greedy, changes);
    if (!small.isSolved()) {
      Group group = new Group(small);
      core.begin(group);
      core.advance(group, steps);
    }
    nextSteps = small.isSolved() ? nextSteps : 2 * steps;
    return small.bound();
  }

  @Override
  public void release() {
    known = null;
    scores = null;
  }
}
