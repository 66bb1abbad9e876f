package dev.statecraft.internal.check;

import dev.statecraft.CheckResult;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.Structure;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the trials of one check in parallel, each from a seed of its own. */
final class CheckRun<M> {
  private static final String PHASE = "checking";
  private static final long STREAM = -5;

  /** Two runs differ less than a run and the truth do, so fewer data sets serve to compare them. */
  private static final int TRIALS_PER_COMPARISON = 4;

  /** If so many fail from the first, the fault is not one of some rare data. */
  private static final int OPENING = 12;

  /** No fit may take more of the time limit than one in this many. */
  private static final int SHARES_OF_TIME = 60;

  private final ConfiguredCheck<M> check;
  private final Settings<M> settings;
  private final ParameterSpace<M> space;
  private final TruthSimulator<M> simulator;
  private final long seed;
  private final AtomicReferenceArray<@Nullable TrialOutcome> outcomes;
  private final AtomicInteger ended = new AtomicInteger();

  CheckRun(ConfiguredCheck<M> check) {
    SamplerUnderTest<M> sampler = check.sampler();
    this.check = check;
    this.settings = sampler.settings();
    this.space = new ParameterSpace<>(sampler.compiled(), settings.held());
    this.simulator =
        new TruthSimulator<>(
            sampler.compiled(), sampler.design().firstRows(check.rows()), settings.held(), space);
    this.seed = settings.seed().orElseGet(Streams::freshSeed);
    this.outcomes = new AtomicReferenceArray<>(check.dataSets());
  }

  CheckResult run() {
    Workers workers =
        new Workers(
            seed,
            settings.threads(),
            settings.timeLimit(),
            (phase, fraction) ->
                settings.listener().progress(PHASE, ended.get() / (double) check.dataSets()));
    List<TrialOutcome> done;
    try (workers) {
      workers.each(IntStream.range(0, check.dataSets()).boxed().toList(), this::attempt);
      workers.progress(PHASE, 1);
      done = unbroken();
    } catch (Workers.OutOfTime limit) {
      done = unbroken();
    }
    if (done.size() < ConfiguredCheck.FEWEST_REPLICATES) {
      throw new StatecraftException(
          "the time limit passed after %s data sets, and a check needs %s. Allow more time, or use fewer steps"
              .formatted(done.size(), ConfiguredCheck.FEWEST_REPLICATES));
    }
    Structure structure = check.sampler().compiled().structure();
    TestBattery tests =
        new TestBattery(
            TestQuantities.names(structure, space),
            TestQuantities.calibrated(structure, space),
            done,
            check.rate());
    return new JudgedResult(check, seed, workers.elapsed(), done, tests);
  }

  /** Those after a gap are left out, as they would favour data that are quick to fit. */
  private List<TrialOutcome> unbroken() {
    return IntStream.range(0, check.dataSets())
        .mapToObj(index -> Optional.ofNullable(outcomes.get(index)))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  private TrialOutcome attempt(int index) {
    TrialOutcome outcome = outcomeOf(index);
    outcomes.set(index, outcome);
    ended.incrementAndGet();
    if (index < OPENING) {
      List<TrialOutcome> opening = unbroken().stream().limit(OPENING).toList();
      if (opening.size() == OPENING
          && opening.stream().allMatch(each -> each.evidence().isEmpty())) {
        throw opening.get(0).fault().orElseThrow().cause();
      }
    }
    return outcome;
  }

  private TrialOutcome outcomeOf(int index) {
    long own = Streams.seedFrom(Streams.of(seed, STREAM, index));
    Duration limit = settings.timeLimit().dividedBy(SHARES_OF_TIME);
    Optional<TrialEvidence> evidence = Optional.empty();
    TrialOutcome.Stage stage = TrialOutcome.Stage.FIT;
    StatecraftException fault;
    try (Workers workers = new Workers(own, 1, limit, (phase, fraction) -> {})) {
      Trial<M> trial = new Trial<>(check.sampler(), space, simulator, workers);
      stage = TrialOutcome.Stage.FROM_TRUTH;
      evidence = Optional.of(trial.evidence());
      stage = TrialOutcome.Stage.RIVAL;
      boolean compares = index < comparisons() && evidence.get().run().isPresent();
      return new TrialOutcome(
          evidence, compares ? trial.rival() : Optional.empty(), Optional.empty());
    } catch (StatecraftException thrown) {
      fault = thrown;
    } catch (Workers.OutOfTime slow) {
      fault =
          new StatecraftException(
              "a fit to simulated data took more than a "
                  + SHARES_OF_TIME
                  + "th of the check's time limit. Allow more time, or use fewer steps");
    }
    return new TrialOutcome(
        evidence, Optional.empty(), Optional.of(new TrialOutcome.Fault(stage, fault)));
  }

  private int comparisons() {
    return Math.max(ConfiguredCheck.FEWEST_REPLICATES, check.dataSets() / TRIALS_PER_COMPARISON);
  }
}
