package dev.statecraft.internal.samplers;

import static java.util.Objects.requireNonNull;

import dev.statecraft.DataException;
import dev.statecraft.FilterKind;
import dev.statecraft.Pooled;
import dev.statecraft.Posterior;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.exact.ExactModel;
import dev.statecraft.internal.guide.Guides;
import dev.statecraft.internal.latent.JointRun;
import dev.statecraft.internal.mcmc.ChainRunner;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.StateSummariser;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.pmmh.PmmhRun;
import dev.statecraft.internal.panel.Panel;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The sampler of a panel, as users hold it. Its method says how each series' likelihood is found.
 *
 * @param <M> the model
 */
public final class PooledSampler<M> extends SamplerSettings<M, Map<String, M>, Pooled<M>>
    implements Pooled<M> {
  private final CompiledModel<M> compiled;

  /** They are sorted, so that their order changes no draw. */
  private final SortedMap<String, Series> series;

  /** The method unless a filter is named. */
  private final String usualMethod;

  private final FilterKind filter;

  /** A sampler with the default options. The method may be {@code auto}. */
  public PooledSampler(CompiledModel<M> compiled, Map<String, Series> series, String method) {
    this(
        compiled,
        new TreeMap<>(series),
        Settings.defaults(compiled, (settings, seed) -> StateSummariser.NONE),
        resolve(compiled, method),
        FilterKind.AUTO);
    if (series.isEmpty()) {
      throw new DataException("a pooled fit needs at least one series");
    }
  }

  private PooledSampler(
      CompiledModel<M> compiled,
      SortedMap<String, Series> series,
      Settings<M> settings,
      String usualMethod,
      FilterKind filter) {
    super(settings);
    this.compiled = compiled;
    this.series = series;
    this.usualMethod = usualMethod;
    this.filter = filter;
  }

  @Override
  public Pooled<M> filter(FilterKind kind) {
    // Refuses one that does not apply now, and not only when sampling starts.
    Guides.resolve(compiled, requireNonNull(kind, "the filter is null"));
    return new PooledSampler<>(compiled, series, settings, usualMethod, kind);
  }

  @Override
  public Posterior<Map<String, M>> sample() {
    ParameterSpace<M> space = new ParameterSpace<>(compiled, settings.held());
    SortedMap<String, Target<M>> targets = new TreeMap<>();
    series.forEach((id, data) -> targets.put(id, target(data, space)));
    Panel<M> panel = new Panel<>(compiled, space, targets);
    return new ChainRunner<>(
            panel, settings, panel.algorithm(method(), settings, PmmhRun.cautions(filter)))
        .run();
  }

  @Override
  protected Pooled<M> with(Settings<M> changed) {
    return new PooledSampler<>(compiled, series, changed, usualMethod, filter);
  }

  private String method() {
    return filter == FilterKind.AUTO ? usualMethod : "pmmh";
  }

  private Target<M> target(Series data, ParameterSpace<M> space) {
    return switch (method()) {
      case "marginal" -> new ExactModel<>(compiled, new Timeline(data)).target(space);
      case "joint" -> JointRun.of(compiled, data, space, settings).target();
      default ->
          PmmhRun.of(compiled, data, space, settings, Guides.resolve(compiled, filter)).target();
    };
  }

  /** No pilot runs, so the Laplace approximation is taken only where the path has one mode. */
  private static String resolve(CompiledModel<?> compiled, String method) {
    Capabilities capabilities = compiled.capabilities();
    if (method.equals("auto")) {
      List<String> offered = capabilities.applicable(Capabilities.Kind.SAMPLER);
      boolean oneMode =
          offered.contains("joint")
              && Guides.resolve(compiled, FilterKind.AUTO) == FilterKind.TWISTED;
      return offered.contains("marginal") ? "marginal" : oneMode ? "joint" : "pmmh";
    }
    if (!Samplers.POOLED_METHODS.contains(method)) {
      throw new StatecraftException(
          "the method "
              + method
              + " does not apply to a pooled fit. Those that may: "
              + String.join(", ", Samplers.POOLED_METHODS));
    }
    return capabilities.resolve(Capabilities.Kind.SAMPLER, method);
  }
}
