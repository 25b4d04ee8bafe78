package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.SingleSearch;
import io.knapsure.core.internal.search.WorkMeter;

/**
 * Branches on the number of copies in a plan: no more than the break plan has, or more. Each branch
 * gets the bound of a {@link CardinalityRelaxation}, and the one with the higher bound is searched
 * by the next pass of a {@link SubsetJoin}. It suits items that cost much alike, which cannot make
 * up for a fraction of a copy. Not thread-safe.
 */
public final class CardinalitySearch extends SingleSearch {

  /** How many items tell whether costs are alike. */
  private static final int SAMPLE = 16;

  /** Multiplies a pass's cost where the branches do not halve the linear relaxation's gap. */
  private static final int IDLE_FACTOR = 8;

  private static final int FIRST_WIDTH = Integer.getInteger("CW", 14);
  private static final int FIRST_STEPS = 200;

  private final LinearRelaxation linear;
  private final CardinalityRelaxation noMore;
  private final CardinalityRelaxation more;
  private final SubsetJoin join;

  /** The higher of the branches' bounds before any pass. */
  private long cardinalityBound;

  public CardinalitySearch(WorkMeter meter) {
    this.linear = new LinearRelaxation(meter);
    this.noMore = new CardinalityRelaxation(meter, linear, false);
    this.more = new CardinalityRelaxation(meter, linear, true);
    this.join = new SubsetJoin(meter);
  }

  /** Whether the items around the break item cost within a third of it. */
  public static boolean costsAreAlike(Question question) {
    Knapsack knapsack = question.knapsack();
    if (knapsack.size() < 2 * SAMPLE) {
      return false;
    }
    int first = Math.max(0, Math.min(knapsack.size() - SAMPLE, question.breakItem() - SAMPLE / 2));
    long cost = knapsack.cost(question.breakItem());
    for (int item = first; item < first + SAMPLE; item++) {
      if (Math.abs(knapsack.cost(item) - cost) > cost / 3) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected boolean begin(Question question) {
    if (!linear.describe(question)) {
      return false;
    }
    try {
      noMore.describe(question.knapsack(), question.best());
      more.describe(question.knapsack(), question.best());
    } catch (ArithmeticException tooLarge) {
      return false;
    }
    noMore.width = FIRST_WIDTH;
    more.width = FIRST_WIDTH;
    noMore.passSteps = FIRST_STEPS;
    more.passSteps = FIRST_STEPS;
    cardinalityBound = higher().bound;
    question.tighten(cardinalityBound);
    if (!question.isSolved()) {
      // The first ranking is a pass over all items, so it belongs to the preparation.
      collect(question, higher());
    }
    return true;
  }

  private static void collect(Question question, CardinalityRelaxation branch) {
    long limit = branch.allowance(question.best() + 1);
    if (branch.moves.ranks() < branch.width && branch.moves.reach < limit) {
      branch.collect(question.knapsack(), limit, 2 * branch.width);
    }
  }

  @Override
  protected long cost(Question question) {
    long steps = higher().passSteps;
    boolean halvesTheGap = linear.bound - cardinalityBound > (linear.bound - question.best()) / 2;
    return halvesTheGap || steps == NEVER ? steps : IDLE_FACTOR * steps;
  }

  @Override
  protected void advance(Question question, long steps) {
    collect(question, higher());
    join.pass(question, higher(), steps);
    question.tighten(higher().bound);
  }

  private CardinalityRelaxation higher() {
    return noMore.bound >= more.bound ? noMore : more;
  }
}
