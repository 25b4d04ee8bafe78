package io.knapsure.core.internal.clusters;

import io.knapsure.core.internal.items.Changes;
import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.items.Price;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.SingleSearch;
import io.knapsure.core.internal.search.WorkMeter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Branches on how many copies are taken from each of a few {@link Clusters} of nearly equal cost,
 * and prices the rest. The linear relaxation cannot see that such items make only a few different
 * sums, which is what makes the instances of Jooken, Leyman and De Causmaecker (2022) hard.
 *
 * <p>A <em>pass</em> aims at a profit below the question's bound and builds the {@link CountGraph}
 * of the plans that may reach it. Then it works on the {@link End} with the highest bound: it looks
 * for a better price for it, and once there is none, a {@link PathSearch} goes through its plans.
 * When no end can reach the aim or beat the best plan, the pass has proved that much, and the next
 * aims lower. Not thread-safe.
 */
public final class ClusterSearch extends SingleSearch {

  private static final int FIRST_DEPTH = 16;

  /**
   * The depth grows by this factor, or by its square after a graph that took under twice the last
   * one's steps.
   */
  private static final int GROWTH = 8;

  /** Ranking the copies and laying out the layers, for each item. */
  private static final int FIRST_STEPS_PER_ITEM = 50;

  /** For finding the clusters, and then the free copies. */
  private static final int BYTES_PER_ITEM = 16;

  private final WorkMeter meter;
  private final CountGraph graph;
  private final PathSearch paths;

  /** The latest knapsack and its clusters, which the next question most likely shares. */
  private @Nullable Knapsack known;

  private @Nullable Clusters clusters;

  /** How far below the bound the next pass aims. */
  private long depth;

  private boolean building;
  private long graphSteps;
  private long lastGraphSteps;
  private long nextSteps;

  // The pass at hand, if there is one: its copies, its aim, and the ends that may reach it.
  private @Nullable FreeCopies free;
  private long aim;
  private final List<End> ends = new ArrayList<>();
  private int endsInGraph;
  private long endBytes;

  public ClusterSearch(WorkMeter meter) {
    this.meter = meter;
    this.graph = new CountGraph(meter);
    this.paths = new PathSearch(meter, graph);
  }

  @Override
  protected boolean begin(Question question) {
    Knapsack knapsack = question.knapsack();
    if (knapsack != known) {
      meter.expect((long) FIRST_STEPS_PER_ITEM * knapsack.size());
      // Both kinds of question have as many items, so this is counted once.
      meter.reserve(known == null ? (long) BYTES_PER_ITEM * knapsack.size() : 0);
      known = knapsack;
      boolean small = Math.max(knapsack.totalProfit(), knapsack.totalCost()) <= Price.LIMIT;
      clusters = small ? Clusters.of(knapsack) : null;
    }
    free = null;
    depth = FIRST_DEPTH;
    lastGraphSteps = 0;
    nextSteps = (long) FIRST_STEPS_PER_ITEM * knapsack.size();
    return clusters != null;
  }

  @Override
  protected long cost(Question question) {
    return nextSteps;
  }

  @Override
  protected void advance(Question question, long steps) {
    long until = meter.steps() + steps;
    // A pass whose aim another search has ruled out can prove nothing more.
    if ((free == null || question.bound() < aim) && clusters != null) {
      beginPass(question, clusters);
    }
    if (free != null && building) {
      long start = meter.steps();
      building = !graph.carryOn(free, aim - free.fixedProfit, until);
      graphSteps += meter.steps() - start;
      nextSteps = steps / 2;
      if (building) {
        return;
      }
      listEnds(question, free);
    }
    while (free != null && meter.steps() <= until) {
      if (!workOnHighestEnd(question, free, until + steps)) {
        nextSteps = 2 * steps;
        return;
      }
      nextSteps = free != null ? graph.size() : lastGraphSteps;
    }
  }

  private void beginPass(Question question, Clusters found) {
    aim = Math.max(question.best() + 1, question.bound() - depth);
    free = FreeCopies.of(question, found, aim);
    meter.spend(8L * question.knapsack().size());
    if (free == null) {
      nextSteps = NEVER;
    } else {
      graph.begin(free);
      building = true;
      graphSteps = 0;
    }
  }

  private void listEnds(Question question, FreeCopies free) {
    long growth = graphSteps < 2 * lastGraphSteps ? GROWTH * GROWTH : GROWTH;
    depth = Math.min(depth, Price.LIMIT / GROWTH / GROWTH) * growth;
    lastGraphSteps = graphSteps;
    ends.clear();
    int[] nodes = graph.ends();
    meter.release(endBytes);
    endBytes = 0;
    meter.reserve(End.BYTES * nodes.length);
    endBytes = End.BYTES * nodes.length;
    for (int node : nodes) {
      ends.add(new End(node, question.bound() - free.fixedProfit));
    }
    endsInGraph = ends.size();
    if (!ends.isEmpty()) {
      boundEndsAt(question, free, free.breakPrice());
    }
    nextSteps = graph.size();
  }

  /** Takes one step of the pass, or ends it. Returns false if the steps did not suffice. */
  private boolean workOnHighestEnd(Question question, FreeCopies free, long until) {
    long wanted = Math.max(aim, question.best() + 1) - free.fixedProfit;
    ends.removeIf(end -> end.bound < wanted);
    meter.spend(1L + ends.size());
    End highest = ends.stream().max(Comparator.comparingLong(end -> end.bound)).orElse(null);
    question.tighten(free.fixedProfit + (highest == null ? wanted - 1 : highest.bound));
    if (highest == null || question.isSolved()) {
      this.free = null;
      return true;
    }
    Price price = highest.nextPrice(free);
    if (price != null) {
      boundEndsAt(question, free, price);
      return true;
    }
    // Few states come near the bound, so several searches with falling aims cost less than one
    // that aims at the wanted profit.
    long sought = Math.max(wanted, highest.bound - highest.margin);
    if (!paths.run(question, free, highest, sought, until)) {
      return false;
    }
    highest.bound = sought - 1;
    highest.margin = 2 * highest.margin + 1;
    return true;
  }

  /** Bounds all ends at one price, and offers the best of their longest paths that fits. */
  private void boundEndsAt(Question question, FreeCopies free, Price price) {
    if (ends.size() <= endsInGraph / 2) {
      graph.keepPathsTo(ends);
      endsInGraph = ends.size();
    }
    free.rank(price, meter);
    graph.measureFromStart(free, price);
    long best = question.best() - free.fixedProfit;
    int[] bestCounts = null;
    for (End end : ends) {
      int[] counts = graph.countsTo(end.node);
      long profit = 0;
      long cost = 0;
      for (int cluster = 0; cluster < counts.length; cluster++) {
        profit += free.profit(cluster, counts[cluster]);
        cost += free.cost(cluster, counts[cluster]);
      }
      end.note(price, profit, cost, free.capacity);
      meter.spend(2L * counts.length);
      if (cost <= free.capacity && profit > best) {
        best = profit;
        bestCounts = counts;
      }
    }
    if (bestCounts != null) {
      Changes plan = free.planWithoutFreeCopies();
      for (int cluster = 0; cluster < bestCounts.length; cluster++) {
        free.takeFirst(plan, cluster, bestCounts[cluster]);
      }
      free.offer(question, plan, best);
    }
  }

  @Override
  public void release() {
    known = null;
    free = null;
    ends.clear();
    graph.release();
  }
}
