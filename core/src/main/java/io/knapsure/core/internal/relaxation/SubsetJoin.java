package io.knapsure.core.internal.relaxation;

import io.knapsure.core.internal.items.Changes;
import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.items.Picks;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.Search;
import io.knapsure.core.internal.search.WorkMeter;
import java.util.Arrays;

/**
 * Finds the best plan of a {@link Neighbourhood} whose profit lies in a narrow range, by a hash
 * join of two lists of {@link Subsets}.
 *
 * <p>The <em>near</em> list takes the moves from the least reduced cost up, and the <em>far</em>
 * list from the greatest down. A table on the near subsets' profits finds the few pairs in the
 * range. Where one Pareto list would grow to N states, these lists stay near the square root of N;
 * but they drop no dominated subsets, so many ties defeat them. The lists hold {@link Rounding
 * rounded} sums, and a pair that passes their tests is added up exactly. Not thread-safe.
 */
final class SubsetJoin {

  /**
   * If w ranks made a near list of 2^k subsets, the next pass takes this many times w / k more, and
   * at least this many. That about triples its steps.
   */
  private static final int RISE = 3;

  /** A subset takes up to 80 bytes here, and other searches need room beside it. */
  private static final int LIMIT_BYTES_PER_SUBSET = 256;

  /** Longer lists are not kept from pass to pass; with their table that is about 3 MiB. */
  private static final int KEPT_ENTRIES = 1 << 17;

  // The prices of a join, of a batch of subsets, and of adding up a pair.
  private static final int JOIN_STEPS = 60;
  private static final int BATCH_STEPS = 2;
  private static final int TALLY_STEPS = 16;

  private static final int LINK = Rounding.MOST_ENTRIES;

  private final WorkMeter meter;
  private final Subsets near;
  private final Subsets far;
  private final Rounding rounding = new Rounding();
  private final Changes changes = new Changes();

  /** For each bucket, the least reduced cost of its near subsets, above a link to the last one. */
  private int[] heads = {};

  /** For each near subset, the head that it replaced. */
  private int[] chains = {};

  private int mask;

  // The best pair so far, and the tests that a better one passes.
  private long best;
  private int bestNear;
  private int bestFar;
  private int firstKey;
  private int allowance;

  SubsetJoin(WorkMeter meter) {
    this.meter = meter;
    this.near = new Subsets(meter);
    this.far = new Subsets(meter);
  }

  /**
   * Tries all plans that the neighbourhood's next width of ranks reaches, and lowers its bound. The
   * next pass is wider, or has more steps if these did not suffice.
   */
  void pass(Question question, Neighbourhood around, long steps) {
    long widest = around.allowance(question.best() + 1);
    int ranks = around.moves.ranksWithin(around.width, widest);
    long reach = Math.min(widest, around.moves.reachOf(ranks));
    // The least profit whose plans are all made of these ranks.
    long aim = around.boundBeyond(reach) + 1;
    // A pass that falls short of the bound's own allowance proves nothing, but may find a plan.
    long limit = aim <= around.bound ? around.allowance(aim) : Math.max(0, reach);
    // Pairs have up to twice the limit. Those below the aim prove nothing, but the best of them
    // often leaves the next pass little to do.
    long least = Math.min(around.bound, around.boundBeyond(Math.min(widest, 2 * limit)) + 1);
    ranks = around.moves.ranksWithin(ranks, limit);
    long start = meter.steps();
    if (run(question, around, ranks, limit, least, around.bound, steps)) {
      around.bound = Math.min(around.bound, aim - 1);
      int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(near.size);
      around.width += Math.max(RISE, RISE * around.width / Math.max(RISE, doublings));
      around.passSteps = 2 * (meter.steps() - start);
    }
  }

  /**
   * Offers the best plan with a profit from {@code least} to {@code most}, both above the
   * question's best, among those made of the first ranks within a limit of reduced cost. It may
   * offer a better one, and stops at the question's bound. Returns false if it gave up, and then
   * says in the neighbourhood how many steps to try next.
   */
  boolean run(
      Question question,
      Neighbourhood around,
      int ranks,
      long limit,
      long least,
      long most,
      long steps) {
    long until = meter.steps() + steps;
    meter.spend(JOIN_STEPS);
    around.passSteps = 2 * steps;
    rounding.set(
        least - around.profit,
        most - around.profit,
        around.allowance(least),
        around.allowance(most),
        limit);
    best = least - 1;
    firstKey = 0;
    allowance = rounding.round(around.allowance(least));
    Knapsack knapsack = question.knapsack();
    boolean complete =
        list(knapsack, around, around.moves.choose(ranks), limit, until)
            && join(knapsack, around, least, Math.min(most, question.bound()), until + steps);
    if (best >= least) {
      keep(question, around);
    }
    if (near.entries.length + far.entries.length > KEPT_ENTRIES) {
      near.drop();
      far.drop();
      heads = meter.drop(heads);
      chains = meter.drop(chains);
    }
    return complete;
  }

