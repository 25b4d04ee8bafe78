package io.knapsure.core.internal.clusters;

import io.knapsure.core.internal.search.MemoryRefused;
import io.knapsure.core.internal.search.WorkMeter;
import java.util.List;

/**
 * Fills a {@link Layer} from the one before it, in as many turns as that takes.
 *
 * <p>The nodes before are dealt into <em>parts</em> by the range of their residue. Each part goes
 * to a {@link ChainBuilder}, and a batch of those runs side by side. Parts and batches depend on
 * the layer and the steps alone, so the result is the same on any number of threads. The sort by
 * part is serial. Used by one thread at a time.
 */
final class LayerBuilder {

  /** The nodes in an average part, which take about a tenth of a millisecond. */
  private static final int PART = 1 << 9;

  /** A part is this many tolerances wide at least, since its borders cut chains in two. */
  private static final int LEAST_PART_WIDTH = 64;

  private static final int MOST_AT_ONCE = 128;

  /** Stands for the buffers of each further builder that are too small to be counted. */
  private static final int BUILDER_BYTES = 1 << 17;

  /** The builders take a sixteenth of the memory limit at most. */
  private static final int LIMIT_BYTES_PER_BUILDER = 16 * BUILDER_BYTES;

  /** The nodes whose part one thread finds at a time. */
  private static final int RANGE = 1 << 14;

  private static final int DEALING_STEPS = 2;

  private final WorkMeter meter;
  private final List<ChainBuilder> builders;
  private final Layer before;
  private final Layer layer;
  private final Counts counts;

  /** For each part, where its sources start; then their end. */
  private final int[] starts;

  private int done;
  private long steps;

  /** The nodes that room was asked for. The array may be longer, from an earlier question. */
  private long planned;

  /** Takes the builders of earlier layers, for their buffers. */
  LayerBuilder(
      Layer before, Layer layer, Counts counts, List<ChainBuilder> builders, WorkMeter meter) {
    this.meter = meter;
    this.builders = builders;
    this.before = before;
    this.layer = layer;
    this.counts = counts;
    layer.size = 0;
    layer.loose = counts.centre == 0;
    layer.sources = meter.renew(layer.sources, before.size);
    long room =
        layer.loose ? before.size : counts.centre / LEAST_PART_WIDTH / (counts.tolerance + 1);
    starts = new int[(int) Math.max(1, Math.min(before.size / PART, room)) + 1];
    deal();
  }

  /** A counting sort by part. In the loose cluster, every node is a chain of its own. */
  private void deal() {
    int parts = starts.length - 1;
    int[] partOf = meter.ints(before.size);
    meter.limits().forEach(before.size / RANGE + 1, range -> findParts(range * RANGE, partOf));
    for (int part : partOf) {
      starts[part]++;
    }
    for (int part = 1; part <= parts; part++) {
      starts[part] += starts[part - 1];
    }
    for (int node = before.size - 1; node >= 0; node--) {
      layer.sources[--starts[partOf[node]]] = node;
    }
    meter.release((long) partOf.length * Integer.BYTES);
    meter.spend((long) DEALING_STEPS * before.size);
  }

  private void findParts(int from, int[] partOf) {
    int parts = starts.length - 1;
    // Rounding only moves the borders between parts.
    double perCentre = 1.0 / (double) Math.max(1, counts.centre);
    for (int node = from; node < Math.min(before.size, from + RANGE); node++) {
      double turns = (double) before.get(node, Layer.NOMINAL) * perCentre;
      double share = layer.loose ? (double) node / before.size : turns - (double) (long) turns;
      partOf[node] = Math.min(parts - 1, (int) (share * parts));
    }
  }

  /** Goes on until the meter's steps pass {@code until}, and tells whether the layer is whole. */
  boolean carryOn(long until) {
    int parts = starts.length - 1;
    long most = Math.min(MOST_AT_ONCE, meter.memoryLimit() / LIMIT_BYTES_PER_BUILDER + 1);
    while (done < parts && meter.steps() <= until) {
      long perPart = done == 0 ? (long) PART * counts.size() : steps / done;
      long affordable = (until - meter.steps()) / (perPart + 1) + 1;
      runBatch((int) Math.min(affordable, Math.min(most, parts - done)));
    }
    return done == parts;
  }

  private void runBatch(int count) {
    while (builders.size() < count) {
      meter.reserve(builders.isEmpty() ? 0 : BUILDER_BYTES);
      builders.add(new ChainBuilder(meter));
    }
    meter
        .limits()
        .forEach(
            count,
            at ->
                builders
                    .get(at)
                    .build(before, layer, counts, starts[done + at], starts[done + at + 1]));
    long[] offsets = new long[count + 1];
    offsets[0] = layer.size;
    for (int at = 0; at < count; at++) {
      offsets[at + 1] = offsets[at] + builders.get(at).size();
      steps += builders.get(at).steps();
      meter.spend(builders.get(at).steps());
    }
    if (offsets[count] > Layer.NODE_MASK) {
      throw new MemoryRefused();
    }
    layer.size = (int) offsets[count];
    done += count;
    if (layer.size > planned) {
      // To grow seldom, it takes a little more than the parts so far predict, within reason.
      long predicted = (long) layer.size * (starts.length - 1) / done;
      planned = Math.min(8L * layer.size, predicted + (predicted - layer.size) / 8);
      layer.nodes = meter.grow(layer.nodes, Math.min(Layer.NODE_MASK, planned) * Layer.STRIDE);
    }
    meter.limits().forEach(count, at -> builders.get(at).copyTo(layer, (int) offsets[at]));
  }
}
