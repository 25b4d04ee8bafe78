package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.items.Changes;
import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.WorkMeter;

/**
 * The best plan of a Lagrangian relaxation, called the <em>base</em>, and the {@link Moves} away
 * from it.
 *
 * <p>The relaxation prices a unit of cost at {@code price / scale}. At its prices every move has a
 * <em>reduced cost</em> that is not negative: what the move takes off the bound, times the scale.
 * Capacity left unused takes off its price too. So for each plan that the relaxation covers,
 *
 * <pre>scale * (profit - base profit) &lt;= surplus - reduced costs - price * unused</pre>
 *
 * where {@code surplus} is the price of the room that the base leaves. The higher a plan's profit,
 * the less is its {@link #allowance} of reduced cost. All of these are integers, and scale,
 * allowances and reduced costs are at most 2^61.
 *
 * <p>One item without reduced cost, the <em>pivot</em>, gets no move: a search tries each of its
 * counts. Reusable; not thread-safe.
 */
abstract class Neighbourhood {

  static final int NONE = -1;

  final Moves moves;

  /** The base: all copies of the items before this one, and then {@link #changes}. */
  int prefix;

  final Changes changes = new Changes();
  long profit;

  /** The capacity less the base's cost. */
  long room;

  long scale;
  long price;
  long surplus;
  int pivot;
  long pivotTaken;

  /**
   * Where copies have a price of their own: a second item without reduced cost, which costs less
   * than the pivot; or {@link #NONE}. Every other move comes with the opposite change to this item,
   * which keeps the number of copies. Only this item's own moves change that number.
   */
  int balance = NONE;

  long balanceTaken;

  /** If an optimal plan is covered here and beats the best so far, its profit is at most this. */
  long bound;

  /** How many ranks of the moves the next pass takes, and the steps that it is expected to need. */
  int width;

  long passSteps;

  /** The changes to the pivot's copies that the latest pass tries; see {@link #spanPivot}. */
  long leastPivot;

  long mostPivot;

  Neighbourhood(WorkMeter meter) {
    this.moves = new Moves(meter);
  }

  /** Ranks about so many bundles of least reduced cost, and none beyond a limit. */
  abstract void collect(Knapsack knapsack, long limit, int most);

  /** Collects the moves anew if the next pass needs more, and then for twice its width. */
  void widenMoves(Question question) {
    long limit = allowance(question.best() + 1);
    if (moves.ranks() < width && moves.reach < limit) {
      collect(question.knapsack(), limit, 2 * width);
    }
  }

  /**
   * The most reduced cost of a plan with this profit, which must lie between that of the best plan
   * so far and the bound.
   */
  long allowance(long wanted) {
    return surplus - (wanted - profit) * scale;
  }

  /** The highest profit that a plan with more than this reduced cost can have. */
  long boundBeyond(long reducedCost) {
    return profit + Math.floorDiv(surplus - reducedCost - 1, scale);
  }

  /** What one more copy of an item adds to a plan's cost, once it is balanced. */
  long netCost(Knapsack knapsack, int item) {
    return knapsack.cost(item) - (isBalanced(item) ? knapsack.cost(balance) : 0);
  }

  long netProfit(Knapsack knapsack, int item) {
    return knapsack.profit(item) - (isBalanced(item) ? knapsack.profit(balance) : 0);
  }

  boolean isBalanced(int item) {
    return balance != NONE && item != balance;
  }

  /**
   * Works out the pivot's range for plans of so many chosen moves whose reduced cost is within a
   * limit. An optimal plan has no room for one more copy of the pivot, so the range holds the most
   * that fit with any moves. The balance may run out before that, so with one, the range holds
   * every number that leaves at most {@code limit / price} unused.
   */
  void spanPivot(Knapsack knapsack, int count, long limit) {
    if (knapsack.copies(pivot) <= 2) {
      leastPivot = -pivotTaken;
      mostPivot = knapsack.copies(pivot) - pivotTaken;
      return;
    }
    long added = balance == NONE ? 0 : limit / price;
    long removed = 0;
    for (int place = 0; place < count; place++) {
      int move = moves.chosen(place);
      long cost =
          moves.direction(move) * moves.chosenCopies(move) * netCost(knapsack, moves.item(move));
      added += cost & ~(cost >> 63);
      removed -= cost & (cost >> 63);
    }
    long step = netCost(knapsack, pivot);
    long most = Math.min(knapsack.copies(pivot) - pivotTaken, Math.floorDiv(room + removed, step));
    leastPivot = Math.max(-pivotTaken, Math.min(most, Math.floorDiv(room - added, step)));
    mostPivot = Math.max(leastPivot, most);
  }
}
