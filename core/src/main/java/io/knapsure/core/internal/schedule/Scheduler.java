package io.knapsure.core.internal.schedule;

import io.knapsure.core.Engine;
import io.knapsure.core.Limit;
import io.knapsure.core.internal.greedy.Greedy;
import io.knapsure.core.internal.items.Changes;
import io.knapsure.core.internal.items.SortedItems;
import io.knapsure.core.internal.reduction.Reduction;
import io.knapsure.core.internal.search.BreakPlan;
import io.knapsure.core.internal.search.Group;
import io.knapsure.core.internal.search.Outlook;
import io.knapsure.core.internal.search.Question;
import io.knapsure.core.internal.search.Search;
import io.knapsure.core.internal.search.Stop;
import io.knapsure.core.internal.search.SweepLimits;
import io.knapsure.core.internal.search.WorkMeter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Solves the questions of one sweep, of either kind and in any mix. Whatever happens, each ends
 * with a plan and a proven bound.
 *
 * <p>A question that the greedy's plan does not settle is restated on the reduced items and goes
 * into <em>rounds</em>. In a round every open question runs its own searches up to an allowance of
 * steps, which grows from round to round, so a hard question cannot use up the time of easy ones. A
 * round goes in <em>waves</em> of 1, 1, 2, 4, ... questions. Between waves, the steps so far give a
 * forecast for the rest, and a search for all questions runs if it is due within that; the winners
 * so far become the favourites. The questions of one wave run side by side.
 *
 * <p>Waves and allowances never depend on the clock or on the number of threads, so neither do the
 * plans, unless memory is refused. {@link Policy} has the numbers. Called from the solving thread
 * only.
 */
public final class Scheduler {

  /**
   * What the greedy costs, with a scan that jumps over blocks; other chores for a question cost
   * alike.
   */
  private static final int GREEDY_STEPS = 20;

  private static final int ITEMS_PER_GREEDY_STEP = 64;

  private final SortedItems items;
  private final SweepLimits limits;
  private final SearchPool pool;
  private final WorkMeter meter = new WorkMeter();
  private final Greedy greedy = new Greedy();
  private final Changes changes = new Changes();
  private final Favourites favourites;
  private final int allowed;
  private @Nullable Reduction reduction;

  /**
   * The steps that the last call's questions took each, which is the first forecast for the next.
   */
  private long usualSteps = Policy.USUAL_STEPS;

  /** Takes a pool that is attached to the sweep and has not worked on other items. */
  public Scheduler(SortedItems items, Engine engine, SweepLimits limits, SearchPool pool) {
    this.items = items;
    this.limits = limits;
    this.pool = pool;
    int searches = Policy.allowedBy(engine);
    boolean learning = true;
    if (limits.host() instanceof Ablation ablation) {
      for (Policy off : ablation.disabled()) {
        searches &= ~off.bit();
      }
      learning = ablation.learning();
    }
    this.allowed = searches;
    this.favourites = new Favourites(learning);
    meter.attach(limits);
  }

  /** Works on questions that have no plan yet, until they are solved or a limit is met. */
  public void solve(List<Question> questions, Outlook outlook) {
    limits.holdBackTime(outlook.count() > 0 ? Policy.TIME_FOR_GOALS : 0);
    Limit limit;
    try {
      limit = solveReduced(offerGreedy(questions), outlook);
    } catch (Stop stop) {
      limit = stop.limit();
      // A search that was stopped may have been in the middle of a step.
      pool.reset(limits);
      questions.forEach(this::offerBreakPlan);
    }
    for (Question question : questions) {
      question.stop(limit);
    }
  }

  /** Returns the questions that the greedy's plan does not settle. */
  private List<Question> offerGreedy(List<Question> questions) {
    List<Question> open = new ArrayList<>(questions.size());
    for (Question question : questions) {
      question.offerGreedy(greedy, changes);
      meter.spend(GREEDY_STEPS + items.size() / ITEMS_PER_GREEDY_STEP);
      if (!question.isSolved()) {
        open.add(question);
      }
    }
    return open;
  }

  /** Makes sure of a plan in constant time. */
  private void offerBreakPlan(Question question) {
    changes.clear();
    if (question.breakItem() < items.size()) {
      changes.add(question.breakItem(), BreakPlan.of(question).taken());
    }
    question.offer(changes.over(question.knapsack(), question.breakItem()));
  }

  private Limit solveReduced(List<Question> open, Outlook outlook) {
    if (open.isEmpty()) {
      return Limit.NONE;
    }
    if (reduction == null) {
      reduction = new Reduction(items);
    }
    if (reduction.items() == items) {
      return solveInRounds(open, outlook);
    }
    List<Question> restated = new ArrayList<>(open.size());
    for (Question question : open) {
      restated.add(question.restated(reduction.items()));
      meter.spend(GREEDY_STEPS);
    }
    try {
      List<Question> left = offerGreedy(restated);
      return left.isEmpty() ? Limit.NONE : solveInRounds(left, reduction.reduce(outlook));
    } finally {
      for (int i = 0; i < open.size() && restated.get(i).best() >= 0; i++) {
        open.get(i).adopt(restated.get(i), reduction.restore(restated.get(i).plan()));
      }
    }
  }

