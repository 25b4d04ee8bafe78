package io.knapsure.core.internal.clusters;

import io.knapsure.core.internal.items.Price;
import io.knapsure.core.internal.search.MemoryRefused;
import io.knapsure.core.internal.search.WorkMeter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A layered graph whose paths are the ways to choose how many {@link FreeCopies} to take from each
 * cluster: a relaxed decision diagram. An edge takes k copies of its layer's cluster, and paths
 * meet in a node if they cost about the same (see {@link Layer}). The nodes of the last layer, the
 * <em>ends</em>, thus sort all plans into classes of nearly one cost.
 *
 * <p>At a {@link Price}, an edge is as long as the net profit of its cluster's best k copies. The
 * longest path to an end gives a Lagrangian bound on that end's plans. It holds however paths were
 * joined, since lengths are exact; but it is tight because each end may have its own price. Finding
 * longest paths costs a step for each edge. Not thread-safe.
 */
final class CountGraph {

  /** The length where there is no path; far below any sum of lengths. */
  static final long NO_PATH = Long.MIN_VALUE / 2;

  // An edge packs its two nodes and its count.
  private static final int NODE_BITS = Layer.NODE_BITS;
  private static final int COUNT_BITS = 16;
  private static final int NODE_MASK = (1 << NODE_BITS) - 1;

  private final WorkMeter meter;
  private final List<Layer> layers = new ArrayList<>();
  private final List<ChainBuilder> chains = new ArrayList<>();

  // While the graph is built: the clusters that have their layer, and the work on the next.
  private int built;
  private @Nullable LayerBuilder builder;

  /**
   * From the last cluster to the first, and within one by the node they lead to and then the count.
   */
  private long[] edges = {};

  /**
   * By cluster. As clusters are stored last first, its edges begin at the end of the next one's.
   */
  private int[] endOfEdges = {};

  // The ends have the first numbers, and the start has the last.
  private int nodes;
  private int size;

  /** By node: the length of the longest path from the start, or to an end, and the edge into it. */
  private long[] lengths = {};

  private long[] via = {};

  /**
   * While edges are listed: for each node of the layer that they come from, its number here, or -1.
   */
  private long[] numbers = {};

  CountGraph(WorkMeter meter) {
    this.meter = meter;
    layers.add(new Layer());
  }

  /** Starts on the graph of the plans whose free copies may be worth an aim. */
  void begin(FreeCopies free) {
    free.rank(free.breakPrice(), meter);
    built = 0;
    builder = null;
  }

  /** Builds on until the meter's steps pass {@code until}, and tells whether the graph is whole. */
  boolean carryOn(FreeCopies free, long aim, long until) {
    Price price = free.breakPrice();
    for (; built < free.clusters.count(); built++) {
      if (layers.size() == built + 1) {
        layers.add(new Layer());
      }
      if (builder == null) {
        Counts counts = new Counts(free, built, price, aim, meter);
        builder = new LayerBuilder(layers.get(built), layers.get(built + 1), counts, chains, meter);
      }
      if (!builder.carryOn(until)) {
        return false;
      }
      builder = null;
    }
    listEdges(free, price, aim);
    return true;
  }

  /** Drops the layers, and the builders, whose scratch a stop may have left dirty. */
  void release() {
    builder = null;
    chains.clear();
    layers.subList(1, layers.size()).clear();
  }

  /**
   * Goes back from the ends and lists the edges that lie on a path long enough for the aim, which
   * are few. Meanwhile a node has in {@link #via} its number in its layer, and in {@link #lengths}
   * the length that a path to it needs.
   */
  private void listEdges(FreeCopies free, Price price, long aim) {
    endOfEdges = new int[free.clusters.count() + 1];
    Layer last = layers.get(clusters());
    nodes = 0;
    size = 0;
    for (int end = 0; end < last.size; end++) {
      addNode(end, price.net(aim, Math.min(free.capacity, last.get(end, Layer.MOST))));
    }
    for (int cluster = clusters() - 1, first = 0; cluster >= 0; cluster--) {
      Layer behind = layers.get(cluster);
      long[] nets = free.nets(cluster, price);
      numbers = meter.renew(numbers, behind.size);
      Arrays.fill(numbers, 0, behind.size, -1);
      for (int stop = nodes; first < stop; first++) {
        int to = first;
        long steps =
            layers
                .get(cluster + 1)
                .edgesInto(
                    (int) via[to],
                    nets.length - 1,
                    (from, copies) -> {
                      if (behind.get(from, Layer.LENGTH) + nets[copies] >= lengths[to]) {
                        addEdge(from, to, copies, lengths[to] - nets[copies]);
                      }
                    });
        meter.spend(steps);
      }
      endOfEdges[cluster] = size;
    }
  }

