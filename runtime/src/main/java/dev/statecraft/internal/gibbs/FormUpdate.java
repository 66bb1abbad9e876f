package dev.statecraft.internal.gibbs;

import dev.statecraft.internal.forms.PathMap;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Slice-samples parameters with a transformed path held still, so that the path moves with them.
 * Every evaluation costs a pass over the series, so most sweeps only shrink a wide bracket.
 *
 * @param <M> the model
 */
final class FormUpdate<M> implements Update {
  /** One sweep in so many steps out. Only such steps show how wide the conditional is. */
  private static final int SWEEPS_PER_FULL_STEP = 4;

  /** A number, or a whole simplex. */
  private record Unit<M>(List<Integer> elements, SliceSweep<M> slices) {}

  private final String name;
  private final Form form;
  private final ChainState<M> chain;
  private final PathMap<M> map;
  private final LogDensityTerms<M> terms;
  private final List<Integer> changing;
  private final StepStatistics<M> stepStatistics;
  private final List<Unit<M>> units = new ArrayList<>();
  private final Path mapped;
  private double @Nullable [] mappedAt;
  private double mappedDensity;
  private long sweeps;
  private boolean adapted;

  /**
   * @param changing the terms of the joint density that are not the same all along the map
   * @param mapped working space, which updates of one chain may share
   */
  FormUpdate(
      String name,
      Form form,
      ChainState<M> chain,
      PathMap<M> map,
      LogDensityTerms<M> terms,
      List<Integer> changing,
      StepStatistics<M> stepStatistics,
      Path mapped) {
    this.name = name;
    this.form = form;
    this.chain = chain;
    this.map = map;
    this.terms = terms;
    this.changing = changing;
    this.stepStatistics = stepStatistics;
    this.mapped = mapped;
  }

  void add(List<Integer> elements) {
    units.add(
        new Unit<>(
            elements, new SliceSweep<>(chain, elements.stream().mapToInt(e -> e).toArray())));
  }

  /** Gives up each number or simplex that this form does not help, and tells if any is left. */
  boolean retain(BiPredicate<Form, Integer> helps) {
    units.removeIf(unit -> unit.elements().stream().noneMatch(e -> helps.test(form, e)));
    return !units.isEmpty();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void apply(RandomStream rng) {
    double[] start = chain.point().values();
    boolean full = sweeps++ % SWEEPS_PER_FULL_STEP == 0 || !adapted;
    map.hold(chain.point(), chain.path(), rng);
    mappedAt = null;
    double current = terms.sum(changing, chain.point(), chain.path());
    for (Unit<M> unit : units) {
      double[] before = chain.point().values();
      current = unit.slices().run(current, this::logDensity, full, rng);
      if (full) {
        unit.elements().forEach(e -> stepStatistics.add(form, e, before, chain.point().values()));
      }
    }
    if (!Arrays.equals(start, chain.point().values())) {
      logDensity(chain.point());
      chain.path().copyFrom(mapped);
    }
  }

  @Override
  public void transfer(Transfer state) {
    units.forEach(unit -> unit.slices().transfer(state));
    sweeps = state.whole(sweeps);
    adapted = state.flag(adapted);
  }

  @Override
  public void adapt() {
    units.forEach(unit -> unit.slices().adapt());
    adapted = true;
  }

  /** It leaves the point's path in {@link #mapped}. */
  private double logDensity(Point<M> point) {
    if (!Arrays.equals(mappedAt, point.values())) {
      mappedAt = null;
      double logJacobian = map.map(point, mapped);
      mappedDensity =
          logJacobian == Double.NEGATIVE_INFINITY
              ? logJacobian
              : logJacobian + terms.sum(changing, point, mapped);
      mappedAt = point.values();
    }
    return mappedDensity;
  }
}
