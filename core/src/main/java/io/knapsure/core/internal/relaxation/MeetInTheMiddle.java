package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.items.Changes;
import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.pareto.ParetoList;
import io.knapsure.core.internal.pareto.TwoLists;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.SingleSearch;
import io.knapsure.core.internal.search.WorkMeter;

/**
 * Meets in the middle on two Pareto lists of changes to the break plan (Horowitz and Sahni, 1974),
 * in wider and wider passes.
 *
 * <p>A <em>pass</em> takes the moves of least reduced cost under the {@link LinearRelaxation}, and
 * aims at a profit that no plan with any other move can have. Reduced costs are not negative, so
 * each list may drop a state whose own reduced cost rules out the aim; and a state that dominates
 * another has no higher reduced cost. The best pair is therefore the best plan, or else proves that
 * none reaches the aim. One list takes moves from the least reduced cost up and the other from the
 * greatest down, which keeps it short for most of its merges.
 *
 * <p>Unlike a {@link SubsetJoin} it copes with many ties, at a higher price for each state. Not
 * thread-safe.
 */
public final class MeetInTheMiddle extends SingleSearch {

  private static final int FIRST_WIDTH = 16;
  private static final int FIRST_STEPS = 200;
  private static final int LEAST_GROWTH = 3;

  /** The width grows so that a pass takes between these times the steps of the one before. */
  private static final int LEAST_RISE = 3;

  private static final int MOST_RISE = 8;

  private static final int MOST_WIDTH = 1 << 28;

  private final WorkMeter meter;
  private final Changes changes = new Changes();
  private final LinearRelaxation around;
  private final TwoLists lists;

  // How many moves a pass takes, how many more the next will, and the steps of the last one.
  private int width;
  private int growth;
  private long lastSteps;

  // The pass at hand: the meter's count at its start, the ranks of the moves still to be offered,
  // and the bound that it proves for the plans that it does not find.
  private long start;
  private int low;
  private int high;
  private long boundOfTheRest;

  private boolean inPass;

  /** The pivot's copies that the first list is still to be offered. */
  private long pivots;

  public MeetInTheMiddle(WorkMeter meter) {
    this.meter = meter;
    this.around = new LinearRelaxation(meter);
    this.lists = new TwoLists(meter);
  }

  @Override
  protected boolean begin(Question question) {
    width = FIRST_WIDTH;
    growth = FIRST_WIDTH / 3;
    lastSteps = 0;
    inPass = false;
    return around.describe(question);
  }

  @Override
  protected long cost(Question question) {
    if (!inPass) {
      return Math.max(FIRST_STEPS, 2 * lastSteps);
    }
    // Every copy of the pivot makes a state of its own.
    return Math.max(lastSteps, 2 * (Math.min(pivots, 1L << 50) + lists.joinSteps()));
  }

  @Override
  protected void advance(Question question, long steps) {
    Knapsack knapsack = question.knapsack();
    long until = meter.steps() + steps;
    if (!inPass) {
      beginPass(question);
      if (cost(question) > steps) {
        return;
      }
    }
    lists.first.extendInBundles(knapsack, around.pivot, pivots);
    pivots = 0;
    while (low <= high && meter.steps() < until) {
      boolean near = lists.first.size() <= lists.second.size();
      int rank = near ? low++ : high--;
      int item = around.moves.item(around.moves.moveAt(rank));
      long copies = around.moves.copiesAt(rank);
      ParetoList list = near ? lists.first : lists.second;
      list.cut.useUp(copies * knapsack.cost(item), copies * knapsack.profit(item));
      list.extend(item, copies, copies * knapsack.cost(item), copies * knapsack.profit(item));
    }
    if (low > high) {
      endPass(question);
    }
  }

  private void beginPass(Question question) {
    start = meter.steps();
    around.collect(question.knapsack(), around.allowance(question.best() + 1), width);
    int count = Math.min(width, around.moves.ranks());
    boundOfTheRest = around.boundBeyond(around.moves.reachOf(count));
    // Where moves without reduced cost are left out, a pass proves nothing and seeks the bound.
    long aim = Math.min(boundOfTheRest + 1, question.bound());
    around.spanPivot(question.knapsack(), around.moves.choose(count), 0);
    reset(lists.first, question.knapsack(), aim, around.leastPivot);
    reset(lists.second, question.knapsack(), aim, 0);
    box(question.knapsack(), aim, count);
    low = 0;
    high = count - 1;
    pivots = around.mostPivot - around.leastPivot;
    inPass = true;
  }

  /** The list's cut drops a state that cannot reach the aim even at the pivot's ratio. */
  private void reset(ParetoList list, Knapsack knapsack, long aim, long copies) {
    list.reset(copies * knapsack.cost(around.pivot), copies * knapsack.profit(around.pivot));
    list.cut.cornerAt(knapsack, around.room, aim - around.profit);
    list.cut.fillAt(knapsack, around.pivot);
    list.cut.shedAt(knapsack, around.pivot);
  }

  /**
   * A state is also dropped if all moves to come cannot make it fit, or cannot lift it to the aim.
   * That prunes where ratios are equal, and few copies are taken or few are left.
   */
  private void box(Knapsack knapsack, long aim, int count) {
    long pivotsBelow = Math.min(0, around.leastPivot);
    long shed = -pivotsBelow * knapsack.cost(around.pivot);
    long gain = (around.mostPivot - pivotsBelow) * knapsack.profit(around.pivot);
    for (int rank = 0; rank < count; rank++) {
      int item = around.moves.item(around.moves.moveAt(rank));
      shed -= Math.min(0, around.moves.copiesAt(rank)) * knapsack.cost(item);
      gain += Math.max(0, around.moves.copiesAt(rank)) * knapsack.profit(item);
    }
    lists.first.cut.box(around.room + shed, aim - around.profit - gain);
    lists.second.cut.box(around.room + shed, aim - around.profit - gain);
  }

  private void endPass(Question question) {
    long gain = lists.mostProfit(around.room);
    if (gain > question.best() - around.profit) {
      changes.copy(around.changes);
      changes.add(around.pivot, around.leastPivot);
      lists.replay(changes);
      question.offer(changes.over(question.knapsack(), around.prefix));
      question.confirm(around.profit + gain);
    }
    question.tighten(boundOfTheRest);
    long steps = meter.steps() - start;
    if (lastSteps > 0 && steps < LEAST_RISE * lastSteps) {
      growth = Math.min(2 * growth, width);
    } else if (lastSteps > 0 && steps > MOST_RISE * lastSteps) {
      growth = Math.max(LEAST_GROWTH, growth / 2);
    }
    lastSteps = steps;
    width = (int) Math.min(MOST_WIDTH, (long) width + growth);
    inPass = false;
  }
}
