package dev.statecraft.internal.filter;

import static java.util.Objects.requireNonNull;

import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.internal.random.Metered;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A large filter's particles, as blocks that any thread may work on. They are resampled as one
 * population. Each block has its own random stream, and whatever is added up over blocks is added
 * in their order by the calling thread, so no result depends on the threads.
 *
 * <p>A step is one round of the {@link BlockThreads}, with one more to look ahead and one to
 * resample. A block whose weights are all zero rests until resampling refills it.
 *
 * @param <M> the model
 */
final class SplitPopulation<M> implements Population<M> {
  private static final Selection NEVER = (node, states, weights, weighed, rng, ancestors) -> false;

  private final Series series;
  private final FilterOptions options;
  private final Partition partition;
  private final List<ParticleBlock<M>> blocks = new ArrayList<>();
  private final BlockTotals totals;
  private final BlockTotals firstStageTotals;
  private final Quotas quotas;
  private final boolean looksAhead;
  private final boolean startsAtRow;

  /** The weights by which each block would be resampled. */
  private final Weights[] choosers;

  /** The log weights of each block's offspring, after resampling by a first stage. */
  private final double[][] offspringLogWeights;

  /** Which blocks took part in the last step. */
  private final boolean[] stepped;

  // Made once, so that a step allocates nothing.
  private final BlockThreads.Task lookAheadTask = (block, worker) -> lookAhead(block);
  private final BlockThreads.Task surveyTask = (block, worker) -> survey(block);
  private final BlockThreads.Task resampleTask = this::resampleBlock;
  private final BlockThreads.Task advanceTask = (block, worker) -> advanceBlock(block);

  private BlockResampler[] resamplers = {};
  private BlockThreads threads = new BlockThreads(0, 1);
  private RandomStream rng = Streams.of(0);
  private @Nullable MergingRecorder merger;

  /** The blocks hold their weights as multiples of the exponential of this. */
  private double logScale;

  /** The guide of a living block, which sets the pace of the others. */
  private Guide<M> leadingGuide;

  // The step under way.
  private int node;
  private int row;
  private int move;
  private int pace;
  private boolean arrives;
  private boolean resampled;
  private boolean usesFirstStage;

  SplitPopulation(
      CompiledModel<M> compiled,
      Series series,
      Guide.Factory<M> guide,
      FilterOptions options,
      Partition partition) {
    this.series = series;
    this.options = options;
    this.partition = partition;
    for (int b = 0; b < partition.blocks(); b++) {
      blocks.add(new ParticleBlock<>(compiled, series, partition.size(b), guide, n -> NEVER));
    }
    this.totals = new BlockTotals(partition);
    this.firstStageTotals = new BlockTotals(partition);
    this.quotas = new Quotas(options.scheme(), partition);
    this.leadingGuide = blocks.get(0).guide();
    this.looksAhead = leadingGuide.looksAhead();
    this.startsAtRow = series.rows() > 0 && new Walk(series).moves(0) == 0;
    this.choosers = blocks.stream().map(ParticleBlock::weights).toArray(Weights[]::new);
    this.offspringLogWeights = new double[blocks.size()][];
    Arrays.setAll(offspringLogWeights, b -> new double[looksAhead ? partition.size(b) : 0]);
    this.stepped = new boolean[blocks.size()];
    useThreads(1);
  }

  @Override
  public void useThreads(int count) {
    int wanted = Math.min(count, blocks.size());
    if (wanted != resamplers.length) {
      resamplers = new BlockResampler[wanted];
      Arrays.setAll(resamplers, worker -> new BlockResampler(options.scheme(), partition));
    }
  }

  @Override
  public void bind(M model, RandomStream rng, Recorder recorder) {
    this.rng = rng;
    logScale = 0;
    MergingRecorder merging = recorder == Recorder.NONE ? null : newMerger(recorder);
    merger = merging;
    long seed = Double.doubleToLongBits(rng.uniform(0, 1));
    boolean metered = rng instanceof Metered;
    threads = new BlockThreads(blocks.size(), metered ? 1 : resamplers.length);
    threads.forEachBlock(
        (b, worker) -> {
          RandomStream own = metered ? rng : Streams.of(seed, b);
          blocks.get(b).bind(model, own, merging == null ? recorder : merging.of(b));
        });
  }

  @Override
  public boolean initialise() {
    node = 0;
    row = 0;
    arrives = startsAtRow;
    pace = blocks.get(0).guide().pace();
    threads.forEachBlock(
        (b, worker) -> {
          blocks.get(b).guide().keepPace(pace);
          enter(b, blocks.get(b).initialise());
        });
    return finishStep();
  }

  @Override
  public int nextBusyRow(int row) {
    return leadingGuide.nextBusyRow(row);
  }

  @Override
  public void select(int node, int row) {
    this.row = row;
    usesFirstStage = looksAhead && row >= 0 && hasFirstStage();
    BlockTotals chooser = usesFirstStage ? firstStageTotals : totals;
    resampled =
        (usesFirstStage || isWeighed())
            && AdaptiveResampling.isDue(options.resampleBelow(), chooser, partition.particles());
    if (!resampled) {
      return;
    }
    if (quotas.open(chooser)) {
      threads.forEachBlock(surveyTask);
    }
    quotas.draw(rng);
    threads.forEachBlock(resampleTask);
    logScale += chooser.logMean();
    if (merger != null) {
      merger.showSelected();
    }
  }

