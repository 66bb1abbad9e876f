package dev.statecraft.internal.prior;

import static java.util.Objects.requireNonNull;

import dev.statecraft.ModelException;
import dev.statecraft.dist.Multivariate;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.PriorSpec;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A prior that one of the model's methods returns. Whatever goes wrong in it names its line. */
record PriorMethod<M>(
    CompiledModel<M> model, ParameterRow<M> row, int line, int rank, Function<M, RowPrior> method)
    implements PriorSource<M> {

  private static final String NULL = "the method returned null";

  /** The most that a positive, finite density's log changes between doubles next to a bound. */
  private static final double STEADY = 1e-6;

  static <M> PriorMethod<M> of(CompiledModel<M> model, ParameterRow<M> row) {
    boolean ordered = row.parameter().ordered();
    if (row.parameter().prior() instanceof PriorSpec.Elementwise<M> each) {
      Function<M, RowPrior> method =
          each.method()
              .andThen(prior -> Collections.nCopies(row.length(), requireNonNull(prior, NULL)))
              .andThen(elements -> RowPrior.independent(elements, ordered));
      return new PriorMethod<>(model, row, each.line(), each.rank(), method);
    }
    var joint = (PriorSpec.Joint<M>) row.parameter().prior();
    Function<M, RowPrior> method =
        joint.method().andThen(prior -> RowPrior.joint(fitting(prior, row), ordered));
    return new PriorMethod<>(model, row, joint.line(), joint.rank(), method);
  }

  @Override
  public int dimension() {
    return row.length();
  }

  @Override
  public RowPrior prior(double[] values) {
    M instance;
    try {
      instance = PriorFaults.instantiate(model, values);
    } catch (ModelException refused) {
      throw new ModelException(
          refused.getMessage()
              + "\n  An instance is needed to ask for the prior of "
              + row.name()
              + ", so a stand-in takes the place of that value, and of others that have prior"
              + " methods. The constructor must not check them.",
          refused.getCause());
    }
    return call(instance, values);
  }

  @Override
  public double logDensity(M instance, double[] values, Transform used) {
    RowPrior prior = call(instance, values);
    if (!prior.transform().equals(used)) {
      throw fault(
          "has a support that changed from ("
              + used.support(0)
              + ") to ("
              + prior.transform().support(0)
              + ") once all parameters had their values. A support cannot depend on its own"
              + " parameter, nor on one whose prior depends on it",
          values,
          null);
    }
    return checked(density(prior, row.read(values), values), values);
  }

  /** The log density of a held row, which counts because it may depend on sampled ones. */
  double heldLogDensity(M instance, double[] values) {
    RowPrior prior = call(instance, values);
    double[] held = row.read(values);
    if (HeldValues.whyOutside(row, held, prior.transform()).isPresent()) {
      return Double.NEGATIVE_INFINITY;
    }
    Interval support = prior.transform().support(0);
    if (Arrays.stream(held).allMatch(support::contains)) {
      return checked(density(prior, held, values), values);
    }
    // Only an elementwise prior has bounds, and its elements share one distribution.
    return Arrays.stream(held).map(x -> elementLogDensity(prior, x, values)).sum();
  }

  /**
   * On a bound where the density is zero or infinite, a value counts for nothing. Conditioning on
   * it has no meaning, and on a value next to it would drive the other parameters to extremes.
   */
  private double elementLogDensity(RowPrior prior, double x, double[] values) {
    DoubleUnaryOperator at = value -> checked(density(prior, new double[] {value}, values), values);
    Interval support = prior.transform().support(0);
    if (support.contains(x)) {
      return at.applyAsDouble(x);
    }
    double inward = Math.max(Math.ulp(x), Double.MIN_NORMAL) * (x == support.lower() ? 1 : -1);
    double nearest = at.applyAsDouble(x + inward);
    return Math.abs(nearest - at.applyAsDouble(x + 2 * inward)) < STEADY ? nearest : 0;
  }

  /** Says which held element, if any, lies outside the support. */
  Optional<String> whyOutside(double[] values) {
    return HeldValues.whyOutside(row, row.read(values), prior(values).transform());
  }

  private RowPrior call(M instance, double[] values) {
    RowPrior prior = guarded(() -> method.apply(instance), values);
    Interval support = prior.transform().support(0);
    if (!(support.lower() <= support.upper())) {
      throw fault(
          "has the lower bound " + support.lower() + " and the upper bound " + support.upper(),
          values,
          null);
    }
    return prior;
  }

  /** A row's log density under a prior that this method gave. The values are for the message. */
  double density(RowPrior prior, double[] at, double[] values) {
    return guarded(() -> prior.logDensity().applyAsDouble(at), values);
  }

  private double checked(double logDensity, double[] values) {
    if (!(logDensity < Double.POSITIVE_INFINITY)) {
      throw fault("has a log density of " + logDensity, values, null);
    }
    return logDensity;
  }

  private <T> T guarded(Supplier<T> modelCode, double[] values) {
    try {
      return modelCode.get();
    } catch (RuntimeException | AssertionError | StackOverflowError thrown) {
      throw fault("failed: " + PriorFaults.reason(thrown), values, thrown);
    }
  }

  private ModelException fault(String what, double[] values, @Nullable Throwable cause) {
    return PriorFaults.at(model, line, "the prior of " + row.name() + " " + what, values, cause);
  }

  private static Multivariate fitting(Multivariate prior, ParameterRow<?> row) {
    if (requireNonNull(prior, NULL).dimension() != row.length()) {
      throw new IllegalArgumentException(
          "its dimension must be " + row.length() + ", but is " + prior.dimension());
    }
    return prior;
  }
}
