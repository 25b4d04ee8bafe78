package io.knapsure.core.internal.clusters;

import io.knapsure.core.internal.items.Price;
import io.knapsure.core.internal.items.Wide;
import io.knapsure.core.internal.search.WorkMeter;
import java.util.Arrays;

/**
 * Sorts some nodes of a {@link Layer} into chains, and carries each chain through one cluster. A
 * <em>place</em> is a position counted from the chain's first node. Each node is extended by every
 * count that fits and leaves the aim in reach, and then a bound decides which places become nodes.
 *
 * <p>Reusable within a sweep, and used by one thread at a time. Builders that run side by side lock
 * their shared meter to take memory, and leave it to their caller to count their steps.
 */
final class ChainBuilder {

  private static final int NODE_BITS = Layer.NODE_BITS;
  private static final int STRIDE = Layer.STRIDE;
  private static final int SORTING_STEPS = 16;

  private final WorkMeter meter;

  /** Counts this builder's steps, and so polls the limits on its thread. */
  private final WorkMeter own = new WorkMeter();

  // By place on the chain: the least and the most cost of a path, and the longest path's length.
  private long[] least = {};
  private long[] most = {};
  private long[] length = {};

  // The range of the chain's places that paths have reached.
  private int low;
  private int end;

  /** The new nodes. */
  private long[] nodes = {};

  private int size;
  private long stepsBefore;

  ChainBuilder(WorkMeter meter) {
    this.meter = meter;
    own.attach(meter.limits());
  }

  int size() {
    return size;
  }

  /** Those of the last {@link #build}. */
  long steps() {
    return own.steps() - stepsBefore;
  }

  void copyTo(Layer layer, int offset) {
    System.arraycopy(nodes, 0, layer.nodes, offset * STRIDE, size * STRIDE);
  }

  /**
   * Takes a range of the layer's sources, which hold just the numbers of nodes before. Their high
   * bits get the residue, to sort them into chains, and then the position, which stays.
   */
  void build(Layer before, Layer layer, Counts counts, int start, int stop) {
    size = 0;
    stepsBefore = own.steps();
    own.spend((long) SORTING_STEPS * (stop - start));
    long[] sources = layer.sources;
    // Residue and position are cut to 40 bits, which can only change which nodes are joined.
    long centre = Math.max(1, counts.centre);
    int shift = Math.max(0, NODE_BITS + 1 - Long.numberOfLeadingZeros(centre));
    for (int at = start; at < stop; at++) {
      sources[at] |= (before.get((int) sources[at], Layer.NOMINAL) % centre) >> shift << NODE_BITS;
    }
    Arrays.sort(sources, start, stop);
    for (int from = start, to; from < stop; from = to) {
      long first = sources[from] >> NODE_BITS;
      to = from + 1;
      while (to < stop
          && !layer.loose
          && (sources[to] >> NODE_BITS) - first <= counts.tolerance >> shift) {
        to++;
      }
      long residue = ((first + (sources[to - 1] >> NODE_BITS)) / 2) << shift;
      for (int at = from; at < to; at++) {
        int node = (int) (sources[at] & Layer.NODE_MASK);
        long position = (before.get(node, Layer.NOMINAL) / centre) & (Long.MAX_VALUE >> NODE_BITS);
        sources[at] = position << NODE_BITS | node;
      }
      Arrays.sort(sources, from, to);
      // A chain breaks where no count bridges the distance between two of its nodes.
      for (int begin = from, at = from + 1; at <= to; at++) {
        if (at == to
            || (sources[at] >> NODE_BITS) - (sources[at - 1] >> NODE_BITS) > counts.size()) {
          extendChain(before, sources, counts, begin, at);
          addNodes(counts, sources[begin] >> NODE_BITS, residue, (long) begin << Integer.SIZE | at);
          begin = at;
        }
      }
    }
  }

  private void extendChain(Layer before, long[] sources, Counts counts, int from, int to) {
    long origin = sources[from] >> NODE_BITS;
    long places = (sources[to - 1] >> NODE_BITS) - origin + counts.size() + 1;
    if (length.length < places) {
      synchronized (meter) {
        least = meter.renew(least, places);
        most = meter.renew(most, places);
        length = meter.renew(length, places);
      }
      clear(0, length.length);
    }
    low = Integer.MAX_VALUE;
    end = 0;
    for (int at = from; at < to; at++) {
      int place = (int) ((sources[at] >> NODE_BITS) - origin);
      extend(counts, place, before, (int) (sources[at] & Layer.NODE_MASK));
    }
  }

  /** Follows the edges from one node that fit and are long enough, which are an interval. */
  private void extend(Counts counts, int place, Layer before, int node) {
    long leastCost = before.get(node, Layer.LEAST);
    long mostCost = before.get(node, Layer.MOST);
    long longest = before.get(node, Layer.LENGTH);
    int fitting = counts.mostFitting(leastCost);
    int first = Math.min(counts.peak, fitting) + 1;
    int last = first - 1;
    while (first > 0 && longest + counts.nets[first - 1] >= counts.neededLength) {
      first--;
    }
    while (last < fitting && longest + counts.nets[last + 1] >= counts.neededLength) {
      last++;
    }
    int advance = counts.centre == 0 ? 0 : 1;
    for (int k = first, at = place + advance * k; k <= last; k++, at += advance) {
      least[at] = Wide.min(least[at], leastCost + counts.leastCosts[k]);
      most[at] = Wide.max(most[at], mostCost + counts.mostCosts[k]);
      length[at] = Wide.max(length[at], longest + counts.nets[k]);
    }
    if (first <= last) {
      low = Math.min(low, place + advance * first);
      end = Math.max(end, place + advance * last + 1);
    }
    own.spend(8L + last - first);
  }

  private void addNodes(Counts counts, long origin, long residue, long sources) {
    if (low >= end) {
      return;
    }
    long needed = ((long) size + end - low) * STRIDE;
    if (needed > nodes.length) {
      synchronized (meter) {
        nodes = meter.grow(nodes, needed);
      }
    }
    for (int place = low; place < end; place++) {
      if (length[place] != CountGraph.NO_PATH
          && counts.isHopeful(least[place], most[place], length[place])) {
        int at = size++ * STRIDE;
        nodes[at + Layer.NOMINAL] = ((origin + place) * counts.centre + residue) & Long.MAX_VALUE;
        nodes[at + Layer.LEAST] = least[place];
        nodes[at + Layer.MOST] = most[place];
        nodes[at + Layer.LENGTH] = length[place];
        nodes[at + Layer.POSITION] = origin + place;
        nodes[at + Layer.SOURCES] = sources;
      }
    }
    clear(low, end);
    own.spend(6L * (end - low));
  }

  private void clear(int from, int to) {
    Arrays.fill(least, from, to, Price.LIMIT);
    Arrays.fill(most, from, to, 0);
    Arrays.fill(length, from, to, CountGraph.NO_PATH);
  }
}
