package io.knapsure.core.internal.schedule;

import io.knapsure.core.Engine;
import io.knapsure.core.internal.bounds.LatticeSearch;
import io.knapsure.core.internal.bounds.ScoreSearch;
import io.knapsure.core.internal.clusters.ClusterSearch;
import io.knapsure.core.internal.copies.ReducedBasisSearch;
import io.knapsure.core.internal.copies.UnboundedSearch;
import io.knapsure.core.internal.dense.BandTable;
import io.knapsure.core.internal.dense.CellPool;
import io.knapsure.core.internal.dense.DenseSearch;
import io.knapsure.core.internal.pareto.CoreSearch;
import io.knapsure.core.internal.pareto.ParetoFrontier;
import io.knapsure.core.internal.relaxation.CardinalitySearch;
import io.knapsure.core.internal.relaxation.ExactFill;
import io.knapsure.core.internal.relaxation.MeetInTheMiddle;
import io.knapsure.core.internal.relaxation.ReducedCostSearch;
import io.knapsure.core.internal.search.Search;
import io.knapsure.core.internal.search.WorkMeter;
import io.knapsure.core.internal.sums.IntervalSearch;

/**
 * The scheduler's policy: every search with its terms, and the numbers that shape the rounds.
 * Nothing here bears on whether an answer is right, only on how soon it comes.
 *
 * <p>A search is <em>due</em> at {@code (start + steps spent + cost of its next turn) * handicap},
 * and the one that is due first runs next. So the searches share the steps in inverse proportion to
 * their handicaps, and a wrong guess costs a constant factor. The start stands for a search's
 * preparation, which easy questions should not pay for. A <em>favourite</em> is a search that has
 * been winning in this sweep, or the guess before any has. It has no start and a handicap of at
 * most 100%, and all other searches but the bounds are due later by its head start.
 */
public enum Policy {
  // Each question's own searches: name, start, further start for each item, handicap in percent.

  /** It takes a few dozen steps, after one pass over the items for the whole sweep. */
  LATTICE("lattice bound", 500, 0, 100),
  /** Its first try is the cheapest of all turns; it proves nothing, so it gets half a share. */
  EXACT_FILL("exact fill", 50, 0, 200),
  /** Its first pass reads only the blocks near the break item. Where it wins, it is a favourite. */
  REDUCED_COST("reduced cost", 100, 0, 300),
  /** It needs no preparation, so it is the first to follow the favourite. */
  CORE("core", 100, 0, 600),
  /** It is only worth trying once the core has had time to meet the lattice's bound. */
  SCORES("score bound", 500, 1, 100),
  /** Finding its prices takes a dozen passes over the items that may change. */
  CARDINALITY("cardinality", 500, 4, 600),
  /** The same; where it helps, it is mostly the first guess. */
  HEAVY_CARDINALITY("heavy cardinality", 500, 4, 600),
  /** A state costs several times what a subset does, so it waits for ties to stop the others. */
  MEET_IN_THE_MIDDLE("meet in the middle", 1_000, 4, 400),
  /** Telling whether it applies takes two sorts; where it does, it mostly wins, on all threads. */
  CLUSTERS("clusters", 6_000, 180, 33),
  /** One pivot costs as much as an easy question, so it waits until the others are in trouble. */
  REDUCED_BASIS("reduced basis", 20_000, 25, 200),
  /** It is sure to finish, so it is due when the others together have spent about its cost. */
  BAND("band", 4_000, 8, 40),

  // The searches for all questions. They are due against the forecast for the questions' own.

  /** Its estimate is quick, so it starts at once; and it saves the questions their overhead. */
  SHARED_BAND("shared band", 0, 0, 75),
  /** No table takes fewer steps than its start. */
  DENSE_TABLE("dense table", 2_000, 200, 100),
  /** It applies to few instances, and is by far the quickest on those that get this far. */
  UNBOUNDED("unbounded", 60_000, 30, 33),
  /** Subset sums that come this far are clustered, which suits it, or too sparse for anything. */
  INTERVALS("sum intervals", 20_000, 30, 200),
  /** It often fails, so it gets less, and starts above the first forecast for 20 goals. */
  FRONTIER("Pareto frontier", 6_000, 200, 150);

  /** The head start, in the best search's steps for each win; few questions take longer. */
  static final int HEAD_START = 3;

  /** The head start before any search has won: enough for most easy questions. */
  static final int FIRST_HEAD_START = 6000;