  private void addEdge(int inLayer, int to, int copies, long needed) {
    if (numbers[inLayer] < 0) {
      numbers[inLayer] = nodes;
      addNode(inLayer, needed);
    }
    int from = (int) numbers[inLayer];
    lengths[from] = Math.min(lengths[from], needed);
    edges = meter.grow(edges, size + 1L);
    edges[size++] = ((long) from << NODE_BITS | to) << COUNT_BITS | copies;
  }

  private void addNode(int inLayer, long needed) {
    if (nodes == NODE_MASK) {
      throw new MemoryRefused();
    }
    via = meter.grow(via, nodes + 1L);
    lengths = meter.grow(lengths, nodes + 1L);
    via[nodes] = inLayer;
    lengths[nodes++] = needed;
  }

  /** Drops the edges that lead to none of these ends. */
  void keepPathsTo(List<End> kept) {
    // Here `via` marks the nodes that lead to one of them.
    Arrays.fill(via, 0, nodes, 0);
    kept.forEach(end -> via[end.node] = 1);
    meter.spend(size);
    size = 0;
    for (int cluster = clusters() - 1, edge = 0; cluster >= 0; cluster--) {
      for (; edge < endOfEdges[cluster]; edge++) {
        via[from(edge)] |= via[to(edge)];
        edges[size] = edges[edge];
        size += (int) via[to(size)];
      }
      endOfEdges[cluster] = size;
    }
  }

  /**
   * Finds the longest path from the start to every node. The copies must be ranked at the price.
   */
  void measureFromStart(FreeCopies free, Price price) {
    Arrays.fill(lengths, 0, nodes, NO_PATH);
    lengths[start()] = 0;
    for (int cluster = 0; cluster < clusters(); cluster++) {
      long[] nets = free.nets(cluster, price);
      for (int edge = firstEdge(cluster); edge < endOfEdges[cluster]; edge++) {
        long length = lengths[from(edge)] + nets[count(edge)];
        if (length > lengths[to(edge)]) {
          lengths[to(edge)] = length;
          via[to(edge)] = edge;
        }
      }
      meter.spend(endOfEdges[cluster] - firstEdge(cluster));
    }
    meter.spend(nodes / 16);
  }

  /** Finds the longest path from every node to one end, in the same way. */
  void measureTo(int end, FreeCopies free, Price price) {
    Arrays.fill(lengths, 0, nodes, NO_PATH);
    lengths[end] = 0;
    for (int cluster = clusters() - 1; cluster >= 0; cluster--) {
      long[] nets = free.nets(cluster, price);
      for (int edge = firstEdge(cluster); edge < endOfEdges[cluster]; edge++) {
        long after = lengths[to(edge)];
        if (after != NO_PATH) {
          lengths[from(edge)] = Math.max(lengths[from(edge)], after + nets[count(edge)]);
        }
      }
      meter.spend(endOfEdges[cluster] - firstEdge(cluster));
    }
    meter.spend(nodes / 16);
  }

  /** What the latest measuring found for a node. */
  long length(int node) {
    return lengths[node];
  }

  /** The counts on the longest path from the start to an end, by cluster. */
  int[] countsTo(int end) {
    int[] counts = new int[clusters()];
    for (int cluster = clusters() - 1, node = end; cluster >= 0; cluster--) {
      counts[cluster] = count((int) via[node]);
      node = from((int) via[node]);
    }
    return counts;
  }

  /** The ends that a path leads to. */
  int[] ends() {
    return IntStream.range(0, endOfEdges[clusters() - 1])
        .filter(edge -> edge == 0 || to(edge) != to(edge - 1))
        .map(this::to)
        .toArray();
  }

  /** Requires an end that a path leads to. */
  int start() {
    return nodes - 1;
  }

  private int clusters() {
    return endOfEdges.length - 1;
  }

  /** The number of edges. */
  int size() {
    return size;
  }

  int firstEdge(int cluster) {
    return endOfEdges[cluster + 1];
  }

  int endOfEdges(int cluster) {
    return endOfEdges[cluster];
  }

  int from(int edge) {
    return (int) (edges[edge] >> (NODE_BITS + COUNT_BITS));
  }

  int to(int edge) {
    return (int) (edges[edge] >> COUNT_BITS) & NODE_MASK;
  }

  int count(int edge) {
    return (int) edges[edge] & FreeCopies.MOST_COPIES;
  }
}
