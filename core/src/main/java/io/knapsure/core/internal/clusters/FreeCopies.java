package io.knapsure.core.internal.clusters;

import io.knapsure.core.internal.items.Changes;
import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.items.Price;
import io.knapsure.core.internal.items.SortedItems;
import io.knapsure.core.internal.items.Wide;
import io.knapsure.core.internal.search.BreakPlan;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.WorkMeter;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The single copies that can differ between the break plan and a plan worth some aim, by cluster.
 * Every other copy stays as the break plan has it, since its reduced cost alone rules out the aim
 * (Dembo and Hammer, 1980). What is left is a 0-1 knapsack, whose capacity is less by the cost of
 * the fixed copies. Not thread-safe.
 */
final class FreeCopies {

  /** A count of copies fits in 16 bits. */
  static final int MOST_COPIES = (1 << 16) - 1;

  final Clusters clusters;

  /** The capacity that the fixed copies leave, and their profit. */
  final long capacity;

  final long fixedProfit;

  private final Knapsack knapsack;
  private final BreakPlan base;

  /** For each item, its free copies; and how many of those the break plan has. */
  private final long[] free;

  private final long[] inBase;

  /** For each cluster, the item of each free copy; by falling net profit after {@link #rank}. */
  private final int[][] items;

  /** For each cluster and count k, the profit and the cost of its first k copies. */
  private final long[][] profits;

  private final long[][] costs;

  private FreeCopies(Question question, Clusters clusters, long[] free, long[] inBase) {
    this.knapsack = question.knapsack();
    this.base = BreakPlan.of(question);
    this.clusters = clusters;
    this.free = free;
    this.inBase = inBase;
    int[] sizes = new int[clusters.count()];
    long room = base.room();
    long profit = base.profit();
    for (int item = 0; item < free.length; item++) {
      sizes[clusterOf(item)] += (int) free[item];
      room += inBase[item] * knapsack.cost(item);
      profit -= inBase[item] * knapsack.profit(item);
    }
    capacity = room;
    fixedProfit = profit;
    items = new int[sizes.length][];
    profits = new long[sizes.length][];
    costs = new long[sizes.length][];
    Arrays.setAll(items, cluster -> new int[sizes[cluster]]);
    Arrays.setAll(profits, cluster -> new long[sizes[cluster] + 1]);
    Arrays.setAll(costs, cluster -> new long[sizes[cluster] + 1]);
    for (int item = free.length - 1; item >= 0; item--) {
      int cluster = clusterOf(item);
      Arrays.fill(items[cluster], sizes[cluster] - (int) free[item], sizes[cluster], item);
      sizes[cluster] -= (int) free[item];
    }
  }

  /** Returns {@code null} if more than {@link #MOST_COPIES} are free. */
  static @Nullable FreeCopies of(Question question, Clusters clusters, long aim) {
    Knapsack knapsack = question.knapsack();
    BreakPlan base = BreakPlan.of(question);
    long[] free = new long[knapsack.size()];
    long[] inBase = new long[knapsack.size()];
    long count = 0;
    for (int item = 0; item < free.length && count <= MOST_COPIES; item++) {
      long taken =
          item == base.item() ? base.taken() : item < base.item() ? knapsack.copies(item) : 0;
      inBase[item] = movable(knapsack, base, aim, item, -1, taken);
      free[item] =
          inBase[item] + movable(knapsack, base, aim, item, 1, knapsack.copies(item) - taken);
      count += free[item];
    }
    return count <= MOST_COPIES ? new FreeCopies(question, clusters, free, inBase) : null;
  }

  /** How many of some copies can be added (1) or removed (-1) before the aim is out of reach. */
  private static long movable(
      Knapsack knapsack, BreakPlan base, long aim, int item, int direction, long available) {
    long copies = 0;
    while (copies < Math.min(available, MOST_COPIES + 1L)
        && Wide.compareProducts(
                base.profit() + direction * (copies + 1) * knapsack.profit(item) - aim,
                knapsack.cost(base.item()),
                direction * (copies + 1) * knapsack.cost(item) - base.room(),
                knapsack.profit(base.item()))
            >= 0) {
      copies++;
    }
    return copies;
  }

