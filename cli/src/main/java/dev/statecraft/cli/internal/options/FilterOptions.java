package dev.statecraft.cli.internal.options;

import dev.statecraft.FilterKind;
import dev.statecraft.FilterResult;
import dev.statecraft.ParticleFilter;
import dev.statecraft.Resampling;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.Series;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose and set up a filter. Each name that {@code --filter} takes is here. */
public final class FilterOptions {
  public enum Name {
    AUTO,
    KALMAN,
    FORWARD,
    IMPORTANCE,
    BOOTSTRAP,
    GUIDED,
    AUXILIARY,
    TWISTED;

    /** This filter, or the one that auto takes; a refusal with the reason, if it does not apply. */
    public Name resolve(CompiledModel<?> model) {
      return new FilterNames()
          .convert(model.capabilities().resolve(Capabilities.Kind.FILTER, Wording.spelling(this)));
    }

    /** Whether it needs no particles. */
    public boolean isExact() {
      return this == KALMAN || this == FORWARD;
    }
  }

  /**
   * A filter that is ready to run.
   *
   * @param settings the options that it uses, to report
   * @param run runs it once from a seed
   */
  public record Filter(
      Name name, boolean exact, Map<String, Double> settings, LongFunction<FilterResult> run) {}

  @Option(
      names = "--filter",
      paramLabel = "F",
      order = 1,
      converter = FilterNames.class,
      completionCandidates = FilterNames.class,
      description = "The filter: ${COMPLETION-CANDIDATES} (default: auto).")
  Name name = Name.AUTO;

  @Option(
      names = "--particles",
      paramLabel = "N",
      order = 2,
      converter = Converters.Count.class,
      description = "The number of particles (default: ${DEFAULT-VALUE}).")
  int particles = 1000;

  @Option(
      names = "--resampling",
      paramLabel = "SCHEME",
      order = 3,
      converter = SchemeNames.class,
      completionCandidates = SchemeNames.class,
      description = "How to resample: ${COMPLETION-CANDIDATES} (default: systematic).")
  Resampling resampling = Resampling.SYSTEMATIC;

  @Option(
      names = "--resample-below",
      paramLabel = "X",
      order = 4,
      converter = Converters.Fraction.class,
      description =
          "Resample when the effective sample size falls below this fraction of the particles"
              + " (default: 0.5, and 1 for twisted). 1 resamples at every step.")
  @Nullable Double resampleBelow;

  /** An option that the filter would ignore. */
  public Optional<String> conflict() {
    return Optional.of("--filter importance never resamples, so it takes no --resample-below")
        .filter(any -> name == Name.IMPORTANCE && resampleBelow != null);
  }

  public <M> Filter create(CompiledModel<M> model, Series data, M parameters, int threads) {
    Name chosen = name.resolve(model);
    return switch (chosen) {
      case KALMAN -> exact(chosen, Filters.kalman(model, data)::run, parameters);
      case FORWARD -> exact(chosen, Filters.forward(model, data)::run, parameters);
      default ->
          particle(
              chosen,
              Filters.particle(model, data, FilterKind.valueOf(chosen.name())).threads(threads),
              parameters);
    };
  }

  private static <M> Filter exact(Name chosen, Function<M, FilterResult> filter, M parameters) {
    return new Filter(chosen, true, Map.of(), seed -> filter.apply(parameters));
  }

  private <M> Filter particle(Name chosen, ParticleFilter<M> plain, M parameters) {
    ParticleFilter<M> sized = plain.particles(particles).resampling(resampling);
    ParticleFilter<M> filter = resampleBelow == null ? sized : sized.resampleBelow(resampleBelow);
    return new Filter(
        chosen,
        false,
        Map.of("particles", (double) particles),
        seed -> filter.seed(seed).run(parameters));
  }

  public static final class FilterNames extends Converters.Names<Name> {
    FilterNames() {
      super(Name.class);
    }
  }

  static final class SchemeNames extends Converters.Names<Resampling> {
    SchemeNames() {
      super(Resampling.class);
    }
  }
}
