package dev.statecraft.examples;

import dev.statecraft.annotations.Initial;
import dev.statecraft.annotations.Observation;
import dev.statecraft.annotations.Ordered;
import dev.statecraft.annotations.Prior;
import dev.statecraft.annotations.Size;
import dev.statecraft.annotations.StateSpaceModel;
import dev.statecraft.annotations.Transition;
import dev.statecraft.dist.Continuous;
import dev.statecraft.dist.Rng;

/**
 * A Markov-modulated Poisson process: events come at one of two rates, between which a hidden chain
 * switches in continuous time. Each row is an event, and observes the hours since the one before.
 * The first row counts from a moment chosen without regard to the events.
 *
 * <p>Let Q be the chain's rate matrix, and L have the rates of events on its diagonal. From spell
 * i, the next event comes after t hours and in spell j with density [exp((Q - L) t) L](i, j). The
 * transition draws j from its integral over t, and the observation draws t given i and j.
 *
 * @param flare the rate at which a quiet spell ends
 * @param fade the rate at which a burst ends
 * @param rate the rate of events when quiet, and in a burst
 */
@StateSpaceModel
public record Bursts(
    @Prior.Exponential(rate = 2) double flare,
    @Prior.Exponential(rate = 2) double fade,
    @Prior.Gamma(shape = 2, rate = 0.5) @Size(2) @Ordered double[] rate) {

  /** The spell at each end of the wait for an event: 0 if quiet, and 1 in a burst. */
  public record Spells(int before, int after) {}

  @Initial
  Spells first(Rng rng) {
    return from(rng.bernoulli(flare / (flare + fade)), rng);
  }

  @Transition
  Spells next(Spells last, Rng rng) {
    return from(last.after(), rng);
  }

  @Observation
  Continuous hours(Spells spells) {
    return new Wait(this, spells.before(), spells.after());
  }

  private Spells from(int before, Rng rng) {
    return new Spells(before, rng.categorical(chance(before, 0), chance(before, 1)));
  }

  /** That the next event comes in spell {@code to}: an element of (L - Q)^-1 L. */
  private double chance(int from, int to) {
    return (from == to ? leaving(1 - from) : switching(from)) * rate[to] / determinant();
  }

  /** That of L - Q. */
  private double determinant() {
    return rate[0] * rate[1] + rate[0] * fade + rate[1] * flare;
  }

  private double switching(int spell) {
    return spell == 0 ? flare : fade;
  }

  /** The rate at which anything happens in a spell, be it an event or a switch. */
  private double leaving(int spell) {
    return rate[spell] + switching(spell);
  }

  /** The time until the next event, given the spell at each end. */
  private record Wait(Bursts process, int before, int after) implements Continuous {
    /** With the eigenvalues slow and fast of L - Q, and the slow decay kept in logs. */
    @Override
    public double logDensity(double t) {
      if (t < 0) {
        return Double.NEGATIVE_INFINITY;
      }
      double lean = process.leaving(1 - before) - process.leaving(before);
      double coupling = process.flare * process.fade;
      double spread = Math.sqrt(lean * lean + 4 * coupling);
      double fast = (process.leaving(0) + process.leaving(1) + spread) / 2;
      double slow = process.determinant() / fast;
      double mixed = spread == 0 ? t : -Math.expm1(-spread * t) / spread;
      // This is fast - leaving(before), in a form that does not cancel.
      double stay = lean >= 0 ? (spread + lean) / 2 : 2 * coupling / (spread - lean);
      double noEvent =
          before == after
              ? Math.exp(-spread * t) + stay * mixed
              : process.switching(before) * mixed;
      return Math.log(noEvent * process.rate[after] / process.chance(before, after)) - slow * t;
    }

    /** Runs the process until its first event falls in the right spell: two tries, on average. */
    @Override
    public double sample(Rng rng) {
      int spell = before;
      double t = 0;
      while (true) {
        t += rng.exponential(process.leaving(spell));
        if (rng.bernoulli(process.switching(spell) / process.leaving(spell)) == 1) {
          spell = 1 - spell;
        } else if (spell == after) {
          return t;
        } else {
          spell = before;
          t = 0;
        }
      }
    }

    @Override
    public double lower() {
      return 0;
    }
  }
}
