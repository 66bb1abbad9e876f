package dev.statecraft.internal.mcmc.start;

import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.start.Probe.Result;
import dev.statecraft.internal.mcmc.start.Probe.Trial;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Random guesses at the parameters, made until a few were possible or the effort was spent.
 *
 * @param trials the guesses that the prior allowed
 * @param exclusion a held value that some guess's prior did not allow
 */
record RandomSearch<M>(Probe<M> probe, List<Trial<M>> trials, Optional<String> exclusion) {
  /** How far from 1 a vague prior's guesses may lie, in logs, taken in turn. */
  private static final double[] REACHES = {2, 4, 2, 8, 4, 20};

  private static final int MOST_GUESSES = 4000;
  private static final int MOST_TRIALS = 400;
  private static final int FAULTS_TO_GIVE_UP = 24;

  /** Gives each trial {@code allowance} draws, and stops once all have taken {@code budget}. */
  static <M> RandomSearch<M> run(
      Target<M> target, int particles, long allowance, long budget, RandomStream rng) {
    Probe<M> probe = new Probe<>(target.likelihoods().apply(particles));
    List<Trial<M>> trials = new ArrayList<>();
    Optional<String> exclusion = Optional.empty();
    int wanted = 4 + target.space().dimension();
    int faults = 0;
    long work = 0;
    for (int guess = 0; guess < MOST_GUESSES && wanted > 0; guess++) {
      Interrupts.stopIfInterrupted();
      double[] position = target.space().guess(rng, REACHES[guess % REACHES.length]);
      Point<M> point = target.space().at(position);
      if (point == null) {
        exclusion = exclusion.or(() -> target.space().whyHeldValueIsExcluded(position));
        continue;
      }
      Trial<M> trial = probe.at(point, allowance, rng);
      trials.add(trial);
      wanted -= trial.possible() ? 1 : 0;
      faults += trial.result() == Result.FAULT ? 1 : 0;
      // A transition that draws nothing still costs time.
      work += Math.max(trial.draws(), (long) particles * target.rows() / 8);
      boolean broken = faults >= FAULTS_TO_GIVE_UP && faults == trials.size();
      if (broken || trials.size() >= MOST_TRIALS || work >= budget) {
        break;
      }
    }
    return new RandomSearch<>(probe, trials, exclusion);
  }

  Optional<Trial<M>> best() {
    return trials.stream()
        .filter(Trial::possible)
        .max(Comparator.comparingDouble(Trial::logDensity));
  }
}