  /** The steps expected of a question before one was solved: two passes by reduced cost. */
  static final long USUAL_STEPS = 300;

  /** A question's first allowance. With less than this millisecond, favourites are learnt late. */
  static final long FIRST_ALLOWANCE = 1 << 18;

  /** From round to round. Less makes more rounds, and more lets hard questions delay easy ones. */
  static final int GROWTH = 4;

  /** A question may take this many times its share of a table's cost, as most take far less. */
  static final int TABLE_SHARES = 3;

  /** A search within this factor of the best's steps for each win is a favourite too. */
  static final int NEAR_BEST = 2;

  /** The first guess stays a favourite until so many are solved, as one win may be luck. */
  static final int ENOUGH_WINS = 3;

  /** Work that is worth waking another thread for: a third of a millisecond. */
  static final long PARALLEL_STEPS = 1 << 17;

  /** With a larger allowance a round is one wave, since threads would wait long for its first. */
  static final long MOST_STEPS_IN_WAVES = 1 << 20;

  /** A list that doubles takes this much for each step, which limits the questions at once. */
  static final int BYTES_PER_STEP = 16;

  /** A question that has spent less starts again next round, in buffers that are in cache. */
  static final long WORTH_KEEPING = 1 << 15;

  /** What the searches that are not {@link #GROWING} may hold between turns: 3 MiB each. */
  static final long MOST_STEADY_BYTES = 12 << 20;

  /** The percentage of the time limit that a baseline leaves for its goals to get good plans. */
  static final int TIME_FOR_GOALS = 5;

  static final Policy[] ALL = values();

  /** How many searches serve one question; they come first. */
  static final int OWN_COUNT = SHARED_BAND.number();

  // Sets of searches, as sets of bits.
  static final int OWN = (1 << OWN_COUNT) - 1;
  static final int SHARED = (1 << ALL.length) - 1 - OWN;

  /** Those whose cost is that of finishing. */
  static final int TABLES = BAND.bit() | SHARED_BAND.bit() | DENSE_TABLE.bit();

  /** Those whose memory between turns grows with their steps, not just with the items. */
  static final int GROWING =
      ~(REDUCED_COST.bit() | EXACT_FILL.bit() | CARDINALITY.bit() | HEAVY_CARDINALITY.bit());

  /** Those that find no plans. */
  static final int BOUNDS = LATTICE.bit() | SCORES.bit();

  private final String label;
  private final int start;
  private final int startPerItem;
  final int handicap;

  Policy(String label, int start, int startPerItem, int handicap) {
    this.label = label;
    this.start = start;
    this.startPerItem = startPerItem;
    this.handicap = handicap;
  }

  /** The name that explanations and the documentation use for the search with this number. */
  public static String label(int search) {
    return ALL[search].label;
  }

  Search create(WorkMeter meter, CellPool cells) {
    return switch (this) {
      case REDUCED_COST -> new ReducedCostSearch(meter);
      case EXACT_FILL -> new ExactFill(meter);
      case CORE -> new CoreSearch(meter);
      case LATTICE -> new LatticeSearch(meter);
      case SCORES -> new ScoreSearch(meter);
      case CARDINALITY -> new CardinalitySearch(meter, false);
      case HEAVY_CARDINALITY -> new CardinalitySearch(meter, true);
      case MEET_IN_THE_MIDDLE -> new MeetInTheMiddle(meter);
      case CLUSTERS -> new ClusterSearch(meter);
      case REDUCED_BASIS -> new ReducedBasisSearch(meter);
      case UNBOUNDED -> new UnboundedSearch(meter);
      case INTERVALS -> new IntervalSearch(meter);
      case BAND, SHARED_BAND -> new BandTable(meter, cells);
      case DENSE_TABLE -> new DenseSearch(meter);
      case FRONTIER -> new ParetoFrontier(meter);
    };
  }

  /** The searches that an engine may use, as a set of {@link #bit}s. */
  static int allowedBy(Engine engine) {
    return switch (engine) {
      case AUTO -> ~0;
      case SPARSE -> ~TABLES;
      case DENSE -> DENSE_TABLE.bit();
    };
  }

  @SuppressWarnings("EnumOrdinal") // The numbers are not stored, and not API.
  int number() {
    return ordinal();
  }

  int bit() {
    return 1 << number();
  }

  long start(int items) {
    return start + (long) startPerItem * items;
  }
}
