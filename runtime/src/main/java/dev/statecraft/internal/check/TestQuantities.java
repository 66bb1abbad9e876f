package dev.statecraft.internal.check;

import dev.statecraft.Resampling;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.exact.ExactModel;
import dev.statecraft.internal.filter.FilterLoop;
import dev.statecraft.internal.gibbs.LogDensityTerms;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.Element;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Conditionals;
import dev.statecraft.spi.Formula;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The functions of the parameters and the path that are tested on one data set. The densities among
 * them show faults that leave each parameter's own distribution right, such as ignoring the data.
 *
 * <p>In order, they are the parameters, the log likelihood, the levels of each component, the
 * roughness of each, and the densities.
 */
final class TestQuantities<M> {
  private static final List<String> LEVELS = List.of("first", "last", "mean");
  private static final List<String> DENSITIES = List.of("initial", "transition", "observation");
  private static final int PARTICLES = 64;

  /** Closer values, for their scale, may be one value that was computed in two ways. */
  private static final double ROUNDING = 1e-6;

  /** One component's rounding leaks into another that is exactly zero. */
  private static final double LEAKAGE = 1e-12;

  private final ParameterSpace<M> space;
  private final List<Element> elements;
  private final int components;
  private final ToDoubleBiFunction<M, RandomStream> likelihood;
  private final long seed;
  private final LogDensityTerms<M> terms;
  private final List<List<Integer>> termGroups;

  /** The seed is that of every estimate of the likelihood, which is then a function too. */
  TestQuantities(CompiledModel<M> compiled, ParameterSpace<M> space, Timeline timeline, long seed) {
    this.space = space;
    this.elements = space.elements();
    this.components = compiled.structure().state().size();
    this.seed = seed;
    this.likelihood =
        compiled.capabilities().applicable(Capabilities.Kind.SAMPLER).contains("marginal")
            ? new ExactModel<>(compiled, timeline).newFilter()::logLikelihood
            : FilterLoop.bootstrap(
                    compiled, timeline.series(), PARTICLES, Resampling.SYSTEMATIC, 0.5)
                ::logLikelihood;
    this.terms = new LogDensityTerms<>(compiled, timeline);
    List<Conditionals.Term> all = compiled.conditionals().orElseThrow().terms();
    this.termGroups =
        Arrays.stream(Formula.Domain.values())
            .map(
                domain -> terms.all().stream().filter(t -> domainOf(all.get(t)) == domain).toList())
            .toList();
  }

  static List<String> names(Structure structure, ParameterSpace<?> space) {
    List<String> names = new ArrayList<>(space.elements().stream().map(Element::name).toList());
    names.add("log likelihood");
    for (Structure.Component component : structure.state()) {
      LEVELS.forEach(level -> names.add(level + "(" + component.name() + ")"));
    }
    structure.state().forEach(component -> names.add("roughness(" + component.name() + ")"));
    DENSITIES.forEach(part -> names.add("log density(" + part + ")"));
    return names;
  }

  /** How many, from the first, are known to have mixed where a fit has. */
  static int calibrated(Structure structure, ParameterSpace<?> space) {
    return space.elements().size() + 1 + LEVELS.size() * structure.state().size();
  }

  static void addLevels(Path path, DoubleStream.Builder quantities) {
    for (int c = 0; c < path.dimension(); c++) {
      double[] x = path.component(c);
      quantities.add(x[0]).add(x[x.length - 1]).add(Arrays.stream(x).sum() / x.length);
    }
  }

  double[] at(double[] values, Path path) {
    Point<M> point = Point.drawn(space.valuePrior().at(values));
    DoubleStream.Builder all = DoubleStream.builder();
    elements.forEach(element -> all.add(point.values()[element.index()]));
    all.add(likelihood.applyAsDouble(point.model(), Streams.of(seed)));
    addLevels(path, all);
    for (int c = 0; c < components; c++) {
      double[] x = path.component(c);
      all.add(
          IntStream.range(1, x.length).mapToDouble(t -> Math.abs(x[t] - x[t - 1])).sum()
              / x.length);
    }
    termGroups.forEach(group -> all.add(logDensity(group, point, path)));
    return all.build().toArray();
  }

  /** How far apart two values of each may be and count as equal, judged by some draws of them. */
  double[] slack(List<double[]> draws) {
    double[] slack = new double[draws.get(0).length];
    Arrays.fill(slack, elements.size(), slack.length, ROUNDING);
    int levels = elements.size() + 1;
    int roughness = levels + LEVELS.size() * components;
    double leakage = LEAKAGE * largest(draws, levels, roughness);
    for (int c = 0; c < components; c++) {
      int from = levels + LEVELS.size() * c;
      slack[roughness + c] = leakage + ROUNDING * largest(draws, from, from + LEVELS.size());
      Arrays.fill(slack, from, from + LEVELS.size(), slack[roughness + c]);
    }
    return slack;
  }

  private static double largest(List<double[]> draws, int from, int to) {
    return draws.stream()
        .flatMapToDouble(draw -> Arrays.stream(draw, from, to))
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  /** A term without noise has no density, and the model's own method may refuse to give one. */
  private double logDensity(List<Integer> group, Point<M> point, Path path) {
    try {
      return terms.sum(group, point, path);
    } catch (StatecraftException noDensity) {
      return Double.NEGATIVE_INFINITY;
    }
  }

  private static Formula.Domain domainOf(Conditionals.Term term) {
    return term.formula().map(Formula.Spec::domain).orElse(Formula.Domain.ROWS);
  }
}
