package dev.statecraft.internal.gibbs;

import static java.util.Objects.requireNonNull;

import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.internal.path.ModelCalls;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Conditionals;
import dev.statecraft.spi.Formula;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Evaluates terms of the joint log density of a path and the data. One thread uses it at a time.
 *
 * @param <M> the model
 */
public final class LogDensityTerms<M> {
  private final List<Conditionals.Term> terms;
  private final List<Optional<Evaluator>> evaluators;
  private final boolean linear;
  private final Timeline timeline;
  private final ModelCalls<M> calls;
  private final double[] total = new double[1];

  public LogDensityTerms(CompiledModel<M> compiled, Timeline timeline) {
    this.terms = compiled.conditionals().orElseThrow().terms();
    this.evaluators =
        terms.stream()
            .map(term -> term.formula().map(spec -> new Evaluator(spec, timeline)))
            .toList();
    this.linear = compiled.linearGaussian().isPresent();
    this.timeline = timeline;
    this.calls = new ModelCalls<>(compiled, timeline);
  }

  /** The index of every term. */
  public List<Integer> all() {
    return IntStream.range(0, terms.size()).boxed().toList();
  }

  /**
   * The sum of some terms. It is negative infinity if the path is impossible, or has no density.
   */
  public double sum(List<Integer> which, Point<M> point, Path path) {
    double sum = 0;
    for (int i = 0; i < which.size() && sum > Double.NEGATIVE_INFINITY; i++) {
      sum += of(which.get(i), point, path);
    }
    return sum;
  }

  /**
   * Whether a term has noise at this path. A linear observation may have none, which its filter
   * allows but the model's own density refuses.
   */
  boolean isRegular(int term, Point<M> point, Path path) {
    Evaluator evaluator = evaluators.get(term).orElse(null);
    return Double.isFinite(
        linear && evaluator != null ? byFormula(evaluator, point, path) : of(term, point, path));
  }

  private double byFormula(Evaluator evaluator, Point<M> point, Path path) {
    total[0] = 0;
    evaluator.bind(point.values());
    evaluator.addSums(path, total);
    return total[0];
  }

  private double of(int term, Point<M> point, Path path) {
    Evaluator evaluator = evaluators.get(term).orElse(null);
    if (evaluator != null) {
      double sum = byFormula(evaluator, point, path);
      if (sum < Double.POSITIVE_INFINITY) {
        return sum;
      }
    }
    calls.bind(point.model());
    int observation = terms.get(term).observation();
    return observation >= 0
        ? observeAsWritten(observation, path)
        : explain(term, requireNonNull(evaluator), path);
  }

  private double observeAsWritten(int observation, Path path) {
    double sum = 0;
    for (int row = 0; row < timeline.series().rows() && sum > Double.NEGATIVE_INFINITY; row++) {
      calls.setState(path, timeline.nodeOf(row));
      sum += calls.logDensity(observation, row);
    }
    return sum;
  }

  /** Throws the model's fault at the first bad point. If it has none, its noise is zero there. */
  private double explain(int term, Evaluator evaluator, Path path) {
    boolean initial = terms.get(term).formula().orElseThrow().domain() == Formula.Domain.INITIAL;
    for (int first = 0; first < evaluator.points(); first += Evaluator.BLOCK) {
      for (int i = 0, n = evaluator.evaluate(first, path); i < n; i++) {
        if (!(evaluator.get(0, i) < Double.POSITIVE_INFINITY)) {
          calls.setState(path, first + i);
          calls.rehearse(initial ? 0 : first + i + 1);
          return Double.NEGATIVE_INFINITY;
        }
      }
    }
    return Double.NEGATIVE_INFINITY;
  }
}
