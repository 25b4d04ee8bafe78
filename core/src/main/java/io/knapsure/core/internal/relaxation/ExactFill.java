package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.SingleSearch;
import io.knapsure.core.internal.search.WorkMeter;

/**
 * Looks for a plan that meets the question's bound exactly, where so many plans come close to it
 * that one most likely does. That is a subset sum over a few items. It proves nothing.
 *
 * <p>A <em>try</em> gives a {@link SubsetJoin} single copies of the items next to the break item,
 * whose sums lie close together. A plan at the bound has about the bound's allowance of reduced
 * cost, which may be far more than those items have. So a few <em>anchors</em> further out are
 * changed first, to bring the mean of those sums to the bound. Each try takes more items than the
 * last. Floating point only steers these choices. Not thread-safe.
 */
public final class ExactFill extends SingleSearch {

  private static final int FIRST_WIDTH = 10;
  private static final int GROWTH = 3;

  /** Tries stop growing here, since each of a join's lists has about 2^(width / 2) subsets. */
  private static final int MOST_WIDTH = 36;

  private static final int MOST_ANCHORS = 6;
  private static final int FIRST_STEPS = 100;
  private static final int ANCHOR_STEPS = 8;

  /** With fewer moves within the allowance, trying all of them is quicker, and is a proof. */
  private static final int LEAST_MOVES = 13;

  /** Further from the aim, as where nearly all items lie on one side, few sums come near it. */
  private static final double MOST_DEVIATIONS = 3;

  /** The cost where there is nothing to try until another search lowers the bound. */
  private static final long IDLE = 1L << 40;

  private final WorkMeter meter;
  private final LinearRelaxation around;
  private final SubsetJoin join;
  private double rise;

  /** The bound that the tries aim at, and the items that the next one takes. */
  private long aim;

  private int width;

  // In a try: the items before the first and from the end on have no moves.
  private int first;
  private int end;

  // What a plan with all anchors and half of each move lacks of the aim, and of its allowance.
  private double profitShort;
  private double reducedCostShort;

  /** Of the profit of a random set of the moves. */
  private double variance;

  public ExactFill(WorkMeter meter) {
    this.meter = meter;
    this.around = new LinearRelaxation(meter);
    this.join = new SubsetJoin(meter);
  }

  @Override
  protected boolean begin(Question question) {
    if (question.knapsack().size() <= LEAST_MOVES || !around.describe(question)) {
      return false;
    }
    rise = around.rise(question.knapsack());
    aim = -1;
    return true;
  }

  @Override
  protected long cost(Question question) {
    if (aim == question.bound()) {
      return around.passSteps;
    }
    return (double) around.allowance(question.bound()) < LEAST_MOVES * rise ? IDLE : FIRST_STEPS;
  }

  @Override
  protected void advance(Question question, long steps) {
    if (aim == question.bound() && around.passSteps == IDLE) {
      // Even this cost has come due, so no other search is left to lower the bound.
      around.passSteps = NEVER;
      return;
    }
    width = aim == question.bound() ? width : FIRST_WIDTH;
    aim = question.bound();
    long start = meter.steps();
    takeMoves(question.knapsack());
    changeAnchors(question.knapsack());
    int ranks = around.moves.ranks();
    if (profitShort * profitShort > MOST_DEVIATIONS * MOST_DEVIATIONS * variance) {
      around.passSteps = IDLE;
    } else if (join.run(question, around, ranks, around.allowance(aim), aim, aim, steps)) {
      around.passSteps = ranks == width && width < MOST_WIDTH ? 2 * (meter.steps() - start) : IDLE;
      width += GROWTH;
    }
    if (!question.isSolved()) {
      // This undoes the anchors.
      around.describe(question);
    }
  }

  /** Picks each move from the side that brings half their total profit closer to the aim. */
  private void takeMoves(Knapsack knapsack) {
    Moves moves = around.moves;
    moves.clear(around.allowance(aim), width);
    profitShort = (double) (aim - around.profit);
    reducedCostShort = (double) moves.reach;
    variance = 0;
    first = around.pivot;
    end = first + 1;
    while (moves.ranks() < width && end - first < Math.min(knapsack.size(), 4 * width)) {
      int direction = first == 0 || (end < knapsack.size() && profitShort > 0) ? 1 : -1;
      int item = direction > 0 ? end++ : --first;
      long reducedCost = around.reducedCost(knapsack, item);
      if (reducedCost <= moves.reach) {
        moves.add(item, direction, reducedCost);
        profitShort -= (double) (direction * knapsack.profit(item)) / 2;
        reducedCostShort -= (double) reducedCost / 2;
        variance += (double) knapsack.profit(item) * (double) knapsack.profit(item) / 4;
      }
    }
    moves.rank();
  }

  /**
   * Each anchor lies nearer than the last on its side, so no item changes twice. The first takes
   * half of what is short, since one on the other side must make up for its profit.
   */
  private void changeAnchors(Knapsack knapsack) {
    double closeEnough = ((double) around.allowance(aim) - reducedCostShort) / 4;
    int after = knapsack.size();
    int before = -1;
    for (int anchors = 0; anchors < MOST_ANCHORS && reducedCostShort > closeEnough; anchors++) {
      boolean adding = profitShort > 0 ? end < after : first - 1 <= before;
      long limit =
          Math.min(
              around.allowance(aim),
              (long) (anchors == 0 ? reducedCostShort / 2 : reducedCostShort));
      int item = furthestWithin(knapsack, adding ? end - 1 : first, adding ? after : before, limit);
      if (item >= first && item < end) {
        return;
      }
      after = adding ? item : after;
      before = adding ? before : item;
      around.change(knapsack, item, adding ? 1 : -1);
      profitShort -= (double) (adding ? knapsack.profit(item) : -knapsack.profit(item));
      reducedCostShort -= (double) around.reducedCost(knapsack, item);
      meter.spend(ANCHOR_STEPS);
    }
  }

  /** Bisects between two items for one whose reduced cost is within a limit, or else the inner. */
  private int furthestWithin(Knapsack knapsack, int inner, int outer, long limit) {
    int within = inner;
    for (int beyond = outer; Math.abs(beyond - within) > 1; ) {
      int middle = within + (beyond - within) / 2;
      boolean fits = around.reducedCost(knapsack, middle) <= limit;
      within = fits ? middle : within;
      beyond = fits ? beyond : middle;
    }
    return within;
  }
}
