package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.items.Picks;

/** Adds up a neighbourhood's base with some changes, each of them balanced. Not thread-safe. */
final class Tally implements Picks {

  private final Knapsack knapsack;
  private final Neighbourhood around;
  private long room;
  private long profit;

  /** The copies of the balance that the changes bring with them. */
  long balancing;

  private long balanceMoved;

  Tally(Knapsack knapsack, Neighbourhood around) {
    this.knapsack = knapsack;
    this.around = around;
    this.room = around.room;
    this.profit = around.profit;
  }

  @Override
  public void add(int item, long copies) {
    room -= copies * around.netCost(knapsack, item);
    profit += copies * around.netProfit(knapsack, item);
    balancing -= around.isBalanced(item) ? copies : 0;
    balanceMoved += item == around.balance ? copies : 0;
  }

  /** The profit, or -1 if the plan does not fit or needs copies that the balance does not have. */
  long profit() {
    long taken = around.balanceTaken + balancing + balanceMoved;
    boolean possible =
        around.balance == Neighbourhood.NONE
            || (taken >= 0 && taken <= knapsack.copies(around.balance));
    return possible && room >= 0 ? profit : -1;
  }
}
