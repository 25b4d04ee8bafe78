package io.knapsure.core.internal.pareto;

import io.knapsure.core.internal.items.Bundles;
import io.knapsure.core.internal.items.Changes;
import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.search.BreakPlan;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.SingleSearch;
import io.knapsure.core.internal.search.WorkMeter;

/**
 * Dynamic programming in a core that expands from the break item, after Pisinger's minimal
 * algorithm for the bounded knapsack problem (2000).
 *
 * <p>One Pareto list starts at the {@link BreakPlan}. In turns, the next worse item may be added
 * and the next better one removed, a bundle of copies at a time. Invariant: if a plan beats the
 * best so far, one at least as good is a listed state plus moves not yet offered. So an empty list
 * is a proof. The cost is the sum of the lists' lengths, whatever the size of the capacity.
 *
 * <p>A state's cost is held as its excess over the capacity. Not thread-safe.
 */
public final class CoreSearch extends SingleSearch {

  /** After so many hopeless items in a row, the list is pruned before looking further. */
  private static final int LOOK_AHEAD = 48;

  /** The steps before the list is first paired with the items outside the core. */
  private static final long FIRST_PAIRING = 256;

  /** The steps that pairing spends on an item. */
  private static final int PAIRING_STEPS = 3;

  private final WorkMeter meter;
  private final ParetoList states;
  private final Cut cut;
  private final Changes changes = new Changes();

  private BreakPlan start = new BreakPlan(0, 0, 0, 0);
  private long breakCost;
  private long breakProfit;

  /** No item moves by more copies than this. */
  private long reach;

  /** The items from here on may still be added, and those up to there removed. */
  private int nextAdded;

  private int nextRemoved;

  // The item at hand, whether it is added (1) or removed (-1), and its copies offered and in all.
  private int item;
  private int direction;
  private long offered;
  private long available;

  // The steps of merging between two pairings, and the meter's count at which the next is due.
  private long interval;
  private long nextPairing;

  private boolean ended;

  public CoreSearch(WorkMeter meter) {
    this.meter = meter;
    this.states = new ParetoList(meter);
    this.cut = states.cut;
  }

  @Override
  protected boolean begin(Question question) {
    Knapsack knapsack = question.knapsack();
    start = BreakPlan.of(question);
    breakCost = knapsack.cost(start.item());
    breakProfit = knapsack.profit(start.item());
    reach = proximity(knapsack);
    states.reset(-start.room(), start.profit());
    nextAdded = start.item() + 1;
    nextRemoved = start.item() - 1;
    // No best plan both adds and removes the break item. So while it is added, excess is shed at
    // the
    // ratio of the item before it; and while it is removed, room is filled at that of the next.
    cut.cornerAt(knapsack, 0, question.best() + 1);
    cut.shedAt(knapsack, nextRemoved);
    takeUp(knapsack, start.item(), 1);
    interval = FIRST_PAIRING + knapsack.size() / 4;
    nextPairing = meter.steps() + interval;
    ended = false;
    return true;
  }

  /**
   * Some optimal plan differs from the break plan by at most so many copies in all.
   *
   * <p>Make an optimal plan's changes one copy at a time, adding while the excess is not positive
   * and removing while it is. The excess then stays in (-c, c] for the largest cost c, so after 2c
   * changes it has repeated. The changes between the repeats cost nothing together and, as they add
   * worse items and remove better ones, gain nothing: leave them out. (The one-row case of
   * Eisenbrand and Weismantel's proximity theorem.) The same holds for the largest profit: changes
   * that bring nothing together save no cost.
   */
  private static long proximity(Knapsack knapsack) {
    long largest = Math.min(knapsack.costCeiling(), knapsack.profitCeiling());
    return 2 * Math.min(largest, Long.MAX_VALUE / 2);
  }

  @Override
  protected long cost(Question question) {
    long pairing = meter.steps() >= nextPairing ? pairingSteps(question) : 0;
    return ended ? NEVER : FIRST_PAIRING + 2L * states.size() + pairing;
  }

  /** About half of the most, since a pairing often ends early or finds few items hopeful. */
  private static long pairingSteps(Question question) {
    return 2L * question.knapsack().size();
  }

  @Override
  protected void advance(Question question, long steps) {
    Knapsack knapsack = question.knapsack();
    long until = meter.steps() + steps;
    cut.want(question.best() + 1);
    while (!question.isSolved() && meter.steps() < until) {
      if (meter.steps() >= nextPairing) {
        boolean worked = meter.steps() > until - steps;
        if (worked && meter.steps() + pairingSteps(question) > until) {
          return;
        }
        pair(question, knapsack);
        interval *= 2;
        nextPairing = meter.steps() + interval;
      } else if (!offerBundle(question, knapsack) && !takeUpNext(knapsack)) {
        ended = true;
        question.conclude(cut.wanted() - 1);
        return;
      }
    }
  }