  @Override
  public boolean advance(int node, int row, int move, boolean arrives) {
    this.node = node;
    this.row = row;
    this.move = move;
    this.arrives = arrives;
    pace = leadingGuide.pace();
    threads.forEachBlock(advanceTask);
    return finishStep();
  }

  @Override
  public double logMean() {
    return logScale + totals.logMean();
  }

  @Override
  public Weights weights() {
    double[] logs = new double[partition.particles()];
    Arrays.fill(logs, Double.NEGATIVE_INFINITY);
    for (int b = 0; b < blocks.size(); b++) {
      if (!totals.isDead(b)) {
        blocks.get(b).weights().writeLogs(logs, partition.start(b));
      }
    }
    Weights all = new Weights(logs.length);
    all.assign(logScale, logs);
    return all;
  }

  @Override
  public ParticleBlock<M> lastToDie() {
    ParticleBlock<M> last = null;
    for (int b = 0; b < blocks.size(); b++) {
      if (stepped[b] && (last == null || blocks.get(b).outlived(last))) {
        last = blocks.get(b);
      }
    }
    return requireNonNull(last);
  }

  @Override
  public void release() {
    threads.close();
    merger = null;
    blocks.forEach(ParticleBlock::release);
  }

  private MergingRecorder newMerger(Recorder recorder) {
    try {
      return new MergingRecorder(series.structure(), partition, recorder);
    } catch (OutOfMemoryError tooMany) {
      throw Memory.exceededBy(partition.particles() + " particles");
    }
  }

  private boolean isWeighed() {
    for (int b = 0; b < blocks.size(); b++) {
      if (stepped[b] && blocks.get(b).isWeighed()) {
        return true;
      }
    }
    return false;
  }

  /** Whether every living block has first-stage weights, without which they do not compare. */
  private boolean hasFirstStage() {
    threads.forEachBlock(lookAheadTask);
    for (int b = 0; b < blocks.size(); b++) {
      if (!totals.isDead(b) && choosers[b] == blocks.get(b).weights()) {
        return false;
      }
    }
    return firstStageTotals.addUp();
  }

  private void lookAhead(int b) {
    if (totals.isDead(b)) {
      firstStageTotals.enterDead(b);
    } else {
      choosers[b] = blocks.get(b).lookAhead(row);
      firstStageTotals.enter(b, choosers[b]);
    }
  }

  private Weights chooser(int b) {
    return usesFirstStage ? choosers[b] : blocks.get(b).weights();
  }

  private void survey(int b) {
    if (!(usesFirstStage ? firstStageTotals : totals).isDead(b)) {
      quotas.survey(b, chooser(b));
    }
  }

  /** Chooses a block's offspring, and copies them to their places, which no other block writes. */
  private void resampleBlock(int b, int worker) {
    int first = quotas.first(b);
    int count = quotas.count(b);
    if (count == 0) {
      return;
    }
    ParticleBlock<M> parents = blocks.get(b);
    BlockResampler resampler = resamplers[worker];
    int[] ancestors = resampler.choose(quotas, b, parents, chooser(b));
    if (merger != null) {
      merger.noteAncestors(b, ancestors, first, count);
    }
    int components = series.structure().state().size();
    for (int done = 0, home = partition.blockOf(first); done < count; home++) {
      int at = first + done - partition.start(home);
      int length = Math.min(count - done, partition.size(home) - at);
      for (int c = 0; c < components; c++) {
        resampler.copy(c, parents.states(), done, blocks.get(home).incoming(), at, length);
      }
      if (usesFirstStage) {
        resampler.undo(parents.firstStage(), done, offspringLogWeights[home], at, length);
      }
      done += length;
    }
  }

  private void advanceBlock(int b) {
    ParticleBlock<M> block = blocks.get(b);
    if (resampled) {
      block.takeOffspring(usesFirstStage ? offspringLogWeights[b] : null);
    } else if (totals.isDead(b)) {
      stepped[b] = false;
      return;
    } else {
      block.carryOn();
    }
    block.guide().keepPace(pace);
    enter(b, block.advance(node, row, move, arrives));
  }

  private void enter(int b, boolean survived) {
    stepped[b] = true;
    if (survived) {
      totals.enter(b, blocks.get(b).weights());
    } else {
      totals.enterDead(b);
      if (merger != null) {
        merger.noteDead(b);
      }
    }
  }

  /** Whether any particle survives. */
  private boolean finishStep() {
    if (merger != null) {
      merger.showDrawn(node);
    }
    if (!totals.addUp() || logScale + totals.logPeak() == Double.NEGATIVE_INFINITY) {
      return false;
    }
    int living = 0;
    while (totals.isDead(living)) {
      living++;
    }
    leadingGuide = blocks.get(living).guide();
    if (merger != null && arrives) {
      merger.showWeighed(row, logScale);
    }
    return true;
  }
}
