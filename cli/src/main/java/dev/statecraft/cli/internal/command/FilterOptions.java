package dev.statecraft.cli.internal.command;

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
final class FilterOptions {
  enum Name {
    AUTO,
    KALMAN,
    FORWARD,
    IMPORTANCE,
    BOOTSTRAP,
    GUIDED,
    AUXILIARY,
    TWISTED
  }

  /**
   * A filter that is ready to run.
   *
   * @param settings the options that it uses, to report
   * @param run runs it once from a seed
   */
  record Filter(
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
  Optional<String> misfit() {
    return Optional.of("--filter importance never resamples, so it takes no --resample-below")
        .filter(any -> name == Name.IMPORTANCE && resampleBelow != null);
  }

  <M> Filter create(CompiledModel<M> model, Series data, M parameters, int threads) {
    String resolved =
        model.capabilities().resolve(Capabilities.Kind.FILTER, Wording.spelling(name));
    Name chosen = new FilterNames().convert(resolved);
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

  static final class FilterNames extends Converters.Names<Name> {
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
