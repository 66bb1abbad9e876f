package dev.statecraft.internal.gibbs;

import static java.util.Objects.requireNonNull;

import dev.statecraft.ModelException;
import dev.statecraft.dist.Rng;
import dev.statecraft.internal.prior.Interval;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.store.Transfer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Slice-samples each of some parameters in turn. A bounded number moves on the log or logit scale,
 * and probabilities that sum to one move in pairs, which keep their total.
 *
 * @param <M> the model
 */
public final class SliceSweep<M> {
  /** A prior density that falls by this much has a ratio of zero in a double. */
  private static final double HOPELESS_FALL = 745;

  private final ChainState<M> chain;
  private final int[] elements;
  private final boolean simplex;
  private final Slice[] slices;
  private @Nullable Point<M> lastTried;
  private double lastLikelihood;

  /** A sweep over sampled numbers, which are one whole simplex or on none. */
  public SliceSweep(ChainState<M> chain, int[] elements) {
    this.chain = chain;
    this.elements = elements.clone();
    this.simplex = chain.prior().isOnSimplex(elements[0]);
    this.slices =
        Stream.generate(Slice::new)
            .limit(simplex && elements.length == 2 ? 1 : elements.length)
            .toArray(Slice[]::new);
  }

  /** Targets the prior times a likelihood, which is given as its logarithm up to a constant. */
  public void run(ToDoubleFunction<Point<M>> likelihood, Rng rng) {
    run(likelihood.applyAsDouble(chain.point()), likelihood, /* stepOut= */ true, rng);
  }

  /** The same from a known log likelihood. It returns the one at which it ends. */
  double run(double current, ToDoubleFunction<Point<M>> likelihood, boolean stepOut, Rng rng) {
    if (!Double.isFinite(current)) {
      return current;
    }
    for (int i = 0; i < slices.length; i++) {
      // A fixed cycle of partners would stall at a probability that is nearly zero.
      int partner =
          simplex
              ? elements[(i + 1 + (int) rng.uniform(0, elements.length - 1)) % elements.length]
              : -1;
      current = step(slices[i], elements[i], partner, current, likelihood, stepOut, rng);
    }
    return current;
  }

  public void transfer(Transfer state) {
    Stream.of(slices).forEach(slice -> slice.transfer(state));
  }

  public void adapt() {
    Stream.of(slices).forEach(Slice::adapt);
  }

  /** Returns the log likelihood where it ends. */
  private double step(
      Slice slice,
      int element,
      int partner,
      double current,
      ToDoubleFunction<Point<M>> likelihood,
      boolean stepOut,
      Rng rng) {
    Point<M> start = chain.point();
    double[] values = start.values();
    Interval support = simplex ? Interval.UNIT : chain.prior().support(element, values);
    double total = simplex ? values[element] + values[partner] : 0;
    double from =
        simplex
            ? Math.log(values[element]) - Math.log(values[partner])
            : support.unconstrain(values[element]);
    double base = start.logPrior() + support.logJacobian(from);
    DoubleUnaryOperator logDensity =
        z -> {
          double[] moved = values.clone();
          moved[element] = simplex ? total * Interval.UNIT.constrain(z) : support.constrain(z);
          if (simplex) {
            moved[partner] = total * Interval.UNIT.constrain(-z);
          }
          Point<M> tried = chain.prior().at(moved);
          if (tried == null) {
            return Double.NEGATIVE_INFINITY;
          }
          lastTried = tried;
          lastLikelihood = attempt(likelihood, tried, start);
          return (lastLikelihood - current) + (tried.logPrior() + support.logJacobian(z) - base);
        };
    double to =
        stepOut ? slice.step(from, logDensity, rng) : slice.stepWithin(from, logDensity, rng);
    if (to == from) {
      return current;
    }
    chain.moveTo(requireNonNull(lastTried));
    return lastLikelihood;
  }

  /**
   * A bracket on the log scale can reach parameters at which the model's arithmetic overflows.
   * Where the prior has ruled them out, that is no fault of the model.
   */
  private double attempt(ToDoubleFunction<Point<M>> likelihood, Point<M> tried, Point<M> start) {
    try {
      return likelihood.applyAsDouble(tried);
    } catch (ModelException fault) {
      if (start.logPrior() - tried.logPrior() > HOPELESS_FALL) {
        return Double.NEGATIVE_INFINITY;
      }
      throw fault;
    }
  }
}
