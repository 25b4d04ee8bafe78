package io.knapsure.core.internal.schedule;

import io.knapsure.core.internal.dense.CellPool;
import io.knapsure.core.internal.search.SweepLimits;
import java.util.ArrayDeque;

/**
 * The searches of one solver, of which one set of each kind is kept from sweep to sweep for its
 * small buffers. They remember no results. The threads of a sweep may take and give back at once.
 */
public final class SearchPool {

  private final CellPool cells = new CellPool();
  private final ArrayDeque<Portfolio> idle = new ArrayDeque<>(2);

  /** The searches for all questions together. */
  final Portfolio shared = new Portfolio(cells);

  /** The searches for one question that the solving thread uses. */
  Portfolio own = new Portfolio(cells);

  /** More searches for one question, for another thread or in place of some that were kept. */
  synchronized Portfolio take(SweepLimits limits) {
    Portfolio portfolio = idle.isEmpty() ? new Portfolio(cells) : idle.pop();
    portfolio.attach(limits);
    return portfolio;
  }

  synchronized void giveBack(Portfolio portfolio) {
    idle.push(portfolio);
  }

  /** Forgets what the searches have built, and stays with the sweep. */
  public void reset(SweepLimits limits) {
    detach();
    attach(limits);
  }

  /** Joins a sweep. */
  public void attach(SweepLimits limits) {
    shared.attach(limits);
    own.attach(limits);
  }

  /** Lets go of a sweep's items and of all large buffers. */
  public void detach() {
    shared.detach();
    own.detach();
    if (!idle.isEmpty()) {
      idle.clear();
      cells.trim();
    }
  }
}
