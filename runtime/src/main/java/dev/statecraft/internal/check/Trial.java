package dev.statecraft.internal.check;

import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Fits one simulated data set. The sampler tunes itself knowing only the data, and its draws make a
 * rank scale. The truth is a draw from the posterior too, so a right chain that is put there keeps
 * the truth's distribution on that rank scale, however slowly it mixes.
 */
final class Trial<M> {
  /** The draws among which the truth is ranked. */
  static final int DRAWS = 19;

  /** They are so many effective draws apart, to be all but independent. */
  private static final int SPACING = 3;

  private static final int LOOKS = 32;

  // The steps in which to see a sampler mix. A rival that has not costs only power.
  private static final int MOST_STEPS = 16_384;
  private static final int MOST_RIVAL_STEPS = 1024;

  private final SamplerUnderTest<M> sampler;
  private final ParameterSpace<M> space;
  private final Workers workers;
  private final Truth truth;
  private final TestQuantities<M> quantities;
  private final WarmChains warm;
  private final RankScale scale;

  /** Simulates and fits. */
  Trial(
      SamplerUnderTest<M> sampler,
      ParameterSpace<M> space,
      TruthSimulator<M> simulator,
      Workers workers) {
    this.sampler = sampler;
    this.space = space;
    this.workers = workers;
    this.truth = workers.one(simulator::draw);
    this.quantities =
        workers.one(
            rng ->
                new TestQuantities<>(
                    sampler.compiled(), space, truth.path().timeline(), Streams.seedFrom(rng)));
    this.warm =
        WarmChains.of(
            sampler.algorithm(truth.data(), space), space.elements(), MOST_STEPS, workers);
    List<double[]> draws = workers.one(this::freeDraws);
    this.scale = new RankScale(draws, quantities.slack(draws));
  }

  TrialEvidence evidence() {
    return workers.one(
        rng -> {
          double[] actual = quantities.at(truth.values(), truth.path());
          RankMoments place = RankMoments.of(List.of(scale.place(actual, rng)));
          Optional<RankMoments> run = fromTruth(warm, rng);
          Chain chain = warm.chains().get(0);
          Map<String, TrialEvidence.MoveDraws> moves = new LinkedHashMap<>();
          chain
              .userMoves()
              .forEach(
                  (name, move) -> {
                    List<double[]> draws = drawsFromTruth(chain, move, SPACING, rng);
                    moves.put(
                        name,
                        new TrialEvidence.MoveDraws(
                            places(draws, rng), scale.differences(draws, actual)));
                  });
          return new TrialEvidence(
              warm.method(), warm.mixed(), scale.differences(actual), place, run, moves);
        });
  }

  /** Fits the same data by another method. */
  Optional<TrialOutcome.Rival> rival() {
    WarmChains other =
        WarmChains.of(
            sampler.otherThan(warm.method(), truth.data(), space),
            space.elements(),
            MOST_RIVAL_STEPS,
            workers);
    return workers
        .one(rng -> fromTruth(other, rng))
        .map(run -> new TrialOutcome.Rival(other.method(), run));
  }

  private List<double[]> freeDraws(RandomStream rng) {
    List<double[]> draws = new ArrayList<>();
    for (int d = 0; d < DRAWS; d++) {
      Chain chain = warm.chains().get(d % warm.chains().size());
      double[] values = WarmChains.advance(chain, SPACING * warm.stepsPerDraw(), rng);
      draws.add(quantities.at(values, (Path) chain.path()));
    }
    return draws;
  }

  private Optional<RankMoments> fromTruth(WarmChains sampler, RandomStream rng) {
    Chain chain = sampler.chains().get(0);
    return sampler.placeable()
        ? Optional.of(places(drawsFromTruth(chain, chain, sampler.stepsPerDraw(), rng), rng))
        : Optional.empty();
  }

  /** The mover is the chain itself, or a part of its sweep. */
  private List<double[]> drawsFromTruth(Chain chain, Chain mover, int steps, RandomStream rng) {
    chain.jumpTo(truth.values(), truth.path(), rng);
    List<double[]> draws = new ArrayList<>();
    for (int look = 0; look < LOOKS; look++) {
      double[] values = WarmChains.advance(mover, steps, rng);
      draws.add(quantities.at(values, (Path) chain.path()));
    }
    return draws;
  }

  private RankMoments places(List<double[]> draws, RandomStream rng) {
    return RankMoments.of(draws.stream().map(draw -> scale.place(draw, rng)).toList());
  }
}
