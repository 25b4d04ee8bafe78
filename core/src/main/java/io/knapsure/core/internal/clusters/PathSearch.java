package io.knapsure.core.internal.clusters;

import io.knapsure.core.internal.items.Changes;
import io.knapsure.core.internal.items.Price;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.WorkMeter;
import java.util.Arrays;

/**
 * Finds the best plan among those of one end of a {@link CountGraph}, if it is worth an aim, by
 * dynamic programming over single copies.
 *
 * <p>On entering a cluster, a state commits to an edge. It then takes or skips the cluster's copies
 * in the order of their net profit, until it has that edge's count. States with the same node ahead
 * and the same number of copies still to take have the same completions, so among them dominated
 * states are dropped. The best completion at the end's price is known exactly: the next copies, and
 * then the longest path to the end. A state stays only if that leaves the aim in reach, which few
 * do. Not thread-safe.
 */
final class PathSearch {

  // A state is a key, a cost, a profit and a link. States are in the order of key and then cost.
  private static final int STRIDE = 4;
  private static final int COST = 1;
  private static final int PROFIT = 2;
  private static final int LINK = 3;

  /** A key is the node ahead, with the copies still to take in the low bits. */
  private static final int NODE_SHIFT = 16;

  /** The kinds of decision in the trail: a count of copies, and the place of a skipped copy. */
  private static final int SKIP = 1 << NODE_SHIFT;

  private final WorkMeter meter;
  private final CountGraph graph;

  private long[] states = new long[STRIDE];
  private long[] merged = {};
  private int length;

  /**
   * Each entry is the link to the entry before it, with a decision in the low bits. Entry 0 is the
   * start.
   */
  private long[] trail = new long[1];

  private int entries;

  /** The least net profit of a plan that fits and is worth the aim. */
  private long needed;

  private Price price = Price.ZERO;

  PathSearch(WorkMeter meter, CountGraph graph) {
    this.meter = meter;
    this.graph = graph;
  }

  /**
   * Offers the best plan if it beats the question's. Returns false if the meter passed {@code
   * until} first.
   */
  boolean run(Question question, FreeCopies free, End end, long aim, long until) {
    price = end.price;
    needed = price.net(aim, free.capacity);
    free.rank(price, meter);
    graph.measureTo(end.node, free, price);
    Arrays.fill(states, 0, STRIDE, 0);
    states[0] = (long) graph.start() << NODE_SHIFT;
    length = STRIDE;
    entries = 1;
    for (int cluster = 0; cluster < free.clusters.count(); cluster++) {
      long[] nets = free.nets(cluster, price);
      int most = enter(cluster, nets, until);
      for (int at = 0; most > 0 && meter.steps() <= until; at++) {
        most = takeOrSkip(free, cluster, at, nets);
      }
      if (meter.steps() > until) {
        return false;
      }
    }
    int best = -1;
    for (int at = 0; at < length; at += STRIDE) {
      boolean better = best < 0 || states[at + PROFIT] > states[best + PROFIT];
      best = better && states[at + COST] <= free.capacity ? at : best;
    }
    if (best >= 0 && free.fixedProfit + states[best + PROFIT] > question.best()) {
      free.offer(question, replay(free, (int) states[best + LINK]), states[best + PROFIT]);
    }
    return true;
  }

  /** Sends each state along every edge that leaves it the aim in reach. Returns the most copies. */
  private int enter(int cluster, long[] nets, long until) {
    int out = 0;
    int most = 0;
    for (int edge = graph.firstEdge(cluster);
        edge < graph.endOfEdges(cluster) && meter.steps() <= until;
        edge++) {
      if (graph.length(graph.to(edge)) == CountGraph.NO_PATH) {
        continue;
      }
      long from = (long) graph.from(edge) << NODE_SHIFT;
      long key = (long) graph.to(edge) << NODE_SHIFT | graph.count(edge);
      int at = firstWith(from);
      int steps = 4;
      for (; at < length && states[at] == from; at += STRIDE, steps++) {
        if (isHopeful(key, states[at + COST], states[at + PROFIT], nets, 0)) {
          merged = meter.grow(merged, (long) out + STRIDE);
          // Edges come in the order of their keys, but a few share one, and their states mix.
          int place = out;
          for (;
              place > 0
                  && merged[place - STRIDE] == key
                  && merged[place - STRIDE + COST] > states[at + COST];
              place -= STRIDE) {
            System.arraycopy(merged, place - STRIDE, merged, place, STRIDE);
            steps++;
          }
          put(
              place,
              key,
              states[at + COST],
              states[at + PROFIT],
              decide(states[at + LINK], toTake(key)));
          out += STRIDE;
          most = Math.max(most, toTake(key));
        }
      }
      meter.spend(steps);
    }
    swap(out);
    return most;
  }