  private int clusterOf(int item) {
    return clusters.clusterOf(knapsack.cost(item));
  }

  /** A multiplier near this ratio with which no net profit overflows. */
  Price priceNear(long profit, long cost) {
    return Price.near(profit, cost, knapsack.totalProfit(), knapsack.totalCost());
  }

  Price breakPrice() {
    return priceNear(knapsack.profit(base.item()), knapsack.cost(base.item()));
  }

  /** The knapsack of the free copies in the clusters after one, for its linear relaxation. */
  Knapsack after(int cluster) {
    int[] later =
        IntStream.range(0, free.length)
            .filter(i -> free[i] > 0 && clusterOf(i) > cluster)
            .toArray();
    return SortedItems.of(
            later.length,
            Arrays.stream(later).mapToLong(knapsack::profit).toArray(),
            Arrays.stream(later).mapToLong(knapsack::cost).toArray(),
            Arrays.stream(later).mapToLong(item -> free[item]).toArray())
        .taking();
  }

  /** Orders each cluster by falling net profit, so that its best k copies are its first k. */
  void rank(Price price, WorkMeter meter) {
    for (int cluster = 0; cluster < items.length; cluster++) {
      int[] order = items[cluster];
      long[] nets = new long[order.length];
      Arrays.setAll(nets, at -> -price.net(knapsack.profit(order[at]), knapsack.cost(order[at])));
      long[] sorted = nets.clone();
      Arrays.sort(sorted);
      // Equal numbers find the same index, so the index is a rank that fits in 32 bits.
      Arrays.setAll(
          nets, at -> (long) Arrays.binarySearch(sorted, nets[at]) << Integer.SIZE | order[at]);
      Arrays.sort(nets);
      for (int at = 0; at < order.length; at++) {
        order[at] = (int) nets[at];
        profits[cluster][at + 1] = profits[cluster][at] + knapsack.profit(order[at]);
        costs[cluster][at + 1] = costs[cluster][at] + knapsack.cost(order[at]);
      }
      meter.spend(24L * order.length);
    }
  }

  int size(int cluster) {
    return items[cluster].length;
  }

  /** The profit of a cluster's first so many copies. */
  long profit(int cluster, int copies) {
    return profits[cluster][copies];
  }

  long cost(int cluster, int copies) {
    return costs[cluster][copies];
  }

  /** The net profit of a cluster's first k copies, for every k. */
  long[] nets(int cluster, Price price) {
    long[] nets = new long[size(cluster) + 1];
    Arrays.setAll(nets, k -> price.net(profit(cluster, k), cost(cluster, k)));
    return nets;
  }

  /** The least cost of k copies of a cluster, for every k. */
  long[] leastCosts(int cluster) {
    long[] sums = new long[size(cluster) + 1];
    Arrays.setAll(sums, at -> at == 0 ? 0 : knapsack.cost(items[cluster][at - 1]));
    Arrays.sort(sums);
    for (int k = 1; k < sums.length; k++) {
      sums[k] += sums[k - 1];
    }
    return sums;
  }

  /** Starts a plan that has no free copy. */
  Changes planWithoutFreeCopies() {
    Changes changes = new Changes();
    changes.add(base.item(), base.taken());
    for (int item = 0; item < free.length; item++) {
      changes.add(item, -inBase[item]);
    }
    return changes;
  }

  /** Adds a cluster's first so many copies to a plan. */
  void takeFirst(Changes plan, int cluster, int copies) {
    for (int at = 0; at < copies; at++) {
      plan.add(items[cluster][at], 1);
    }
  }

  /** Takes the copy at one place of a cluster out of a plan. */
  void leaveOut(Changes plan, int cluster, int at) {
    plan.add(items[cluster][at], -1);
  }

  /** Offers a plan whose free copies have this profit, which beats the best so far. */
  void offer(Question question, Changes plan, long profit) {
    question.offer(plan.over(knapsack, base.item()).compacted());
    question.confirm(fixedProfit + profit);
  }
}
