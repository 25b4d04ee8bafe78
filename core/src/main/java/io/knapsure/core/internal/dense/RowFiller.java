package io.knapsure.core.internal.dense;

import io.knapsure.core.internal.search.SweepLimits;
import io.knapsure.core.internal.search.WorkMeter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;

/**
 * Computes rows, and decides how threads share that work: a wide {@link Window} is one {@link
 * Wavefront} for all of them, and narrow ones go to a thread each. Used by one thread at a time.
 */
final class RowFiller {

  /** A window is narrow if it is shorter than a wave by this factor. */
  private static final int NARROW_PER_WAVE = 8;

  /** Updates that are worth a thread switch. */
  private static final long PARALLEL_CELLS = 1 << 17;

  /** The memory limit that justifies one more thread with narrow rows of its own. */
  private static final long BYTES_PER_HELPER = 32 << 20;

  final RowPool pool;
  private final WorkMeter meter;
  private final SweepLimits limits;
  private final int waveCells;
  private final List<RowFiller> helpers = new ArrayList<>();

  RowFiller(RowPool pool, int waveCells, WorkMeter meter) {
    this.pool = pool;
    this.waveCells = waveCells;
    this.meter = meter;
    this.limits = meter.limits();
  }

  /**
   * Returns the row before each of some bundles of a window, to be given back to the {@link #pool}.
   * The first of them is {@code base}.
   */
  Row[] fill(Row base, Window window, int[] bundles) {
    Row[] rows = new Row[bundles.length];
    rows[0] = base;
    for (int i = 1; i < rows.length; i++) {
      rows[i] = pool.take(window.firstAt(bundles[i - 1] + 1), window.end());
    }
    if (rows.length == 1) {
      return rows;
    }
    long count = (long) bundles[rows.length - 1] - bundles[0];
    long cells = count * window.meanWidth();
    meter.spend(count + cells / DenseTable.CELLS_PER_STEP);
    // Each thread needs half a narrow window to itself, or it would mostly wait.
    long room = 2L * NARROW_PER_WAVE * window.meanWidth() / waveCells;
    int threads = (int) Math.max(1, Math.min(room, limits.parallelism()));
    new Wavefront(window, rows, bundles, waveCells, limits).run(threads);
    return rows;
  }

  /** Runs a job for each window, side by side if all are narrow. */
  void forEach(List<Window> windows, ObjIntConsumer<RowFiller> job) {
    long cells = 0;
    boolean narrow = true;
    for (Window window : windows) {
      narrow &= window.width() <= waveCells / NARROW_PER_WAVE;
      cells += narrow ? (long) window.meanWidth() * (window.to() - window.from()) : 0;
    }
    long affordable = Math.min(windows.size(), limits.memoryLimit() / BYTES_PER_HELPER);
    int threads = (int) Math.min(affordable, limits.parallelism());
    if (!narrow || cells < PARALLEL_CELLS || threads <= 1) {
      for (int i = 0; i < windows.size(); i++) {
        job.accept(this, i);
      }
      return;
    }
    while (helpers.size() < threads) {
      WorkMeter own = new WorkMeter();
      own.attach(limits);
      helpers.add(new RowFiller(pool.sibling(own), waveCells, own));
    }
    long before = helpersSteps();
    AtomicInteger claimed = new AtomicInteger();
    limits.runAll(
        threads,
        thread -> {
          for (int i; (i = claimed.getAndIncrement()) < windows.size(); ) {
            job.accept(helpers.get(thread), i);
          }
        });
    // The steps are the same at any number of threads.
    meter.spend(helpersSteps() - before);
  }

  private long helpersSteps() {
    return helpers.stream().mapToLong(helper -> helper.meter.steps()).sum();
  }

  /** Runs jobs that need no rows and take so many steps each, side by side if that pays. */
  void forEach(int count, long steps, IntConsumer job) {
    meter.spend(count * steps);
    if (count * steps * DenseTable.CELLS_PER_STEP >= PARALLEL_CELLS) {
      limits.forEach(count, job);
    } else {
      for (int i = 0; i < count; i++) {
        job.accept(i);
      }
    }
  }

  /** Gives back the memory of other threads' rows. */
  void releaseHelpers() {
    helpers.forEach(helper -> helper.meter.releaseAll());
    helpers.clear();
  }
}
