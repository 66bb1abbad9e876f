package dev.statecraft.cli.internal.resume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.BaseSampler;
import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.TimeSummary;
import dev.statecraft.UpdateRates;
import dev.statecraft.cli.Capture;
import dev.statecraft.cli.internal.compile.ModelLoader;
import dev.statecraft.cli.internal.options.FitOptions;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.DrawBlock;
import dev.statecraft.spi.Goal;
import dev.statecraft.spi.RunStore;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Every sampler, stopped between steps and resumed, against a run that was never stored. */
class ResumedSamplersTest {
  private static final String MODELS =
      """
      import static dev.statecraft.dist.Distributions.*;
      import dev.statecraft.annotations.*;
      import dev.statecraft.dist.*;
      class Models {
        @StateSpaceModel
        public record Linear(
            @Prior.Normal(mean = 2, sd = 1) double mean, @Prior.HalfNormal(sd = 1) double sd) {
          @Initial Continuous start() { return normal(0, 1); }
          @Transition Continuous next(double x) { return normal(0.7 * x, sd); }
          @Observation Continuous y(double x) { return normal(mean + x, 1); }
        }
        @StateSpaceModel
        public record Counts(
            @Prior.Normal(mean = 1, sd = 1) double mean,
            @Prior.InverseGamma(shape = 3, scale = 1) double variance) {
          @Initial Continuous start() { return normal(0, 1); }
          @Transition Continuous next(double x) { return normal(0.7 * x, Math.sqrt(variance)); }
          @Observation Discrete y(double x) { return poisson(Math.exp(mean + x)); }
        }
        @StateSpaceModel
        public record Sharp(@Prior.HalfNormal(sd = 1) double sd) {
          @Initial Continuous start() { return studentT(4, 0.2, 1); }
          @Transition Continuous next(double x) { return studentT(4, 0.1 + 0.7 * x, sd); }
          @Observation Continuous y(double x) { return normal(x, 0.15); }
        }
        public record Trend(double level, double slope) {}
        @StateSpaceModel
        public record Damped(
            @Prior.Uniform(lower = 0.2, upper = 1) double phi,
            @Prior.HalfNormal(sd = 0.2) double sd) {
          @Initial Trend start(Rng rng) { return new Trend(rng.normal(1, 1), rng.normal(0, 0.2)); }
          @Transition Trend next(Trend x, Rng rng) {
            return new Trend(x.level() + phi * x.slope(), rng.normal(x.slope() / 2, sd));
          }
          @Observation Discrete y(Trend x) { return poisson(Math.exp(x.level())); }
        }
        @StateSpaceModel
        public record Regimes(@Prior.Beta(a = 4, b = 2) double stay, @Prior.Gamma(shape = 4, rate = 1) double high) {
          @Initial Discrete start() { return bernoulli(0.5); }
          @Transition Discrete next(int x) { return bernoulli(x == 1 ? stay : 1 - stay); }
          @Observation Discrete y(int x) { return poisson(x == 1 ? high : 1); }
        }
        @StateSpaceModel
        public record Wards(
            @Prior.Normal(mean = 1, sd = 1) double usual,
            @PerSeries double mean,
            @Prior.HalfNormal(sd = 0.5) double sd) {
          @Prior("mean") Continuous meanPrior() { return normal(usual, 0.5); }
          @Initial Continuous start() { return normal(0, 1); }
          @Transition Continuous next(double x) { return normal(0.7 * x, sd); }
          @Observation Discrete y(double x) { return poisson(Math.exp(mean + x)); }
        }
        @StateSpaceModel
        public record Bent(@Prior.HalfNormal(sd = 1) double sd) {
          @Initial Continuous start() { return normal(2, 1); }
          @Transition Continuous next(double x) { return normal(2 + Math.sin(x), sd); }
          @Observation Continuous y(double x) { return normal(x, 1); }
        }
      }
      """;
  private static final double[] DATA = {2, 1, 3, 5, 4, 2, 0, 1, 3, 6};
  private static final Map<String, CompiledModel<?>> COMPILED = new HashMap<>();