  /** Offers the next bundle of the item at hand, and tells whether there was one worth offering. */
  private boolean offerBundle(Question question, Knapsack knapsack) {
    if (offered == available || !isHopeful(knapsack, item, direction * (offered + 1))) {
      return false;
    }
    boolean first = offered == 0;
    long copies = Bundles.next(offered, available);
    offered += copies;
    setSlope(knapsack, offered < available);
    copies *= direction;
    if (states.extend(item, copies, copies * knapsack.cost(item), copies * knapsack.profit(item))) {
      int state = states.lastWithin(0);
      if (state >= 0 && states.profit(state) >= cut.wanted()) {
        keep(question, state, 0, 0);
      }
    } else if (first) {
      // Adding one copy left the list as it was, so adding one more would too, and so on.
      available = offered;
    }
    return true;
  }

  /** Turns to the next item, on the other side if it can, and tells whether work is left. */
  private boolean takeUpNext(Knapsack knapsack) {
    setSlope(knapsack, false);
    if (offered == 0 && available > 0) {
      states.prune();
    }
    boolean mayAdd = nextAdded < knapsack.size();
    if (item == start.item() && direction > 0) {
      takeUp(knapsack, item, -1);
    } else if (mayAdd && (direction < 0 || nextRemoved < 0)) {
      takeUp(knapsack, nextAdded, 1);
      nextAdded = nextHopeful(knapsack);
    } else if (nextRemoved >= 0) {
      takeUp(knapsack, nextRemoved, -1);
      nextRemoved = nextHopeful(knapsack);
    } else {
      return false;
    }
    return !states.isEmpty();
  }

  private void takeUp(Knapsack knapsack, int next, int way) {
    item = next;
    direction = way;
    offered = 0;
    long inPlan = next == start.item() ? start.taken() : way > 0 ? 0 : knapsack.copies(next);
    available = Math.min(reach, way > 0 ? knapsack.copies(next) - inPlan : inPlan);
  }

  /** Bounds the direction at hand by the best item that can still move in it. */
  private void setSlope(Knapsack knapsack, boolean copiesLeft) {
    if (direction > 0) {
      cut.fillAt(knapsack, copiesLeft ? item : nextAdded);
    } else {
      cut.shedAt(knapsack, copiesLeft ? item : nextRemoved);
    }
  }

  private int nextHopeful(Knapsack knapsack) {
    int last =
        direction > 0
            ? Math.min(knapsack.size(), item + LOOK_AHEAD)
            : Math.max(-1, item - LOOK_AHEAD);
    int next = item + direction;
    while (next != last && !isHopeful(knapsack, next, direction)) {
      next += direction;
    }
    return next;
  }

  /**
   * Whether a better plan can differ from the break plan by this many copies of an item (Dembo and
   * Hammer's test): no other move gains more than the break item's ratio pays for its cost.
   */
  private boolean isHopeful(Knapsack knapsack, int other, long copies) {
    return cut.isAbove(
        copies * knapsack.cost(other) - start.room(),
        start.profit() + copies * knapsack.profit(other) - cut.wanted(),
        breakCost,
        breakProfit);
  }

  /**
   * Looks for a better plan one copy away from the core: for each item outside, the best state that
   * fits with it (Martello, Pisinger and Toth, 1999). Where the bound can only be met by filling
   * the capacity exactly, this tries states times items plans for the price of their sum.
   */
  private void pair(Question question, Knapsack knapsack) {
    int withAdded = -1;
    int withRemoved = -1;
    int outside = Math.max(knapsack.size() - nextAdded, nextRemoved + 1);
    for (int away = 0; away < outside && !question.isSolved(); away++) {
      meter.spend(1);
      if (nextAdded + away < knapsack.size()) {
        withAdded = pair(question, nextAdded + away, 1, withAdded);
      }
      if (nextRemoved - away >= 0) {
        withRemoved = pair(question, nextRemoved - away, -1, withRemoved);
      }
    }
  }

  /** Returns the item's partner, which is often that of its neighbour too. */
  private int pair(Question question, int other, int copies, int guess) {
    Knapsack knapsack = question.knapsack();
    if (!isHopeful(knapsack, other, copies)) {
      return guess;
    }
    meter.spend(PAIRING_STEPS);
    long room = -copies * knapsack.cost(other);
    int state = states.isLastWithin(guess, room) ? guess : states.lastWithin(room);
    if (state >= 0 && states.profit(state) + copies * knapsack.profit(other) >= cut.wanted()) {
      keep(question, state, other, copies);
    }
    return state;
  }

  /** Offers the plan of a state with some copies of one more item. */
  private void keep(Question question, int state, int other, int copies) {
    Knapsack knapsack = question.knapsack();
    changes.clear();
    changes.add(start.item(), start.taken());
    states.replay(state, changes);
    changes.add(other, copies);
    question.offer(changes.over(knapsack, start.item()));
    // The state's own figure, so that conclude() holds the plan read back to it.
    cut.want(states.profit(state) + copies * knapsack.profit(other) + 1);
  }
}
