package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.SingleSearch;
import io.knapsure.core.internal.search.WorkMeter;

/**
 * Tries the plans around the break plan in the order of their reduced cost under the {@link
 * LinearRelaxation}, in wider and wider passes of a {@link SubsetJoin}. Each pass lowers the bound.
 * It is the quickest search where few plans come close to the bound, as with uncorrelated items.
 *
 * <p>The first pass is made just wide enough to be the last, most of the time. If reduced costs
 * rise in even steps, w ranks make about 2^sqrt(6w) plans within the last one's reduced cost (Hardy
 * and Ramanujan's count of partitions). Their profits scatter over a few times the largest, and one
 * of them must fall into the range that the pass covers. These estimates bear only on the time. Not
 * thread-safe.
 */
public final class ReducedCostSearch extends SingleSearch {

  private static final int LEAST_WIDTH = 12;
  private static final int USUAL_WIDTH = 20;

  /** The cost of this width is far beyond that of other searches. */
  private static final int MOST_FIRST_WIDTH = 256;

  /** A first pass has 2^5 times the plans that would put one in its range by chance. */
  private static final int SPARE_BITS = 5;

  private static final int FIXED_STEPS = 150;

  private final LinearRelaxation around;
  private final SubsetJoin join;
  private double rise;
  private boolean begun;

  public ReducedCostSearch(WorkMeter meter) {
    this.around = new LinearRelaxation(meter);
    this.join = new SubsetJoin(meter);
  }

  @Override
  protected boolean begin(Question question) {
    if (!around.describe(question)) {
      return false;
    }
    begun = false;
    rise = around.rise(question.knapsack());
    double range = 1 + USUAL_WIDTH * rise / (double) around.scale;
    double ranges = Math.max(1, (double) question.knapsack().profitCeiling() / range);
    int bits = SPARE_BITS + Math.getExponent(ranges);
    around.width = Math.max(LEAST_WIDTH, bits * bits / 6);
    return true;
  }

  /** At least enough ranks to prove something about the question's bound. */
  private int firstWidth(Question question) {
    double needed = (double) (around.allowance(question.bound()) + 1) / rise;
    return (int) Math.min(MOST_FIRST_WIDTH, Math.max(around.width, needed));
  }

  /** Two lists take a little more than the square root of the plans, 2^sqrt(1.5 w). */
  @Override
  protected long cost(Question question) {
    return begun
        ? around.passSteps
        : FIXED_STEPS + (1L << (int) Math.sqrt(3 * firstWidth(question)));
  }

  @Override
  protected void advance(Question question, long steps) {
    if (begun) {
      around.widenMoves(question);
    } else {
      around.width = firstWidth(question);
      long guess = Math.max((long) (rise * around.width), around.allowance(question.bound()));
      long limit = Math.min(guess, around.allowance(question.best() + 1));
      around.collect(question.knapsack(), limit, 2 * around.width);
      begun = true;
    }
    join.pass(question, around, steps);
    question.tighten(around.bound);
  }
}
