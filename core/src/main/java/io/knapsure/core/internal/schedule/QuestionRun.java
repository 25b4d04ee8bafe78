package io.knapsure.core.internal.schedule;

import io.knapsure.core.internal.search.Group;
import io.knapsure.core.internal.search.Question;
import org.jspecify.annotations.Nullable;

/**
 * One question through the rounds, with what its own searches have built or given up. Its course
 * depends on the question, the allowances and the favourites, never on the thread that runs it.
 * Used by one thread at a time.
 */
final class QuestionRun {

  final Question question;

  /** The steps of all turns so far. */
  long steps;

  /** Those that {@link Favourites} has yet to take over, by the number of the search. */
  final long[] newSteps = new long[Policy.OWN_COUNT];

  /** The searches that may still help, and those worth another try with more memory. */
  int allowed;

  int crowdedOut;

  /** The searches of the last turn, if they carry on in the next. */
  private @Nullable Portfolio kept;

  private final Group group;

  QuestionRun(Question question, int allowed) {
    this.question = question;
    this.group = new Group(question);
    this.allowed = allowed;
  }

  /**
   * Gives turns to the question's searches that are due up to a horizon.
   *
   * @param spare searches to use if none were kept
   * @param quota the memory that may be kept for the next turn
   * @return whether {@code spare} was kept, so that the caller needs other searches
   */
  boolean run(Portfolio spare, long horizon, Favourites favourites, long quota) {
    if (question.isSolved()) {
      return false;
    }
    Portfolio portfolio = kept != null ? kept : spare;
    if (kept == null) {
      spare.begin(group, allowed);
    } else {
      kept.reconsider(group);
    }
    portfolio.favour(favourites.of(this), favourites.headStart());
    steps += portfolio.run(group, horizon, newSteps);
    allowed = portfolio.open();
    crowdedOut |= portfolio.crowdedOut();
    if (steps >= Policy.WORTH_KEEPING
        && canGoOn()
        && bytesToKeep(portfolio) <= quota
        && (kept != null || spare.setAside())) {
      kept = portfolio;
      return portfolio == spare;
    }
    // Dropped, so that they do not count against the next question's quota.
    spare.shrink(Policy.GROWING);
    release();
    return false;
  }

  /**
   * The other searches' buffers may come from earlier questions, and so depend on the thread. They
   * are estimated from the steps.
   */
  private long bytesToKeep(Portfolio portfolio) {
    long steady = Math.min(Policy.MOST_STEADY_BYTES, Policy.BYTES_PER_STEP * steps);
    return portfolio.heldBytes(Policy.GROWING) + steady + Portfolio.SMALL_BUFFERS;
  }

  /** Whether it is unsolved, and some search of its own can go on. */
  boolean canGoOn() {
    return !question.isSolved() && allowed != 0;
  }

  /** Drops the searches that were kept, if any. */
  void release() {
    if (kept != null) {
      kept.detach();
      kept = null;
    }
  }
}
