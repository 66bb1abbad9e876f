package dev.statecraft.internal.online;

import dev.statecraft.FilterKind;
import dev.statecraft.internal.filter.ParticleRowFilter;
import dev.statecraft.internal.filter.RowFilter;
import dev.statecraft.internal.finite.FiniteRowFilter;
import dev.statecraft.internal.guide.Guides;
import dev.statecraft.internal.kalman.GaussianRowFilter;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * One kind of filter for a model: how it takes a row, and what its beliefs mean.
 *
 * @param name as {@code --filter} spells it
 * @param particles how many it carries; for an exact filter, how many it draws where it must
 * @param size the length of a belief
 * @param <M> the model
 */
record FilterEngine<M>(
    CompiledModel<M> compiled,
    String name,
    int particles,
    int size,
    Function<Series, RowFilter<M>> filters,
    Function<double[], StateDistribution> distributions) {
  private static final String KALMAN = "kalman";
  static final String FORWARD = "forward";

  /** Leaves a belief below the longest array. */
  private static final long MOST_NUMBERS = 2_000_000_000;

  /** The name of the filter that a kind asks for; a refusal if it does not apply. */
  static String nameOf(CompiledModel<?> compiled, FilterKind kind) {
    if (kind == FilterKind.TWISTED) {
      throw new IllegalArgumentException(
          "the twisted filter steers by later rows, so it cannot filter or predict. Use guided,"
              + " auxiliary or bootstrap");
    }
    if (kind != FilterKind.AUTO) {
      return Guides.resolve(compiled, kind).name().toLowerCase(Locale.ROOT);
    }
    return compiled.capabilities().applicable(Capabilities.Kind.FILTER).stream()
        .filter(FilterEngine::isExact)
        .findFirst()
        .orElse("bootstrap");
  }

  static <M> FilterEngine<M> named(CompiledModel<M> compiled, String name, int particles) {
    List<Structure.Component> state = compiled.structure().state();
    compiled.capabilities().resolve(Capabilities.Kind.FILTER, name);
    if (name.equals(KALMAN)) {
      return new FilterEngine<>(
          compiled,
          name,
          particles,
          GaussianRowFilter.size(state.size()),
          GaussianRowFilter.factory(compiled),
          belief ->
              new GaussianState(
                  state,
                  Arrays.copyOf(belief, state.size()),
                  GaussianRowFilter.root(belief, state.size())));
    }
    return name.equals(FORWARD)
        ? forward(compiled, particles)
        : sampling(compiled, name, particles);
  }

  boolean isExact() {
    return isExact(name);
  }

  Structure structure() {
    return compiled.structure();
  }

  private static boolean isExact(String name) {
    return name.equals(KALMAN) || name.equals(FORWARD);
  }

  private static <M> FilterEngine<M> forward(CompiledModel<M> compiled, int particles) {
    List<Structure.Component> state = compiled.structure().state();
    List<List<Integer>> listed = compiled.finiteChain().orElseThrow().states();
    Particles all = new Particles(state, listed.size());
    for (int k = 0; k < listed.size(); k++) {
      for (int c = 0; c < state.size(); c++) {
        all.set(c, k, listed.get(k).get(c));
      }
    }
    return new FilterEngine<>(
        compiled,
        FORWARD,
        particles,
        listed.size(),
        FiniteRowFilter.factory(compiled),
        logs -> WeightedStates.ofLogs(state, all, logs, /* exact= */ true));
  }

  private static <M> FilterEngine<M> sampling(
      CompiledModel<M> compiled, String name, int particles) {
    List<Structure.Component> state = compiled.structure().state();
    FilterKind kind = FilterKind.valueOf(name.toUpperCase(Locale.ROOT));
    long size = (state.size() + 1L) * particles;
    if (size > MOST_NUMBERS) {
      throw Memory.exceededBy(particles + " particles");
    }
    return new FilterEngine<>(
        compiled,
        name,
        particles,
        (int) size,
        row ->
            new ParticleRowFilter<>(
                compiled, row, Guides.of(kind), particles, Guides.resampleBelow(kind)),
        belief -> {
          Particles states = new Particles(state, particles);
          double[] logs = ParticleRowFilter.unpack(belief, particles, states);
          return WeightedStates.ofLogs(state, states, logs, /* exact= */ false);
        });
  }
}
