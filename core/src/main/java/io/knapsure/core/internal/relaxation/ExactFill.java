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
 * changed first, to bring the middle of those sums to the bound. Each try takes more items than the
 * last. Not thread-safe.
 */
public final class ExactFill extends SingleSearch {

  static final int FIRST_WIDTH = Integer.getInteger("FW", 10);
  static final int GROWTH = Integer.getInteger("FG", 2);
  private static final int MOST_WIDTH = 36;
  static final int FN = Integer.getInteger("FN", 4);
  private static final int MOST_ANCHORS = 6;

  private final WorkMeter meter;
  private final LinearRelaxation around;
  private final SubsetJoin join;

  /** The bound that the tries aim at, and the items that the next one takes. */
  private long aim;

  private int width;

  /** The reduced cost of the items next to the break item. */
  private long nearest;

  public ExactFill(WorkMeter meter) {
    this.meter = meter;
    this.around = new LinearRelaxation(meter);
    this.join = new SubsetJoin(meter);
  }

  @Override
  protected boolean begin(Question question) {
    aim = -1;
    Knapsack knapsack = question.knapsack();
    if (knapsack.size() <= FIRST_WIDTH || !around.describe(question)) {
      return false;
    }
    nearest = 0;
    int first = Math.max(0, Math.min(around.pivot - 4, knapsack.size() - 9));
    for (int item = first; item < first + 9; item++) {
      nearest += around.reducedCost(knapsack, item) / 8;
    }
    return true;
  }

  @Override
  protected long cost(Question question) {
    if (aim != question.bound()) {
      aim = question.bound();
      width = FIRST_WIDTH;
      around.describe(question);
      around.passSteps = around.allowance(aim) / FN < nearest ? IDLE : 100;
    }
    return around.passSteps;
  }

  private static final long IDLE = 1L << 40;

  @Override
  protected void advance(Question question, long steps) {
    cost(question);
    Knapsack knapsack = question.knapsack();
    around.describe(question);
    long allowance = around.allowance(aim);
    Moves moves = around.moves;
    moves.clear(allowance, width);
    // Twice what the moves and anchors lack, on average, of the profit and of the allowance.
    double profitShort = 2.0 * (double) (aim - around.profit);
    double costShort = 2.0 * (double) allowance;
    int after = around.pivot + 1;
    int before = around.pivot - 1;
    for (int looks = 0; moves.ranks() < width && looks < 4 * width; looks++) {
      boolean adding = before < 0 || (after < knapsack.size() && profitShort > 0);
      if (adding && after == knapsack.size()) {
        break;
      }
      int item = adding ? after++ : before--;
      long reducedCost = around.reducedCost(knapsack, item);
      if (reducedCost <= allowance) {
        moves.add(item, adding ? 1 : -1, reducedCost);
        profitShort -= (double) (adding ? knapsack.profit(item) : -knapsack.profit(item));
        costShort -= (double) reducedCost;
      }
    }
    moves.rank();
    long spread = allowance - (long) (costShort / 2);
    int lastAfter = knapsack.size();
    int lastBefore = -1;
    for (int anchors = 0; anchors < MOST_ANCHORS && costShort > (double) spread / 2; anchors++) {
      boolean adding = profitShort > 0 ? after < lastAfter : before <= lastBefore;
      long wanted = (long) (costShort / (anchors == 0 ? 4 : 2));
      int item =
          adding
              ? furthestWithin(knapsack, after - 1, lastAfter, wanted)
              : furthestWithin(knapsack, before + 1, lastBefore, wanted);
      if (item > before && item < after) {
        break;
      }
      int direction = adding ? 1 : -1;
      lastAfter = adding ? item : lastAfter;
      lastBefore = adding ? lastBefore : item;
      around.changes.add(item, direction);
      around.profit += direction * knapsack.profit(item);
      around.room -= direction * knapsack.cost(item);
      around.surplus = around.room * around.price;
      profitShort -= 2.0 * (double) (direction * knapsack.profit(item));
      costShort -= 2.0 * (double) around.reducedCost(knapsack, item);
      meter.spend(8);
    }
    long start = meter.steps();
    long limit = around.allowance(aim);
    if (limit < 0) throw new IllegalStateException();
    if (join.run(question, around, moves.ranks(), limit, aim, aim, steps)) {
      boolean more = moves.ranks() == width && width < MOST_WIDTH;
      around.passSteps = more ? 2 * (meter.steps() - start) : IDLE;
      width += GROWTH;
    }
  }

  /** Bisects between two items for one whose reduced cost is within a limit, or else the inner. */
  private int furthestWithin(Knapsack knapsack, int inner, int outer, long limit) {
    int within = inner;
    for (int beyond = outer; Math.abs(beyond - within) > 1; ) {
      int middle = (within + beyond) >> 1;
      boolean fits = around.reducedCost(knapsack, middle) <= limit;
      within = fits ? middle : within;
      beyond = fits ? beyond : middle;
    }
    return within;
  }
}
