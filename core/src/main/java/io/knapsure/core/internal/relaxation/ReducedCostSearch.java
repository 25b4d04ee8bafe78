package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.SingleSearch;
import io.knapsure.core.internal.search.WorkMeter;

/**
 * Tries the plans around the break plan in the order of their reduced cost under the {@link
 * LinearRelaxation}, in wider and wider passes of a {@link SubsetJoin}. Each pass lowers the bound.
 * It is the quickest search where few plans come close to the bound, as with uncorrelated items.
 *
 * <p>The first pass is made just wide enough to be the last, most of the time. If reduced costs
 * rise in even steps, w ranks make about 2^(2.4 sqrt(w)) plans within the last one's reduced cost
 * (Hardy and Ramanujan's count of partitions). Their profits scatter over a few times the largest,
 * and one of them must fall into the range that the pass covers. These estimates bear only on the
 * time. Not thread-safe.
 */
public final class ReducedCostSearch extends SingleSearch {

  /** The items on each side of the break item that show how fast reduced costs rise. */
  private static final int SAMPLE = 6;

  static final double A = Double.parseDouble(System.getProperty("A", "4"));
  static final double B = Double.parseDouble(System.getProperty("B", "1.5"));
  static final int C = Integer.getInteger("C", 12);

  private static final int MOST_FIRST_WIDTH = 256;

  private final LinearRelaxation around;
  private final SubsetJoin join;

  /** The reduced cost from one rank to the next, or infinity if there are few items. */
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
    Knapsack knapsack = question.knapsack();
    begun = false;
    around.width = C;
    rise = Double.POSITIVE_INFINITY;
    if (knapsack.size() > 2 * SAMPLE) {
      int first = Math.max(0, Math.min(around.pivot - SAMPLE, knapsack.size() - 2 * SAMPLE - 1));
      double sum = 0;
      for (int item = first; item <= first + 2 * SAMPLE; item++) {
        sum += (double) around.reducedCost(knapsack, item);
      }
      rise = sum / (2 * SAMPLE * SAMPLE);
      double range = 1 + 20 * rise / (double) around.scale;
      double bits = A + Math.getExponent((double) knapsack.profitCeiling() / range);
      around.width = Math.max(C, (int) (bits * bits / 6));
    }
    return true;
  }

  /** Enough ranks to prove something about the question's bound. */
  private int firstWidth(Question question) {
    double needed = (double) (around.allowance(question.bound()) + 1) / rise;
    return (int) Math.min(MOST_FIRST_WIDTH, Math.max(around.width, needed));
  }

  @Override
  protected long cost(Question question) {
    return begun ? around.passSteps : 150 + (1L << (int) (1.7 * Math.sqrt(firstWidth(question))));
  }

  @Override
  protected void advance(Question question, long steps) {
    long limit = around.allowance(question.best() + 1);
    if (!begun) {
      around.width = firstWidth(question);
      long guess =
          (long) Math.max(B * rise * around.width, (double) around.allowance(question.bound()));
      around.collect(question.knapsack(), Math.min(limit, guess), 2 * around.width);
      begun = true;
    } else if (around.moves.ranks() < around.width && around.moves.reach < limit) {
      around.collect(question.knapsack(), limit, 2 * around.width);
    }
    join.pass(question, around, steps);
    question.tighten(around.bound);
  }
}
