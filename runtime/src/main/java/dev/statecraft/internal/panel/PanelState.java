package dev.statecraft.internal.panel;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.mcmc.LogEstimates;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.prior.SplitSpace;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Where one chain is. Each series' estimate of its likelihood is a function of its parameters and a
 * seed, and the seeds are part of the state. So the chain is exact, and a move of the shared
 * parameters can keep them, which cancels much of their noise (Tran, Kohn, Quiroz and Villani,
 * 2016).
 */
final class PanelState<M> {

  /** One series' part of it. */
  record Place<M>(Point<M> point, long seed, double logLikelihood) {
    double logDensity() {
      return point.logPrior() + logLikelihood;
    }
  }

  /** Places for all series, and how much higher their log density is than the current one. */
  record Candidate<M>(List<Place<M>> places, double rise) {}

  private final SplitSpace<M> split;
  private final List<Likelihood<M>> likelihoods;
  private final List<double[]> origins;
  private List<Place<M>> places = new ArrayList<>();

  /** A chain at a position for each series, at which its data must be possible. */
  PanelState(
      SplitSpace<M> split,
      List<Target<M>> targets,
      int particles,
      List<double[]> origins,
      RandomStream rng) {
    this.split = split;
    this.origins = origins;
    this.likelihoods =
        targets.stream().map(target -> target.likelihoods().apply(particles)).toList();
    for (int s = 0; s < origins.size(); s++) {
      places.add(firstPlace(s, Point.restored(split.whole().at(origins.get(s))), rng));
    }
  }

  /** A likelihood may anchor itself at the first parameters that it sees, which are these. */
  List<double[]> origins() {
    return origins;
  }

  int size() {
    return places.size();
  }

  Place<M> place(int series) {
    return places.get(series);
  }

  List<double[]> positions() {
    return places.stream().map(place -> place.point().position()).toList();
  }

  Place<M> evaluate(int series, Point<M> point, long seed) {
    Interrupts.stopIfInterrupted();
    return new Place<>(
        point, seed, likelihoods.get(series).logLikelihood(point.model(), Streams.of(seed)));
  }

  void moveTo(int series, Place<M> place) {
    places.set(series, place);
  }

  void moveTo(Candidate<M> candidate) {
    places = candidate.places();
  }

  /**
   * The state with the same seeds, after an edit to a copy of each series' position. The edit must
   * give all the same shared coordinates. It is empty if its density is zero.
   */
  Optional<Candidate<M>> edited(BiConsumer<Integer, double[]> edit) {
    List<Place<M>> moved = new ArrayList<>();
    double rise = 0;
    for (int s = 0; s < places.size(); s++) {
      Place<M> old = places.get(s);
      double[] position = old.point().position().clone();
      edit.accept(s, position);
      Point<M> point = split.whole().at(position);
      if (point == null) {
        return Optional.empty();
      }
      moved.add(
          split.sameLikelihood(point, old.point())
              ? new Place<>(point, old.seed(), old.logLikelihood())
              : evaluate(s, point, old.seed()));
      rise += moved.get(s).logDensity() - old.logDensity();
      if (rise == Double.NEGATIVE_INFINITY) {
        return Optional.empty();
      }
    }
    double shared =
        split.sharedLogPrior(moved.get(0).point()) - split.sharedLogPrior(places.get(0).point());
    return Optional.of(new Candidate<>(moved, rise - (places.size() - 1) * shared));
  }

  /** All the values of each series in turn. */
  double[] values() {
    int width = places.get(0).point().values().length;
    double[] values = new double[width * places.size()];
    for (int s = 0; s < places.size(); s++) {
      System.arraycopy(places.get(s).point().values(), 0, values, s * width, width);
    }
    return values;
  }

  /** Each estimate is repeated as a check. The stored one stands. */
  void transfer(Transfer state) {
    state.require(places.size());
    for (int s = 0; s < places.size(); s++) {
      double[] position = state.reals(places.get(s).point().position());
      long seed = state.whole(places.get(s).seed());
      double stored = state.real(places.get(s).logLikelihood());
      if (state.restores()) {
        Place<M> again = evaluate(s, Point.restored(split.whole().at(position)), seed);
        if (!LogEstimates.agree(again.logLikelihood(), stored)) {
          throw new StatecraftException("the stored parameters now have another likelihood");
        }
        places.set(s, new Place<>(again.point(), seed, stored));
      }
    }
  }

  private Place<M> firstPlace(int series, Point<M> point, RandomStream rng) {
    return LogEstimates.firstAboveZero(
        likelihoods.get(series),
        () -> evaluate(series, point, Streams.seedFrom(rng)),
        Place::logLikelihood,
        "the likelihood estimate is nearly always zero");
  }
}
