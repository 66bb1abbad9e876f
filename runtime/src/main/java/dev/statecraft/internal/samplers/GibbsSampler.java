package dev.statecraft.internal.samplers;

import static java.util.Objects.requireNonNull;

import dev.statecraft.Gibbs;
import dev.statecraft.Move;
import dev.statecraft.Parameterisation;
import dev.statecraft.Posterior;
import dev.statecraft.StateUpdate;
import dev.statecraft.internal.gibbs.GibbsRun;
import dev.statecraft.internal.gibbs.PathScheme;
import dev.statecraft.internal.mcmc.ChainRunner;
import dev.statecraft.internal.mcmc.ConfigurableSampler;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.smooth.ChainSmoothing;
import dev.statecraft.spi.Account;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The Gibbs sampler, as users hold it.
 *
 * @param <M> the model
 */
public final class GibbsSampler<M> extends ConfigurableSampler<M, Gibbs<M>> implements Gibbs<M> {
  private final CompiledModel<M> compiled;
  private final Series series;
  private final String states;
  private final Parameterisation parameterisation;
  private final Map<String, Move<M>> moves;

  /** A sampler with the default options. */
  public GibbsSampler(CompiledModel<M> compiled, Series series) {
    this(
        compiled,
        series,
        ChainSmoothing.defaults(compiled, series),
        compiled.account().resolve(Account.Kind.STATES, "auto"),
        Parameterisation.AUTO,
        Map.of());
  }

  private GibbsSampler(
      CompiledModel<M> compiled,
      Series series,
      Settings<M> settings,
      String states,
      Parameterisation parameterisation,
      Map<String, Move<M>> moves) {
    super(settings);
    this.compiled = compiled;
    this.series = series;
    this.states = states;
    this.parameterisation = parameterisation;
    this.moves = moves;
  }

  @Override
  public Gibbs<M> states(StateUpdate update) {
    String resolved = compiled.account().resolve(Account.Kind.STATES, Account.spelling(update));
    return new GibbsSampler<>(compiled, series, settings, resolved, parameterisation, moves);
  }

  @Override
  public Gibbs<M> parameterisation(Parameterisation chosen) {
    if (chosen != Parameterisation.AUTO) {
      compiled.account().resolve(Account.Kind.PARAMETERISATION, Account.spelling(chosen));
    }
    return new GibbsSampler<>(compiled, series, settings, states, chosen, moves);
  }

  @Override
  public Gibbs<M> move(String name, Move<M> move) {
    Map<String, Move<M>> more = new LinkedHashMap<>(moves);
    if (more.put(requireNonNull(name, "name"), requireNonNull(move, "move")) != null) {
      throw new IllegalArgumentException("there is already a move called " + name);
    }
    return new GibbsSampler<>(compiled, series, settings, states, parameterisation, more);
  }

  @Override
  public Posterior<M> sample() {
    ParameterSpace<M> space = new ParameterSpace<>(compiled, settings.held());
    Timeline timeline = new Timeline(series);
    PathScheme<M> scheme = PathSchemes.of(compiled, timeline, states);
    return new ChainRunner<>(
            space,
            settings,
            new GibbsRun<>(
                "gibbs",
                compiled,
                timeline,
                space,
                settings.chains(),
                scheme,
                moves,
                parameterisation))
        .run();
  }

  @Override
  protected Gibbs<M> with(Settings<M> changed) {
    return new GibbsSampler<>(compiled, series, changed, states, parameterisation, moves);
  }
}
