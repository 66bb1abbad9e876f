package dev.statecraft.cli.internal.command;

import dev.statecraft.FilterKind;
import dev.statecraft.Mle;
import dev.statecraft.MleMethod;
import dev.statecraft.MleResult;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.ProgressDisplay;
import dev.statecraft.cli.internal.options.Converters;
import dev.statecraft.cli.internal.options.SamplerOptions;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.results.MaximumResult;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Estimators;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "mle",
    header = "Find the parameters under which the data are most likely.",
    description =
        "Maximises the likelihood from several starts, and prints the estimates with their standard"
            + " errors. The priors give only the support and the starts. A parameter given with"
            + " --set is held at that value.",
    footer = "  statecraft mle Walk.java walk.csv --set drift=0")
final class MleCommand extends DataCommand {
  @Option(
      names = "--method",
      paramLabel = "M",
      order = 1,
      converter = MethodNames.class,
      completionCandidates = MethodNames.class,
      description = "The way to search: ${COMPLETION-CANDIDATES} (default: auto).")
  MleMethod method = MleMethod.AUTO;

  @Option(
      names = "--starts",
      paramLabel = "N",
      order = 2,
      converter = Converters.Count.class,
      description = "The number of starting points (default: 16 to 160 for exact, otherwise 4).")
  @Nullable Integer starts;

  @Option(
      names = "--particles",
      paramLabel = "N",
      order = 3,
      converter = Converters.Count.class,
      description = "The particles of each estimate of the likelihood (default: tuned).")
  @Nullable Integer particles;

  @Option(
      names = "--filter",
      paramLabel = "F",
      order = 4,
      converter = SamplerOptions.FilterNames.class,
      completionCandidates = SamplerOptions.FilterNames.class,
      description = "The filter of mcem and if2: ${COMPLETION-CANDIDATES} (default: auto).")
  FilterKind filter = FilterKind.AUTO;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      order = 5,
      converter = Converters.TimeSpan.class,
      description = "Stop after this long with the best point so far: 90s or 2h (default: 30m).")
  @Nullable Duration timeLimit;

  @Override
  void checkOptions() {
    if (method == MleMethod.EXACT && (particles != null || filter != FilterKind.AUTO)) {
      throw misuse("--particles and --filter are options of --method mcem and if2");
    }
  }

  @Override
  <M> void run(CompiledModel<M> model, Assignments values, Console console) throws IOException {
    Mle<M> search = Estimators.mle(model, readData(model.structure(), console));
    search = search.method(method).filter(filter).seed(seed).threads(threads);
    search = starts == null ? search : search.starts(starts);
    search = particles == null ? search : search.particles(particles);
    search = timeLimit == null ? search : search.timeLimit(timeLimit);
    for (Map.Entry<String, double[]> held : values.given().entrySet()) {
      search = search.fix(held.getKey(), held.getValue());
    }
    MleResult<M> maximum;
    try (ProgressDisplay progress = console.progress()) {
      maximum = search.onProgress(progress).maximise();
    }
    if (!maximum.converged()) {
      console.warn("the search did not converge, so it cannot be trusted. The result says why");
    }
    print(new MaximumResult<>(model, maximum, values.given()), console);
  }

  static final class MethodNames extends Converters.Names<MleMethod> {
    MethodNames() {
      super(MleMethod.class);
    }
  }
}
