package io.knapsure.core.internal.search;

import io.knapsure.core.internal.items.SortedItems;
import java.util.Arrays;
import java.util.List;

/**
 * Questions on the same items that a {@link Search} works on: a single one, or all that are open.
 * Used by one thread at a time.
 */
public final class Group {

  private final SortedItems items;
  private final Outlook outlook;

  /** The first {@link #size} are open. */
  private final Question[] questions;

  private int size;

  /** Takes one or more unsolved questions that have plans. */
  public Group(List<Question> questions, Outlook outlook) {
    this.items = questions.get(0).knapsack().items();
    this.questions = questions.toArray(new Question[0]);
    this.size = questions.size();
    this.outlook = outlook;
  }

  /** Takes one such question. */
  public Group(Question question) {
    this.items = question.knapsack().items();
    this.questions = new Question[] {question};
    this.size = 1;
    this.outlook = Outlook.NONE;
  }

  public SortedItems items() {
    return items;
  }

  /** The questions that were unsolved at the last {@link #dropSolved}. */
  public List<Question> open() {
    return Arrays.asList(Arrays.copyOf(questions, size));
  }

  public Question first() {
    return questions[0];
  }

  /** The open questions, and those that the sweep will ask afterwards. */
  public int expected() {
    return size + outlook.count();
  }

  /** Takes the solved questions out of the group, and returns true if none is left. */
  public boolean dropSolved() {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (!questions[i].isSolved()) {
        questions[kept++] = questions[i];
      }
    }
    size = kept;
    return size == 0;
  }

  /** Ends a search's turn; see {@link Question#credit}. */
  public void credit(int search, long steps, long bytes) {
    for (int i = 0; i < size; i++) {
      questions[i].credit(search, steps, bytes, size);
    }
  }

  /** The region that holds the answers to the {@link #expected} questions. */
  public Scope scope() {
    long leastValue = Long.MAX_VALUE;
    long mostWeight = outlook.count() == 0 ? 0 : outlook.mostWeight();
    for (Question question : open()) {
      boolean lightest = question.knapsack().isDropping();
      leastValue = Math.min(leastValue, lightest ? question.target() : question.best());
      mostWeight = Math.max(mostWeight, lightest ? question.plan().weight() : question.capacity());
    }
    return new Scope(leastValue, mostWeight);
  }
}
