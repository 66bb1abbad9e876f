package dev.statecraft.internal.check;

import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Fits one simulated data set. The sampler tunes itself knowing only the data, and its draws make a
 * ruler. The truth is a draw from the posterior too, so a right chain that is put there keeps the
 * truth's distribution on that ruler, however slowly it mixes.
 */
final class Trial<M> {
  /** The draws among which the truth is ranked. */
  static final int DRAWS = 19;

  /** They are so many effective draws apart, to be all but independent. */
  private static final int SPACING = 3;

  private static final int LOOKS = 32;

  private final Candidate<M> candidate;
  private final ParameterSpace<M> space;
  private final Workers workers;
  private final Truth truth;
  private final Quantities<M> quantities;
  private final WarmChains warm;
  private final Ruler ruler;

  /** Simulates and fits. */
  Trial(Candidate<M> candidate, ParameterSpace<M> space, Truths<M> truths, Workers workers) {
    this.candidate = candidate;
    this.space = space;
    this.workers = workers;
    this.truth = workers.one(truths::draw);
    this.quantities =
        workers.one(
            rng ->
                new Quantities<>(
                    candidate.compiled(),
                    space,
                    truth.path().timeline(),
                    (long) rng.uniform(0, 0x1p62)));
    this.warm = WarmChains.of(candidate.algorithm(truth.data(), space), space.elements(), workers);
    List<double[]> draws = workers.one(this::freeDraws);
    this.ruler = new Ruler(draws, quantities.slack(draws));
  }

  Evidence evidence() {
    return workers.one(
        rng -> {
          double[] actual = quantities.at(truth.values(), truth.path());
          BitSet varying = new BitSet();
          IntStream.range(0, actual.length)
              .filter(q -> ruler.differs(q, actual[q]))
              .forEach(varying::set);
          Places place = Places.of(List.of(ruler.place(actual, rng)));
          Chain chain = warm.chains().get(0);
          Places run = fromTruth(chain, chain, warm.stepsPerDraw(), rng);
          Map<String, Places> moves = new LinkedHashMap<>();
          chain
              .userMoves()
              .forEach((name, move) -> moves.put(name, fromTruth(chain, move, SPACING, rng)));
          return new Evidence(warm.method(), warm.mixed(), varying, place, run, moves);
        });
  }

  /** Fits the same data by another method. */
  Outcome.Rival rival() {
    WarmChains other =
        WarmChains.of(
            candidate.otherThan(warm.method(), truth.data(), space), space.elements(), workers);
    Chain chain = other.chains().get(0);
    return new Outcome.Rival(
        other.method(), workers.one(rng -> fromTruth(chain, chain, other.stepsPerDraw(), rng)));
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

  /** The mover is the chain itself, or a part of its sweep. */
  private Places fromTruth(Chain chain, Chain mover, int steps, RandomStream rng) {
    chain.jumpTo(truth.values(), truth.path(), rng);
    List<double[]> places = new ArrayList<>();
    for (int look = 0; look < LOOKS; look++) {
      double[] values = WarmChains.advance(mover, steps, rng);
      places.add(ruler.place(quantities.at(values, (Path) chain.path()), rng));
    }
    return Places.of(places);
  }
}
