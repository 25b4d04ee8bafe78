package io.knapsure.core.internal.clusters;

/**
 * The nodes that paths reach after they have chosen a count for each of the first clusters. A
 * path's <em>nominal</em> cost takes every copy to cost the centre of its cluster, and paths whose
 * nominal costs are about equal meet in one node. A path's length is its net profit at the break
 * price.
 *
 * <p>Taking k copies adds k centres. So only nodes whose nominal costs are about equal modulo the
 * centre can lead to the same node. Those make a <em>chain</em>, on which a node has a position,
 * and taking k copies advances it by k. With a centre of 100, nominal costs of 230, 431 and 529 are
 * at positions 2, 4 and 5 of a chain with residue 30; two more copies for the first and none for
 * the second both lead to position 4. A layer is thus built chain by chain, without storing edges.
 * Any joining is valid, since a node keeps the true range of costs and the greatest length of its
 * paths. Threads may read it at once.
 */
final class Layer {

  /** A node's number fits in so many bits. */
  static final int NODE_BITS = 23;

  static final long NODE_MASK = (1L << NODE_BITS) - 1;

  // A node has a nominal cost, the least and the most that a path to it can really cost, the length
  // of the longest one, its position, and the range of its chain's sources.
  static final int STRIDE = 6;
  static final int NOMINAL = 0;
  static final int LEAST = 1;
  static final int MOST = 2;
  static final int LENGTH = 3;
  static final int POSITION = 4;
  static final int SOURCES = 5;

  /** A new layer is that of the empty path. */
  long[] nodes = new long[STRIDE];

  int size = 1;

  /** The nodes of the layer before, chain by chain: a position, and the node in the low bits. */
  long[] sources = {};

  /** Whether this is the loose cluster's, where a copy does not advance a position. */
  boolean loose;

  long get(int node, int field) {
    return nodes[node * STRIDE + field];
  }

  /** Receives the edges into a node. */
  interface Edges {
    void add(int from, int copies);
  }

  /** Reports every edge into a node, by rising count; some may be of no use. Returns the steps. */
  long edgesInto(int node, int mostCopies, Edges edges) {
    long range = get(node, SOURCES);
    for (int at = (int) range - 1; at >= range >> Integer.SIZE; at--) {
      long distance = get(node, POSITION) - (sources[at] >> NODE_BITS);
      long last = loose ? mostCopies : Math.min(distance, mostCopies);
      for (long copies = Math.max(0, distance); copies <= last; copies++) {
        edges.add((int) (sources[at] & NODE_MASK), (int) copies);
      }
    }
    return ((int) range - (range >> Integer.SIZE)) * (loose ? mostCopies + 1 : 1);
  }
}
