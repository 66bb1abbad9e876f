package dev.statecraft.cli.internal.options;

import static java.util.Objects.requireNonNullElse;

import dev.statecraft.FilterKind;
import dev.statecraft.Mle;
import dev.statecraft.MleMethod;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Estimators;
import dev.statecraft.spi.Series;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose and set up a search for the maximum of the likelihood. */
public final class MleOptions {
  @Option(
      names = "--method",
      paramLabel = "M",
      order = 1,
      converter = MethodNames.class,
      completionCandidates = MethodNames.class,
      description =
          "The way to search: ${COMPLETION-CANDIDATES} (default: auto). --particles and --filter rule out exact.")
  MleMethod method = MleMethod.AUTO;

  @Option(
      names = "--starts",
      paramLabel = "N",
      order = 2,
      converter = Converters.Count.class,
      description = "The number of starting points (default: 16 to 160 for exact, otherwise 4).")
  @Nullable Integer starts;

  @Mixin ParticleOptions tuned = new ParticleOptions();
  @Mixin TimeLimitOption timeLimit = new TimeLimitOption();

  /** An option that the method would ignore. */
  public Optional<String> conflict() {
    return method == MleMethod.EXACT && (tuned.particles != null || filter() != FilterKind.AUTO)
        ? Optional.of("--particles and --filter are options of --method mcem and if2")
        : Optional.empty();
  }

  /** The search, with the library's own default for each option that was not given. */
  public <M> Mle<M> create(CompiledModel<M> model, Series data) {
    Mle<M> search = Estimators.mle(model, data).method(method).filter(filter());
    search = starts == null ? search : search.starts(starts);
    search = tuned.particles == null ? search : search.particles(tuned.particles);
    return timeLimit.apply(search, search::timeLimit);
  }

  private FilterKind filter() {
    return requireNonNullElse(tuned.filter, FilterKind.AUTO);
  }

  static final class MethodNames extends Converters.Names<MleMethod> {
    MethodNames() {
      super(MleMethod.class);
    }
  }
}
