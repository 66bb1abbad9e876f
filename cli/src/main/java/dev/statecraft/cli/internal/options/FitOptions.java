package dev.statecraft.cli.internal.options;

import dev.statecraft.BaseSampler;
import dev.statecraft.Pooled;
import dev.statecraft.Sampler;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Goal;
import dev.statecraft.spi.Series;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a sampler, and those that say when its fit stops. */
public final class FitOptions {
  @Mixin SamplerOptions choice = new SamplerOptions();

  @Option(
      names = "--ess",
      paramLabel = "N",
      order = 2,
      converter = Converters.Count.class,
      description =
          "Run until every parameter has this bulk effective sample size and an R-hat of at most"
              + " 1.01 (default: 400).")
  @Nullable Integer ess;

  @Option(
      names = "--draws",
      paramLabel = "N",
      order = 3,
      converter = Converters.Count.class,
      description = "Instead of --ess, keep exactly this many draws in each chain.")
  @Nullable Integer draws;

  @Mixin TimeLimitOption timeLimit = new TimeLimitOption();

  /** The sampler, with the library's own default for each option that was not given. */
  public <M> Sampler<M, ?> create(CompiledModel<M> model, Series data) {
    return stopping(choice.create(model, data));
  }

  /** The same for several series together. */
  public <M> Pooled<M> pooled(CompiledModel<M> model, Map<String, Series> series) {
    return stopping(choice.pooled(model, series));
  }

  private <S extends BaseSampler<?, S>> S stopping(BaseSampler<?, S> plain) {
    S sampler = plain.ess(ess == null ? Goal.DEFAULT.ess() : ess);
    sampler = draws == null ? sampler : sampler.draws(draws);
    return timeLimit.apply(sampler, sampler::timeLimit);
  }

  /** When to stop, if that was given. */
  public Optional<Goal> goal() {
    return Optional.ofNullable(draws)
        .map(Goal::draws)
        .or(() -> Optional.ofNullable(ess).map(Goal::ess));
  }

  /** A method that cannot fit several series together. */
  public Optional<String> conflictWithPooling() {
    return choice.conflictWithPooling();
  }

  /** Options that do not go together. */
  public Optional<String> conflict() {
    return ess != null && draws != null
        ? Optional.of("--ess and --draws both say when to stop: give only one")
        : choice.conflict();
  }
}
