package io.knapsure.core.internal.clusters;

import io.knapsure.core.internal.items.Knapsack;
import io.knapsure.core.internal.items.Price;
import io.knapsure.core.internal.search.WorkMeter;
import java.util.Arrays;

/**
 * What each count of one cluster's copies adds to a path, and the tests that drop a path which
 * cannot reach the aim. Immutable and thread-safe.
 */
final class Counts {

  /** In widths of a cluster. Less leaves equal sums apart, and much more blurs the ends' bounds. */
  private static final int TOLERANCE = 4;

  /** Setting up a dozen arrays. */
  private static final int FIXED_STEPS = 400;

  /** The nominal cost of a copy, or 0 in the loose cluster. */
  final long centre;

  /** Nominal costs that differ by at most this count as equal. */
  final long tolerance;

  // By count: its net profit, which is concave and highest at the peak; its least and most cost.
  final long[] nets;
  final int peak;
  final long[] leastCosts;
  final long[] mostCosts;

  /**
   * A path needs this length, since the later clusters add at most their <em>gainful</em> items,
   * those whose net profit is positive.
   */
  final long neededLength;

  private final long capacity;
  private final Price price;
  private final long aim;

  /** The later clusters, and the cost of a path that leaves just room for their gainful items. */
  private final Knapsack rest;

  private final long idealCost;

  /** The copies must be ranked at the price. */
  Counts(FreeCopies free, int cluster, Price price, long aim, WorkMeter meter) {
    this.price = price;
    this.aim = aim;
    capacity = free.capacity;
    centre = free.clusters.centre(cluster);
    tolerance = free.clusters.width * TOLERANCE;
    nets = free.nets(cluster, price);
    int highest = 0;
    while (highest < size() && nets[highest + 1] > nets[highest]) {
      highest++;
    }
    peak = highest;
    leastCosts = free.leastCosts(cluster);
    mostCosts = new long[nets.length];
    Arrays.setAll(mostCosts, k -> leastCosts[size()] - leastCosts[size() - k]);
    rest = free.after(cluster);
    int gainful = 0;
    while (gainful < rest.size() && price.net(rest.profit(gainful), rest.cost(gainful)) > 0) {
      gainful++;
    }
    idealCost = capacity - rest.costBefore(gainful);
    neededLength = price.net(aim - rest.profitBefore(gainful), idealCost);
    meter.spend(FIXED_STEPS + 16L * (rest.size() + size()));
  }

  /** The cluster's free copies. */
  int size() {
    return nets.length - 1;
  }

  /** The most copies that fit after a path whose cost is within the capacity. */
  int mostFitting(long cost) {
    int most = 0;
    for (int span = leastCosts.length; span > 1; span -= span >> 1) {
      most += (span >> 1) & (int) ~((capacity - cost - leastCosts[most + (span >> 1)]) >> 63);
    }
    return most;
  }

  /**
   * Whether the linear relaxation of the later clusters leaves the aim in reach of some paths, by
   * their least and most cost and their greatest length. A path that costs c has at most {@code
   * (length + price * c) / scale} of profit. With the relaxation's profit added, which is under its
   * rounded bound plus one, that is concave in c and highest at {@link #idealCost}.
   */
  boolean isHopeful(long least, long most, long length) {
    long cost = Math.max(least, Math.min(most, idealCost));
    return length >= price.net(aim - rest.linearBound(capacity - cost) - 1, cost);
  }
}