  /** Where the states with at least this key begin. */
  private int firstWith(long key) {
    int low = 0;
    for (int high = length / STRIDE; low < high; ) {
      int middle = (low + high) >>> 1;
      if (states[middle * STRIDE] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low * STRIDE;
  }

  /** Lets every state take or skip one copy. Returns the most copies that any has still to take. */
  private int takeOrSkip(FreeCopies free, int cluster, int place, long[] nets) {
    long addedCost = free.cost(cluster, place + 1) - free.cost(cluster, place);
    long addedProfit = free.profit(cluster, place + 1) - free.profit(cluster, place);
    merged = meter.renew(merged, 2L * length);
    int out = 0;
    int most = 0;
    for (int skip = 0, take = 0; skip < length; ) {
      while (take < length && toTake(states[take]) == 0) {
        take += STRIDE;
      }
      // A state that takes gets a lower key, so those that skip are the last to end.
      boolean taking =
          take < length
              && (states[take] - 1 != states[skip]
                  ? states[take] - 1 < states[skip]
                  : states[take + COST] + addedCost < states[skip + COST]);
      int at = taking ? take : skip;
      long key = states[at] - (taking ? 1 : 0);
      long cost = states[at + COST] + (taking ? addedCost : 0);
      long profit = states[at + PROFIT] + (taking ? addedProfit : 0);
      take += taking ? STRIDE : 0;
      skip += taking ? 0 : STRIDE;
      boolean sameKey = out > 0 && merged[out - STRIDE] == key;
      if ((!sameKey || profit > merged[out - STRIDE + PROFIT])
          && isHopeful(key, cost, profit, nets, place + 1)) {
        out -= sameKey && cost == merged[out - STRIDE + COST] ? STRIDE : 0;
        long link = states[at + LINK];
        put(out, key, cost, profit, taking || toTake(key) == 0 ? link : decide(link, SKIP | place));
        out += STRIDE;
        most = Math.max(most, toTake(key));
      }
    }
    meter.spend(8L + 3L * length / STRIDE);
    swap(out);
    return most;
  }

  /** Whether a state that has passed so many copies of its cluster can still reach the aim. */
  private boolean isHopeful(long key, long cost, long profit, long[] nets, int passed) {
    int last = passed + toTake(key);
    return last < nets.length
        && price.net(profit, cost)
                + nets[last]
                - nets[passed]
                + graph.length((int) (key >> NODE_SHIFT))
            >= needed;
  }

  private static int toTake(long key) {
    return (int) key & FreeCopies.MOST_COPIES;
  }

  private void put(int at, long key, long cost, long profit, long link) {
    merged[at] = key;
    merged[at + COST] = cost;
    merged[at + PROFIT] = profit;
    merged[at + LINK] = link;
  }

  private void swap(int used) {
    long[] old = states;
    states = merged.length < STRIDE ? new long[STRIDE] : merged;
    merged = old;
    length = used;
  }

  private long decide(long link, int decision) {
    trail = meter.grow(trail, entries + 1L);
    trail[entries] = link << Integer.SIZE | decision;
    return entries++;
  }

  /** A count of k with s skipped copies means the cluster's first k + s copies, but for those. */
  private Changes replay(FreeCopies free, int link) {
    Changes plan = free.planWithoutFreeCopies();
    int cluster = free.clusters.count() - 1;
    int skipped = 0;
    for (int entry = link; entry != 0; entry = (int) (trail[entry] >> Integer.SIZE)) {
      int number = toTake(trail[entry]);
      if ((trail[entry] & SKIP) != 0) {
        free.leaveOut(plan, cluster, number);
        skipped++;
      } else {
        free.takeFirst(plan, cluster--, number + skipped);
        skipped = 0;
      }
    }
    return plan;
  }
}