  /** Returns false if steps or memory ran out; in the second case no pass will follow. */
  private boolean list(Knapsack knapsack, Neighbourhood around, int count, long limit, long until) {
    around.spanPivot(knapsack, count, limit);
    long roots = around.mostPivot - around.leastPivot + 1;
    long most = Math.min(LINK - 1, meter.memoryLimit() / LIMIT_BYTES_PER_SUBSET);
    if (roots > Math.min(most, until - meter.steps())) {
      around.passSteps = roots > most ? Search.NEVER : Math.max(around.passSteps, roots);
      return false;
    }
    near.reset((int) roots);
    long pivotProfit = around.netProfit(knapsack, around.pivot);
    for (int root = 0; root < roots; root++) {
      near.entries[root] = rounding.root((around.leastPivot + root) * pivotProfit);
    }
    far.reset(1);
    far.entries[0] = rounding.origin();
    Moves moves = around.moves;
    for (int low = 0, high = count - 1; low <= high; ) {
      Subsets shorter = near.size <= far.size ? near : far;
      int move = moves.chosen(shorter == near ? low++ : high--);
      int item = moves.item(move);
      long direction = moves.direction(move);
      long profit = direction * around.netProfit(knapsack, item);
      long before = 0;
      for (long copies = 1;
          copies <= moves.chosenCopies(move) && copies * moves.reducedCost(move) <= limit;
          copies++) {
        long packed = rounding.pack(copies * profit, copies * moves.reducedCost(move));
        meter.spend(BATCH_STEPS + shorter.extend(item, direction * copies, packed - before) / 4);
        before = packed;
        if (shorter.size > most || meter.steps() > until) {
          around.passSteps = shorter.size > most ? Search.NEVER : around.passSteps;
          return false;
        }
      }
    }
    return true;
  }

  /** Ends early once a plan has a profit that is enough. */
  private boolean join(
      Knapsack knapsack, Neighbourhood around, long least, long enough, long until) {
    index();
    meter.spend((near.size + far.size) / 2);
    for (int at = nextHit(0); at < far.size; at = nextHit(at + 1)) {
      int key = Rounding.key(far.entries[at]);
      int lower = bucket(-key);
      int upper = bucket(rounding.lastKey - key);
      int steps = match(knapsack, around, at, heads[lower]);
      meter.spend(lower == upper ? steps : steps + match(knapsack, around, at, heads[upper]));
      if (best >= least && best >= enough) {
        return true;
      }
      if (meter.steps() > until) {
        return false;
      }
    }
    return true;
  }

  private void index() {
    int buckets = Integer.highestOneBit(Math.min(near.size, 1 << 17)) << 3;
    mask = buckets - 1;
    if (buckets > heads.length || near.size > chains.length) {
      heads = meter.renew(heads, buckets);
      chains = meter.renew(chains, near.size);
    }
    Arrays.fill(heads, 0, buckets, Integer.MAX_VALUE);
    for (int at = 0; at < near.size; at++) {
      long entry = near.entries[at];
      int bucket = bucket(Rounding.key(entry));
      int head = heads[bucket];
      chains[at] = head;
      heads[bucket] =
          Math.min(head & ~LINK, rounding.reducedCost(entry) << Rounding.LINK_BITS) | at;
    }
  }

  private int bucket(int key) {
    return (key >>> Rounding.BUCKET_BITS) & mask;
  }

  /** The next far subset that may have a partner. Few do, so this is the inner loop. */
  private int nextHit(int from) {
    int at = from;
    for (; at < far.size; at++) {
      long entry = far.entries[at];
      int key = Rounding.key(entry);
      int head = Math.min(heads[bucket(firstKey - key)], heads[bucket(rounding.lastKey - key)]);
      if ((head >> Rounding.LINK_BITS) + rounding.reducedCost(entry) <= allowance) {
        break;
      }
    }
    return at;
  }

  /** Tries a far subset with a chain of near ones, and returns the steps. */
  private int match(Knapsack knapsack, Neighbourhood around, int farAt, int first) {
    long entry = far.entries[farAt];
    int farCost = rounding.reducedCost(entry);
    int steps = 1;
    // A head holds the least reduced cost in the rest of its chain. The empty head's is above any
    // allowance, which ends the loop.
    for (int head = first;
        (head >> Rounding.LINK_BITS) + farCost <= allowance;
        head = chains[head & LINK], steps++) {
      long partner = near.entries[head & LINK];
      int key = Rounding.key(entry) + Rounding.key(partner);
      long spare = rounding.spare(key, farCost + rounding.reducedCost(partner));
      if ((((long) key - firstKey) | ((long) rounding.lastKey - key) | spare) >= 0) {
        tally(knapsack, around, head & LINK, farAt);
        steps += TALLY_STEPS;
      }
    }
    return steps;
  }

  private void tally(Knapsack knapsack, Neighbourhood around, int nearAt, int farAt) {
    Tally tally = new Tally(knapsack, around);
    replay(around, nearAt, farAt, tally);
    if (tally.profit() > best) {
      best = tally.profit();
      bestNear = nearAt;
      bestFar = farAt;
      boolean last = best >= around.bound;
      allowance = last ? -1 : rounding.round(around.allowance(best + 1));
      firstKey = last ? 0 : rounding.firstKey(best + 1 - around.profit);
    }
  }

  private void keep(Question question, Neighbourhood around) {
    changes.copy(around.changes);
    replay(around, bestNear, bestFar, changes);
    if (around.balance != Neighbourhood.NONE) {
      Tally tally = new Tally(question.knapsack(), around);
      replay(around, bestNear, bestFar, tally);
      changes.add(around.balance, tally.balancing);
    }
    question.offer(changes.over(question.knapsack(), around.prefix));
    question.confirm(best);
  }

  /** Reports the moves that a pair of subsets stands for. */
  private void replay(Neighbourhood around, int nearAt, int farAt, Picks picks) {
    far.replay(farAt, picks);
    picks.add(around.pivot, around.leastPivot + near.replay(nearAt, picks));
  }
}
