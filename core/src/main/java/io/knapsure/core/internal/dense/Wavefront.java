package io.knapsure.core.internal.dense;

import io.knapsure.core.internal.search.SweepLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Applies a run of bundles to a row, as a pipeline without barriers.
 *
 * <p>A row is updated in place from the top down, and a bundle only needs the one before it to be
 * ahead by its own shift. So some bundles go down the row together as a <em>wave</em>, one strip of
 * cells at a time, and the row passes through the cache once for all of them. In the same way each
 * wave follows the one before it, on another thread. After a checkpoint, the next bundle writes
 * into a new row, and the old one stays as it is.
 *
 * <p>Threads claim the waves in order, so a thread only ever waits for a wave that a running thread
 * has claimed, and one thread alone never waits. The serial work is planning the waves, and the
 * time that the pipeline takes to fill: up to half a wave. Waves get shorter with more threads,
 * down to one bundle, so at most the row's length over the mean shift can be busy. One thread calls
 * {@link #run}, once.
 */
final class Wavefront {

  /**
   * The cells between a wave's first bundle and its last, which stay in the caches. Shorter waves
   * hand the row from core to core more often.
   */
  static final int WAVE_BYTES = 1 << 21;

  /** The strip that a bundle writes and the one that it reads stay in the first-level cache. */
  private static final int STRIPS_PER_WAVE = 128;

  /** One strip of them all takes under a millisecond, even without vector instructions. */
  private static final int MOST_BUNDLES = 256;

  /** So many waves for each thread make the filling of the pipeline a small share. */
  private static final int WAVES_PER_THREAD = 4;

  /** Reporting more often would keep a cache line moving between cores. */
  private static final int STRIPS_PER_REPORT = 8;

  private static final int SPINS_BEFORE_YIELDING = 1 << 10;

  private final TableBundles bundles;
  private final Window window;
  private final Row[] rows;
  private final int[] starts;
  private final int waveCells;
  private final int stripCells;
  private final SweepLimits limits;

  /** Set when a thread has ended with an exception, so that none waits for its wave. */
  private volatile boolean abandoned;

  /**
   * Running fills each {@code rows[i]} with the row before bundle {@code starts[i]}; the first is
   * given.
   */
  Wavefront(Window window, Row[] rows, int[] starts, int waveCells, SweepLimits limits) {
    this.bundles = window.bundles();
    this.window = window;
    this.rows = rows;
    this.starts = starts;
    this.waveCells = waveCells;
    this.stripCells = Math.max(1, waveCells / STRIPS_PER_WAVE);
    this.limits = limits;
  }

  void run(int threads) {
    List<Runnable> tasks = plan(countWaves(threads));
    AtomicInteger claimed = new AtomicInteger();
    limits.runAll(
        threads,
        thread -> {
          try {
            for (int task; !abandoned && (task = claimed.getAndIncrement()) < tasks.size(); ) {
              tasks.get(task).run();
            }
          } catch (RuntimeException | Error fault) {
            abandoned = true;
            throw fault;
          }
        });
  }

  private int countWaves(int threads) {
    int count = starts[rows.length - 1] - starts[0];
    long shift = bundles.shift(starts[0], starts[0] + count);
    long waves = Math.max(shift / waveCells, count / MOST_BUNDLES) + 1;
    if (threads > 1) {
      // The waves of all threads must find room on the row, with as much again between them.
      long each = Math.max(WAVES_PER_THREAD, 2 * shift / window.meanWidth());
      waves = threads * Math.max(each, (waves - 1) / threads + 1);
    }
    return (int) Math.min(count, waves);
  }

  /** A wave cannot overtake another, so all get the same number of bundles. */
  private List<Runnable> plan(int waves) {
    long count = (long) starts[rows.length - 1] - starts[0];
    List<Runnable> tasks = new ArrayList<>();
    Wave last = null;
    for (int wave = 0, made = 0, part = 0; wave < waves; wave++) {
      int from = starts[0] + (int) (count * wave / waves);
      int to = starts[0] + (int) (count * (wave + 1) / waves);
      // Rows are made a wave early. A wave that had to make its own would hold up all that follow.
      for (long soon = 2L * to - from;
          made < rows.length && (made == 0 || starts[made - 1] < soon);
          made++) {
        tasks.add(rows[made]::allocate);
      }
      while (starts[part + 1] <= from) {
        part++;
      }
      last = new Wave(last, part, from, to);
      tasks.add(last);
    }
    return tasks;
  }

  /** The bundles from {@code from} up to {@code to}. */
  private final class Wave implements Runnable {
    private final @Nullable Wave ahead;

    /** The last checkpoint at or before the first bundle. */
    private final int firstPart;

    private final int from;
    private final int to;

    /**
     * The wave has written the cells from this one up, and will not read them again. Writing this
     * publishes them to the next wave.
     */
    private volatile long finished = Long.MAX_VALUE;

    Wave(@Nullable Wave ahead, int firstPart, int from, int to) {
      this.ahead = ahead;
      this.firstPart = firstPart;
      this.from = from;
      this.to = to;
    }

    @Override
    public void run() {
      // This waits for a thread that is still making one of the rows.
      for (int row = firstPart; row == firstPart || starts[row - 1] < to; row++) {
        rows[row].allocate();
      }
      // The front is the first bundle's. It goes on until the last bundle has reached its end.
      long lag = bundles.shift(from + 1, to);
      long bottom = window.firstAt(to) - lag;
      long stretch = (long) stripCells * Math.max(1, STRIPS_PER_REPORT / (to - from));
      for (long front = window.end(); front > bottom; ) {
        limits.check();
        long next = Math.max(bottom, front - stretch);
        if (ahead != null && !ahead.reaches(next - bundles.shift(from))) {
          return;
        }
        for (; front > next; front -= stripCells) {
          applyStrips(front);
        }
        finished = front + lag;
      }
      finished = Long.MIN_VALUE;
    }

    /** Waits until the cells from one up are finished; false if they never will be. */
    @SuppressWarnings("ThreadPriorityCheck") // Only a hint. A parked thread would wake too late.
    private boolean reaches(long cell) {
      for (int spins = 0; finished > cell && !abandoned; ) {
        if (spins < SPINS_BEFORE_YIELDING) {
          spins++;
          Thread.onSpinWait();
        } else {
          Thread.yield();
        }
      }
      return !abandoned;
    }

    /** Each bundle's strip lies above the last one's by its shift, so it reads what that wrote. */
    private void applyStrips(long front) {
      Row source = rows[starts[firstPart] == from ? firstPart : firstPart + 1];
      for (int bundle = from, part = firstPart; bundle < to; bundle++) {
        part += bundle == starts[part + 1] ? 1 : 0;
        long top = front + bundles.shift(from + 1, bundle + 1);
        long start = Math.max(window.firstAt(bundle + 1), top - stripCells);
        long stop = Math.min(window.end(), top);
        if (start < stop) {
          bundles.apply(bundle, source, rows[part + 1], (int) start, (int) stop);
        }
        source = rows[part + 1];
      }
    }
  }
}
