package dev.statecraft.internal.mcmc.proposal;

import dev.statecraft.dist.Rng;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;

/**
 * A random walk mixed with an independence proposal. It is immutable, so a chain adapts only when
 * it is handed a new one.
 *
 * @param shape the covariance of the walk, but for its scale
 * @param stretch the walk's scale, relative to the best for a normal posterior
 * @param independentShare how often the independence proposal is used
 */
public record Proposal(
    IndependenceProposal independence, Ellipsoid shape, double stretch, double independentShare) {
  /** From Roberts, Gelman and Gilks (1997). Noise in the likelihood hardly changes it. */
  private static final double NORMAL_SCALE = 2.38;

  /** A chain stuck on a lucky estimate rejects any step, which must not shrink steps to nothing. */
  private static final double LEAST_STRETCH = 0.1;

  private static final double MOST_STRETCH = 2;
  private static final double LEAST_SHARE = 0.1;
  private static final double MOST_SHARE = 0.85;

  public static Proposal around(List<Ellipsoid> modes) {
    ModeMixture mixture = new ModeMixture(modes);
    return new Proposal(
        new IndependenceProposal(mixture, Optional.empty()), mixture.typicalMode(), 1, 0.3);
  }

  /**
   * A step of the coordinates or, as often, of the fitted density's scores; none if that is cut
   * off.
   */
  public Optional<ProposedPosition> walk(double[] from, Rng rng) {
    double scale = stretch * NORMAL_SCALE / Math.sqrt(from.length);
    Optional<FittedDensity> fittedDensity = independence.fittedDensity();
    if (fittedDensity.isEmpty() || rng.uniform(0, 1) < 0.5) {
      return Optional.of(new ProposedPosition(shape.step(from, scale, rng), 0));
    }
    // The cut applies to both ends, so every step that is kept can be retraced.
    ModeMixture modes = independence.mixture();
    return Optional.of(fittedDensity.get().walk(from, scale, rng))
        .filter(move -> modes.surrounds(from) && modes.surrounds(move.to()))
        .filter(move -> Double.isFinite(move.logHastings()));
  }

  /** A draw of the independence proposal; none if either end is beyond its cut. */
  public Optional<ProposedPosition> jump(double[] from, Rng rng) {
    double back = independence.logDensity(from);
    Optional<double[]> to = independence.draw(rng);
    return to.isEmpty() || back == Double.NEGATIVE_INFINITY
        ? Optional.empty()
        : Optional.of(new ProposedPosition(to.get(), back - independence.logDensity(to.get())));
  }

  /** The squared length of a move, measured by the walk's covariance. */
  public double squaredDistance(double[] from, double[] to) {
    return shape.squaredDistance(from, to);
  }

  /** The number of clusters in the fitted density; 0 if there is none. */
  public int clusters() {
    return independence.fittedDensity().map(FittedDensity::clusters).orElse(0);
  }

  /**
   * A better proposal, in which each kind of move is used in proportion to how far it went.
   *
   * @param ess how many independent draws these are worth
   * @param noise the variance of the log-likelihood estimate
   */
  public Proposal learn(
      List<double[]> draws, double ess, MoveCounts walks, MoveCounts jumps, double noise) {
    // Even a step of no length is accepted only this often.
    double ceiling = Erf.erfc(Math.sqrt(noise) / 2);
    double wanted = (0.234 + 0.2 / shape.dimension()) * Math.pow(ceiling, 0.6);
    double ratio = (walks.accepted() + 4) / (wanted * walks.proposed() + 4);
    double stretched = stretch * Math.sqrt(Math.min(2, ratio));
    double reach = jumps.meanSquaredJump() + walks.meanSquaredJump();
    double share =
        reach > 0 && Double.isFinite(reach) ? jumps.meanSquaredJump() / reach : independentShare;
    IndependenceProposal refitted = independence.learn(draws, ess);
    return new Proposal(
        refitted,
        refitted.mixture().typicalMode(),
        Math.max(LEAST_STRETCH, Math.min(MOST_STRETCH, stretched)),
        Math.max(LEAST_SHARE, Math.min(MOST_SHARE, share)));
  }

  public void write(StoreWriter out) {
    independence.mixture().write(out);
    out.optional(independence.fittedDensity(), FittedDensity::write);
    shape.write(out);
    out.real(stretch).real(independentShare);
  }

  public static Proposal read(StoreReader in) {
    IndependenceProposal independence =
        new IndependenceProposal(ModeMixture.read(in), in.optional(FittedDensity::read));
    return new Proposal(independence, Ellipsoid.read(in), in.real(), in.real());
  }
}