  private Limit solveInRounds(List<Question> questions, Outlook outlook) {
    Group group = new Group(questions, outlook);
    // One question has a band of its own.
    int unfit = questions.size() > 1 ? 0 : Policy.SHARED_BAND.bit();
    pool.shared.begin(group, allowed & Policy.SHARED & ~unfit);
    if (runShared(group)) {
      return Limit.NONE;
    }
    List<QuestionRun> runs = new ArrayList<>(questions.size());
    for (Question question : questions) {
      runs.add(new QuestionRun(question, allowed & Policy.OWN));
      meter.spend(GREEDY_STEPS);
    }
    try {
      List<QuestionRun> goingOn = goingOn(runs);
      // A search that is due after the last allowance would need more memory than there is.
      for (long allowance = Policy.FIRST_ALLOWANCE;
          !goingOn.isEmpty() && allowance <= Portfolio.MOST_STEPS;
          allowance *= Policy.GROWTH) {
        if (runRound(group, goingOn, allowance)) {
          return Limit.NONE;
        }
        limits.host().progress(group.open().stream().mapToDouble(Question::gap).max().orElse(0));
        goingOn = goingOn(goingOn);
      }
      return runWithAllMemory(group, runs) ? Limit.NONE : Limit.MEMORY;
    } finally {
      for (QuestionRun run : runs) {
        run.release();
      }
    }
  }

  /** Frees what the others hold, since a search for all questions may have solved them. */
  private static List<QuestionRun> goingOn(List<QuestionRun> runs) {
    List<QuestionRun> goingOn = new ArrayList<>(runs.size());
    for (QuestionRun run : runs) {
      if (run.canGoOn()) {
        goingOn.add(run);
      } else {
        run.release();
      }
    }
    return goingOn;
  }

  /**
   * Tells whether the whole group is solved. A question's horizon, the latest due time that still
   * gets a turn, is the allowance, or less if a table for all is near.
   */
  private boolean runRound(Group group, List<QuestionRun> runs, long allowance) {
    // The steps that the questions so far need in all; the first forecast counts as one question's.
    long needed = usualSteps;
    for (int done = 0; done < runs.size(); ) {
      long count = group.expected();
      long tableShare = Math.min(pool.shared.due(Policy.TABLES) / count, Portfolio.MOST_STEPS);
      long horizon = Math.min(allowance, Policy.TABLE_SHARES * tableShare + Policy.USUAL_STEPS);
      int size = horizon > Policy.MOST_STEPS_IN_WAVES ? runs.size() : Math.max(1, done);
      List<QuestionRun> wave = runs.subList(done, Math.min(runs.size(), done + size));
      runWave(wave, horizon, limits.memoryLimit() / 2 / runs.size());
      for (QuestionRun run : wave) {
        // A question that is still open is taken to need as much again.
        boolean solved = run.question.isSolved();
        needed += solved ? run.steps : 2 * Math.max(run.steps, horizon);
        needed = Math.min(needed, Portfolio.MOST_STEPS);
        favourites.note(run);
      }
      favourites.update();
      done += wave.size();
      usualSteps = needed / (done + 1);
      if (group.dropSolved() || runShared(group)) {
        return true;
      }
    }
    return false;
  }

  /** Runs the searches for all questions that are due within the forecast; true if none is left. */
  private boolean runShared(Group group) {
    long count = group.expected();
    pool.shared.reconsider(group);
    pool.shared.run(group, Math.min(usualSteps, Portfolio.MOST_STEPS / count) * count, null);
    return group.dropSolved();
  }

  private void runWave(List<QuestionRun> wave, long horizon, long quota) {
    int threads = 1;
    if (wave.size() > 1 && Math.min(usualSteps, horizon) >= Policy.PARALLEL_STEPS / wave.size()) {
      // If memory allows only one question at a time, its long lists use the threads instead.
      long affordable = limits.memoryLimit() / Policy.BYTES_PER_STEP / horizon;
      threads = (int) Math.min(affordable, Math.min(wave.size(), limits.parallelism()));
    }
    if (threads <= 1) {
      for (QuestionRun run : wave) {
        if (run.run(pool.own, horizon, favourites, quota)) {
          pool.own = pool.take(limits);
        }
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    limits.runAll(
        threads,
        thread -> {
          Portfolio spare = pool.take(limits);
          for (int i; (i = next.getAndIncrement()) < wave.size(); ) {
            if (wave.get(i).run(spare, horizon, favourites, quota)) {
              spare = pool.take(limits);
            }
          }
          spare.shrink(~0);
          pool.giveBack(spare);
        });
  }

  /**
   * Once no question's own search can go on, the shared ones get unlimited steps. After that, each
   * search that others had crowded out of memory gets all of it. Tells whether the group is solved.
   */
  private boolean runWithAllMemory(Group group, List<QuestionRun> runs) {
    pool.own.shrink(~0);
    pool.shared.run(group, Search.NEVER, null);
    retry(pool.shared, group, pool.shared.crowdedOut());
    for (QuestionRun run : runs) {
      if (!run.question.isSolved()) {
        retry(pool.own, new Group(run.question), run.crowdedOut);
      }
    }
    return group.dropSolved();
  }

  private static void retry(Portfolio portfolio, Group group, int searches) {
    for (int left = searches; left != 0 && !group.dropSolved(); left &= left - 1) {
      portfolio.begin(group, Integer.lowestOneBit(left));
      portfolio.run(group, Search.NEVER, null);
      portfolio.shrink(~0);
    }
  }
}
