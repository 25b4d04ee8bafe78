package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.SingleSearch;
import io.knapsure.core.internal.search.WorkMeter;

/**
 * Branches on the number of copies in a plan: no more than the break plan has, or more (after
 * Martello and Toth, 1997). Where good items cost much alike, they cannot make up for a fraction of
 * a copy, and each branch has a far lower bound than the linear relaxation. The branch with the
 * higher bound gets the next pass of a {@link SubsetJoin}.
 *
 * <p>That bound is weak if it can trade a fraction of a very cheap copy for one of a costly one, as
 * where profit is a concave or convex function of cost. So a second form counts only <em>heavy</em>
 * copies: those of the break plan whose removal makes room for the break item, and those outside it
 * that do not fit into the room left. That is the disjunction behind Gomory's mixed-integer cut,
 * with coefficients of at most 1. Any set of counted items makes valid branches. Not thread-safe.
 */
public final class CardinalitySearch extends SingleSearch {

  /** Multiplies a pass's cost where the branches do not halve the question's gap. */
  private static final int IDLE_FACTOR = 8;

  private static final int FIRST_WIDTH = 14;
  private static final int FIRST_STEPS = 200;

  /** Samples grow by two items each, up to this many. */
  private static final int MOST_SAMPLED = 22;

  private final LinearRelaxation linear;
  private final CardinalityRelaxation noMore;
  private final CardinalityRelaxation more;
  private final SubsetJoin join;

  // The question's bound before this search, and the higher of the branches' before any pass.
  private long boundBefore;
  private long cardinalityBound;

  private int sampled;

  /**
   * @param heavy whether only heavy copies count
   */
  public CardinalitySearch(WorkMeter meter, boolean heavy) {
    this.linear = new LinearRelaxation(meter);
    this.noMore = new CardinalityRelaxation(meter, linear, false, heavy);
    this.more = new CardinalityRelaxation(meter, linear, true, heavy);
    this.join = new SubsetJoin(meter);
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
    boundBefore = question.bound();
    sampled = FIRST_WIDTH;
    noMore.width = FIRST_WIDTH;
    more.width = FIRST_WIDTH;
    noMore.passSteps = FIRST_STEPS;
    more.passSteps = FIRST_STEPS;
    cardinalityBound = higher().bound;
    question.tighten(cardinalityBound);
    if (!question.isSolved()) {
      // The first ranking is a pass over all items, so it belongs to the preparation.
      higher().widenMoves(question);
    }
    return true;
  }

  @Override
  protected long cost(Question question) {
    long steps = higher().passSteps;
    boolean halvesTheGap = boundBefore - cardinalityBound > (boundBefore - question.best()) / 2;
    return halvesTheGap || steps == NEVER ? steps : IDLE_FACTOR * steps;
  }

  @Override
  protected void advance(Question question, long steps) {
    CardinalityRelaxation branch = higher();
    branch.widenMoves(question);
    long aim = Math.min(branch.bound, question.bound());
    long allowance = branch.allowance(aim);
    if (branch.moves.reach >= allowance || sampled > MOST_SAMPLED) {
      join.pass(question, branch, steps);
      question.tighten(higher().bound);
      return;
    }
    // Too many moves are within the bound's own allowance for a proof, so a plan may well meet it.
    for (; sampled <= MOST_SAMPLED && !question.isSolved() && question.best() < aim; sampled += 2) {
      branch.sample(allowance, sampled);
      join.run(question, branch, branch.moves.ranks(), allowance, aim, aim, steps);
    }
    branch.moves.clear(-1, 0);
    question.tighten(higher().bound);
  }

  private CardinalityRelaxation higher() {
    return noMore.bound >= more.bound ? noMore : more;
  }
}
