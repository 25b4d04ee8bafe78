package io.knapsure.core.internal.schedule;

import io.knapsure.core.internal.dense.CellPool;
import io.knapsure.core.internal.search.Group;
import io.knapsure.core.internal.search.MemoryRefused;
import io.knapsure.core.internal.search.Search;
import io.knapsure.core.internal.search.SweepLimits;
import io.knapsure.core.internal.search.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Searches that take turns on one {@link Group} of questions: the one that is due first by the
 * {@link Policy} runs next. A search is made when it first gets a turn, and used again for later
 * groups unless it holds much memory.
 *
 * <p>Sets of searches are sets of {@link Policy#bit}s. Most questions are solved by a favourite in
 * a microsecond, so no loop here visits a search before its time. Used by one thread at a time.
 */
final class Portfolio {

  /** Days of work. Steps are cut off here, so that no product with a handicap overflows. */
  static final long MOST_STEPS = 1L << 48;

  /** An allowance for the buffers that are too small to be counted. */
  static final long SMALL_BUFFERS = 1 << 20;

  /** A search's place in the portfolio. */
  private static final class Slot {
    final Policy policy;
    final WorkMeter meter = new WorkMeter();
    @Nullable Search search;

    // When the search is due: at delay + (spent + cost) * handicap / 100.
    long delay;
    int handicap;
    long spent;
    long cost;
    long due;

    Slot(Policy policy) {
      this.policy = policy;
    }
  }

  private final @Nullable Slot[] slots = new Slot[Policy.ALL.length];
  private final CellPool cells;

  /** The steps of all searches, so that many short turns also reach a look at the limits. */
  private final WorkMeter total = new WorkMeter();

  /** The searches that have run in this sweep, and those that have begun on this group. */
  private int used;

  private int begun;

  /** Those that may still help the group, and those whose due time is worked out. */
  private int open;

  private int scheduled;

  /** Those that were refused memory while they held under half, so that others may be why. */
  private int crowdedOut;

  private int favourites;
  private long headStart;
  private int items;

  Portfolio(CellPool cells) {
    this.cells = cells;
  }

  /** The slot of the first search in a set. */
  private Slot slot(int searches) {
    int number = Integer.numberOfTrailingZeros(searches);
    Slot slot = slots[number];
    if (slot == null) {
      slot = new Slot(Policy.ALL[number]);
      slots[number] = slot;
    }
    return slot;
  }

  /** Joins a sweep. */
  void attach(SweepLimits limits) {
    total.attach(limits);
  }

  /** Turns some searches to another group, without favourites. */
  void begin(Group group, int searches) {
    open = searches;
    begun = 0;
    crowdedOut = 0;
    items = group.items().size();
    favour(0, 0);
  }

  /** Sets the terms of the turns to come: the favourites, and the steps that they have alone. */
  void favour(int searches, long steps) {
    favourites = searches;
    headStart = steps;
    scheduled = 0;
  }

  private void schedule(int searches) {
    for (int left = searches & open & ~scheduled; left != 0; left &= left - 1) {
      Slot slot = slot(left);
      int bit = slot.policy.bit();
      boolean favourite = (favourites & bit) != 0;
      slot.handicap = favourite ? Math.min(100, slot.policy.handicap) : slot.policy.handicap;
      long wait = (Policy.BOUNDS & bit) != 0 ? 0 : headStart;
      slot.delay = favourite ? 0 : wait + slot.policy.start(items) * slot.handicap / 100;
      slot.spent = (begun & bit) != 0 ? slot.spent : 0;
      setCost(slot, (begun & bit) != 0 ? slot.cost : 0);
    }
    scheduled |= searches;
  }

  private void setCost(Slot slot, long cost) {
    slot.cost = Math.min(cost, MOST_STEPS);
    slot.due = slot.delay + Math.min(slot.spent + slot.cost, 2 * MOST_STEPS) * slot.handicap / 100;
    if (cost == Search.NEVER) {
      open &= ~slot.policy.bit();
      dropIfLarge(slot);
    }
  }

  /** Asks the searches for their costs again, after progress was made. */
  void reconsider(Group group) {
    reconsider(group, begun);
  }

  private void reconsider(Group group, int searches) {
    for (int left = searches & open; left != 0; left &= left - 1) {
      Slot slot = slot(left);
      setCost(slot, slot.search == null ? Search.NEVER : slot.search.cost(group));
    }
  }

  /**
   * Gives turns until the group is solved, or no search is due at or before the horizon.
   *
   * @param stepsBySearch if given, gets each turn's steps added, by the number of the search
   * @return the steps of all turns
   */
  long run(Group group, long horizon, long @Nullable [] stepsBySearch) {
    long start = total.steps();
    for (Slot slot = next(); slot != null && slot.due <= horizon; slot = next()) {
      // A turn may take twice its estimate, and grows with what the search has spent.
      long wanted = Math.max(2 * slot.cost, slot.spent / 2);
      long left =
          (Math.min(horizon, 2 * MOST_STEPS) - slot.delay) * 100 / slot.handicap - slot.spent;
      long gap = group.first().bound() - group.first().best();
      long spent = takeTurn(slot, group, Math.max(slot.cost, Math.min(wanted, left)));
      if (stepsBySearch != null) {
        stepsBySearch[slot.policy.number()] += spent;
      }
      if (group.dropSolved()) {
        break;
      }
      boolean progress = group.first().bound() - group.first().best() != gap;
      reconsider(group, progress ? begun : slot.policy.bit());
    }
    return total.steps() - start;
  }

  /** When the first of some searches is due, or {@link Search#NEVER}. */
  long due(int searches) {
    Slot slot = first(searches);
    return slot == null ? Search.NEVER : slot.due;
  }

  private @Nullable Slot next() {
    Slot slot = first(scheduled | favourites | Policy.BOUNDS);
    return slot != null && slot.due <= headStart ? slot : first(open);
  }

  /** The one of some searches that is due first. */
  private @Nullable Slot first(int searches) {
    schedule(searches);
    Slot first = null;
    for (int left = searches & open; left != 0; left &= left - 1) {
      Slot slot = slot(left);
      first = first == null || slot.due < first.due ? slot : first;
    }
    return first;
  }

  /** A search's first turn on a group only begins it, which tells its cost. Returns the steps. */
  private long takeTurn(Slot slot, Group group, long steps) {
    int bit = slot.policy.bit();
    if ((used & bit) == 0) {
      used |= bit;
      slot.meter.attach(total.limits());
    }
    if (slot.search == null) {
      slot.search = slot.policy.create(slot.meter, cells);
    }
    boolean preparing = (begun & bit) == 0;
    begun |= bit;
    long start = slot.meter.steps();
    try {
      if (preparing) {
        slot.meter.resetPeak();
        setCost(slot, slot.search.begin(group) ? 0 : Search.NEVER);
      } else {
        slot.search.advance(group, steps);
      }
    } catch (MemoryRefused refused) {
      crowdedOut |= slot.meter.heldBytes() < slot.meter.memoryLimit() / 2 ? bit : 0;
      open &= ~bit;
      drop(slot);
    } finally {
      group.credit(slot.policy.number(), slot.meter.steps() - start, slot.meter.peakBytes());
    }
    // At least one, so that a search that does nothing cannot keep the turn.
    long spent = Math.max(1, slot.meter.steps() - start);
    // The policy's start stands for a search's preparation.
    slot.spent += preparing ? 0 : spent;
    total.spend(spent);
    return spent;
  }

  int crowdedOut() {
    return crowdedOut;
  }

  /** The searches that may still help this group. */
  int open() {
    return open;
  }

  long heldBytes(int searches) {
    long bytes = 0;
    for (int left = searches & used; left != 0; left &= left - 1) {
      bytes += slot(left).meter.heldBytes();
    }
    return bytes;
  }

  /** Counts the small buffers too, until {@link #detach}. Tells whether there is room for them. */
  boolean setAside() {
    try {
      total.reserve(SMALL_BUFFERS);
      return true;
    } catch (MemoryRefused refused) {
      return false;
    }
  }

  /** Gives back the counted memory of some searches, which are done with their group. */
  void shrink(int searches) {
    for (int left = searches & used; left != 0; left &= left - 1) {
      dropIfLarge(slot(left));
    }
  }

  private static void dropIfLarge(Slot slot) {
    if (slot.meter.heldBytes() > 0) {
      drop(slot);
    }
  }

  private static void drop(Slot slot) {
    Search search = slot.search;
    slot.search = null;
    if (search != null) {
      search.release();
    }
    slot.meter.releaseAll();
  }

  /** Leaves the sweep, and keeps only small buffers. */
  void detach() {
    for (; used != 0; used &= used - 1) {
      Slot slot = slot(used);
      dropIfLarge(slot);
      if (slot.search != null) {
        slot.search.release();
      }
      slot.meter.attach(null);
    }
    total.releaseAll();
    total.attach(null);
  }
}