  @BeforeAll
  static void compile(@TempDir Path directory) throws IOException {
    Path source = Files.writeString(directory.resolve("Models.java"), MODELS);
    var console = new Capture(0, Map.of("STATECRAFT_CACHE", directory + "/cache")).console();
    for (String name : List.of("Linear", "Counts", "Damped", "Regimes", "Bent", "Sharp", "Wards")) {
      COMPILED.put(name, ModelLoader.load(source, name, console).compiled());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Linear  | --method marginal
          Regimes | --method marginal
          Linear  | --states exact --parameterisation centred
          Linear  | --states cached --parameterisation non-centred
          Linear  | --states single-site --parameterisation interweaved
          Regimes | --states exact
          Regimes | --states cached
          Regimes | --states single-site
          Counts  | --states block
          Counts  | --states single-site --parameterisation interweaved
          Damped  | --states block
          Bent    | --method gibbs
          Counts  | --method joint
          Counts  | --filter bootstrap
          Counts  | --filter twisted
          Counts  | --filter importance
          Linear  | --filter guided
          Linear  | --filter auxiliary
          Bent    | --method correlated-pmmh
          Regimes | --method correlated-pmmh --particles 16
          Bent    | --paths ancestor
          Counts  | --paths backward --parameterisation non-centred
          Bent    | --paths exchangeable
          Bent    | --paths exchangeable-plain
          Linear  | --paths plain --augment mean,sd
          Damped  | --method particle-gibbs
          Counts  | --method auto
          Bent    | --method auto
          """)
  void aRunThatIsStoppedAndExtendedEndsAsAnUnbrokenOne(String model, String options) {
    Sampler<?, ?> sampler = sampler(model, options).smoothing();
    var store = new MemoryStore(Goal.draws(21));
    var random = new Random(1);
    stop(sampler, store, 0, false);
    stop(sampler, store, 3, false);
    stop(sampler, store, 5 + random.nextInt(10), true);
    assertThat(resume(sampler, store).drawsPerChain()).isEqualTo(21);
    store.goals.set(0, Goal.draws(90));
    stop(sampler, store, 10 + random.nextInt(30), false);
    stop(sampler, store, 10 + random.nextInt(30), false);

    Set<String> phases = new HashSet<>();
    long asked = store.questions.get();
    long stored = store.draws().stream().mapToLong(DrawBlock::length).sum();
    Posterior<?> resumed = resume(sampler.onProgress((phase, done) -> phases.add(phase)), store);

    assertSame(resumed, sampler.draws(90).sample());
    assertThat(resumed.smoothedStates()).isPresent();
    assertThat(store.notes).isEmpty();
    assertThat(phases).isSubsetOf("starting", "resuming", "sampling");
    // One question for each step that was left, and one for each round.
    assertThat(store.questions.get() - asked).isBetween(180 - stored, 180 - stored + 12);
  }

  @ParameterizedTest
  @CsvSource({"Linear, --method marginal", "Bent, --method correlated-pmmh"})
  void aRunToAnEssEndsAtTheSameLength(String model, String options) {
    Sampler<?, ?> sampler = sampler(model, options);
    var store = new MemoryStore(Goal.ess(120));
    for (int life = 0; life < 4; life++) {
      stop(sampler, store, 45, life == 2);
    }
    assertSame(resume(sampler, store), sampler.ess(120).sample());
  }

  @ParameterizedTest
  @CsvSource({"Wards, joint", "Wards, pmmh", "Counts, pmmh", "Linear, marginal"})
  void aPanelGoesOnAsAnUnbrokenOne(String model, String method) {
    CompiledModel<?> compiled = COMPILED.get(model);
    Series whole = Series.builder(compiled.structure()).cells(0, DATA).build();
    BaseSampler<?, ?> sampler =
        Samplers.pooled(compiled, Map.of("long", whole, "short", whole.firstRows(4)), method)
            .chains(2)
            .seed(1);
    var store = new MemoryStore(Goal.draws(40));
    stop(sampler, store, 15, false);
    stop(sampler, store, 20, true);

    assertSame(resume(sampler, store), sampler.draws(40).sample());
  }

  @Test
  void theRivalThatAPilotTookIsTheOneResumed() {
    double[] data = new double[100];
    Arrays.setAll(data, t -> 0.4 + 1.3 * Math.sin(t * (double) t));
    Sampler<?, ?> sampler = sampler("Sharp", "--method auto", data);
    var store = new MemoryStore(Goal.draws(20));
    stop(sampler, store, 15, false);
    Posterior<?> resumed = resume(sampler, store);

    assertThat(resumed.method()).isEqualTo("particle-gibbs");
    assertSame(resumed, sampler.draws(20).sample());
  }

  @Test
  void laterGoalsGiveTheSameDrawsWheneverTheyAreSet() {
    Sampler<?, ?> sampler = sampler("Linear", "--method marginal");
    var patient = new MemoryStore(Goal.draws(30));
    var hasty = new MemoryStore(Goal.draws(30));
    double[] start = resume(sampler, patient).draws("sd")[0];
    for (Goal goal : List.of(Goal.ess(100), Goal.ess(250), Goal.draws(1500))) {
      patient.goals.add(goal);
      assertThat(resume(sampler, patient).summary("sd").essBulk())
          .isGreaterThanOrEqualTo(goal.countsDraws() ? 0 : goal.ess());
      stop(sampler, hasty, 25, goal.equals(Goal.ess(250)));
      hasty.goals.add(goal);
    }
    Posterior<?> extended = resume(sampler, hasty);

    assertSame(extended, resume(sampler, patient));
    assertThat(extended.draws("sd")[0]).hasSize(1500).startsWith(start);
  }

  /** A goal for the ESS ends the round that was open, so the fourth step has another stream. */
  @Test
  void aRunWhoseFirstRoundWasCutShortCanBeResumed() {
    Sampler<?, ?> sampler = sampler("Linear", "--method marginal");
    var store = new MemoryStore(Goal.draws(3), Goal.ess(100));
    Posterior<?> unbroken = resume(sampler, store);

    assertSame(resume(sampler, store), unbroken);
  }

  /** So many chains have little room each, and these mix too slowly to converge within it. */
  @Test
  void aRunThatIsThinnedCanStopBetweenTheDrawsThatItKeeps() {
    Sampler<?, ?> sampler = SlowMixingSampler.of(COMPILED.get("Bent")).chains(130).seed(1);
    var whole = new MemoryStore(Goal.DEFAULT);
    var broken = new MemoryStore(Goal.DEFAULT);
    stop(sampler, whole, 330_000, false);
    stop(sampler, broken, 270_000, false);
    for (int life = 0; life < 4; life++) {
      stop(sampler, broken, 5001, life == 1);
    }
    Map<Long, Double> draws = firstChainOf(broken);

    assertThat(broken.notes).isEmpty();
    assertThat(draws).containsKeys(2015L, 2016L, 2018L, 2200L).doesNotContainKey(2017L);
    assertThat(firstChainOf(whole)).containsAllEntriesOf(draws);
  }

  @ParameterizedTest
  @CsvSource({"Counts, --method joint", "Counts, --states block"})
  void statesThatAreLostAreMadeAgain(String model, String options) {
    Sampler<?, ?> sampler = sampler(model, options);
    var store = new MemoryStore(Goal.draws(60));
    stop(sampler, store, 30, false);
    store.tuning = List.of();
    stop(sampler, store, 30, false);
    assertThat(store.notes).singleElement().asString().contains("warm-up is repeated");
    store.checkpoints.clear();

    assertSame(resume(sampler, store), sampler.draws(60).sample());
    assertThat(store.draws().stream().mapToInt(DrawBlock::length).sum()).isEqualTo(120);
  }

  /** Other data under the same stored run stand for a release whose arithmetic has changed. */
  @ParameterizedTest
  @CsvSource({"--method marginal", "--method gibbs", "--method correlated-pmmh", "--paths plain"})
  void aSamplerThatDrawsDifferentlyIsRefused(String options) {
    var store = new MemoryStore(Goal.draws(60));
    stop(sampler("Linear", options), store, 30, false);
    List<byte[]> before = List.copyOf(store.blocks);
    double[] other = DATA.clone();
    other[4] = 9;

    assertThatThrownBy(() -> resume(sampler("Linear", options, other), store))
        .isInstanceOf(RunStore.Diverged.class);
    assertThat(store.blocks).isEqualTo(before);
    assertThat(store.checkpoints).hasSize(1);
  }

  private static Map<Long, Double> firstChainOf(MemoryStore store) {
    Map<Long, Double> byStep = new HashMap<>();
    for (DrawBlock block : store.draws()) {
      for (int i = 0; block.chain() == 0 && i < block.length(); i++) {
        byStep.put(block.step(i), block.columns().get(0)[i]);
      }
    }
    return byStep;
  }

  private static Sampler<?, ?> sampler(String model, String options) {
    return sampler(model, options, DATA);
  }

  private static Sampler<?, ?> sampler(String model, String options, double[] data) {
    CompiledModel<?> compiled = COMPILED.get(model);
    return CommandLine.populateCommand(new FitOptions(), options.split(" ", -1))
        .create(compiled, Series.builder(compiled.structure()).reals(0, data).build())
        .chains(2)
        .threads(2)
        .seed(1);
  }

  private static void stop(
      BaseSampler<?, ?> sampler, MemoryStore store, long steps, boolean tooSoon) {
    store.killAfter(steps, tooSoon);
    int threads = 1 + store.checkpoints.size() % 3;
    assertThatThrownBy(() -> resume(sampler.threads(threads), store))
        .isInstanceOf(MemoryStore.Killed.class);
  }

  private static Posterior<?> resume(BaseSampler<?, ?> sampler, MemoryStore store) {
    return Samplers.stored(sampler, store).sample();
  }

  private static void assertSame(Posterior<?> actual, Posterior<?> expected) {
    assertThat(factsOf(actual)).isEqualTo(factsOf(expected));
  }

  private static List<Object> factsOf(Posterior<?> fit) {
    List<Object> facts =
        new ArrayList<>(
            List.of(
                fit.method(),
                fit.methodReason(),
                fit.converged(),
                fit.warnings(),
                fit.statistics().toString(),
                fit.updateRates().map(UpdateRates::rates).map(Arrays::toString)));
    fit.summaries().forEach(each -> facts.add(Arrays.deepToString(fit.draws(each.name()))));
    for (TimeSummary along :
        Stream.concat(fit.smoothedStates().stream(), fit.smoothedObservations().stream())
            .toList()) {
      for (String name : along.names()) {
        facts.add(Arrays.toString(along.mean(name)) + Arrays.toString(along.quantile(name, 0.9)));
      }
    }
    return facts;
  }
}
