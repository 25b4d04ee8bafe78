package io.knapsure.core.internal.schedule;

import io.knapsure.core.internal.search.Question;

/**
 * The searches that have been winning in a sweep. Its questions are much alike, so those searches
 * get most of the steps on the next ones. A search <em>wins</em> a question by finding its plan or
 * proving its bound, and its <em>rate</em> is all its steps over its wins. Threads may read this at
 * once; it changes between waves.
 */
final class Favourites {

  private final boolean learning;

  // For each of a question's own searches.
  private final int[] wins = new int[Policy.OWN_COUNT];
  private final long[] spent = new long[Policy.OWN_COUNT];

  private int solved;

  // Sets of searches.
  private int winners;
  private int favourites;

  /** The best rate of a search that finds plans, or 0 before one has won. */
  private long bestRate;

  Favourites(boolean learning) {
    this.learning = learning;
  }

  /** Notes a question after a turn of its own searches. */
  void note(QuestionRun run) {
    for (int search = 0; search < spent.length; search++) {
      spent[search] += run.newSteps[search];
      run.newSteps[search] = 0;
    }
    Question question = run.question;
    if (question.isSolved()) {
      solved++;
      // NO_SEARCH shifts to the top bit, which is no search's.
      int won = (1 << question.finder() | 1 << question.prover()) & Policy.OWN;
      winners |= won;
      for (; won != 0; won &= won - 1) {
        wins[Integer.numberOfTrailingZeros(won)]++;
      }
    }
  }

  /** Picks the favourites anew, between waves. */
  void update() {
    if (!learning) {
      return;
    }
    bestRate = 0;
    for (int left = winners & ~Policy.BOUNDS; left != 0; left &= left - 1) {
      bestRate = bestRate == 0 ? rate(left) : Math.min(bestRate, rate(left));
    }
    favourites = 0;
    for (int left = winners; left != 0; left &= left - 1) {
      boolean good = bestRate == 0 || rate(left) <= Policy.NEAR_BEST * bestRate;
      favourites |= good ? Integer.lowestOneBit(left) : 0;
    }
  }

  /** That of the first search in a set. */
  private long rate(int searches) {
    int search = Integer.numberOfTrailingZeros(searches);
    return spent[search] / wins[search] + 1;
  }

  /** The favourites for a question. One lucky win should not overrule the first guess. */
  int of(QuestionRun run) {
    boolean learnt = bestRate > 0 && solved >= Policy.ENOUGH_WINS;
    return learnt ? favourites : favourites | FirstGuess.of(run);
  }

  /** The steps that the favourites have to themselves. */
  long headStart() {
    return bestRate == 0 ? Policy.FIRST_HEAD_START : Policy.HEAD_START * bestRate;
  }
}
