package dev.statecraft.cli.internal.command;

import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.ProgressDisplay;
import dev.statecraft.cli.internal.options.Converters;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the parameters come from: {@code --set}, a saved fit, or else a fit that is run now. */
final class ParameterOptions {
  /** A sentence for the help of a command that has these options. */
  static final String HELP =
      " The parameters are fixed if --set gives them all. Otherwise the result is averaged over a"
          + " posterior: that of --posterior DIR, or of a fit that is run first.";

  /**
   * Values of the parameters, of equal weight.
   *
   * @param fixed whether there is just the one that {@code --set} gave
   */
  record Draws<M>(List<M> values, boolean fixed) {
    /** What the JSON field {@code parameterSource} says. */
    String source() {
      return fixed ? "fixed" : "posterior";
    }
  }

  @Option(
      names = "--posterior",
      paramLabel = "DIR",
      order = 30,
      description = "Average over the draws that fit --out saved in this directory.")
  @Nullable Path directory;

  @Option(
      names = "--draws",
      paramLabel = "N",
      order = 31,
      converter = Converters.Count.class,
      description = "The most draws of the posterior to use, evenly spaced (default: 400).")
  int most = 400;

  <M> Draws<M> resolve(
      ModelCommand command,
      CompiledModel<M> model,
      Series data,
      Assignments values,
      Console console) {
    if (directory != null) {
      return new Draws<>(command.savedDraws(directory, model, values, most, console), false);
    }
    if (values.unset().isEmpty()) {
      return new Draws<>(List.of(model.instantiate(values.complete())), true);
    }
    console
        .messages()
        .println(
            "fitting "
                + Wording.list(values.unset())
                + " first. To use a fit again, save it with fit --out DIR and give --posterior DIR");
    Sampler<M, ?> sampler = command.withSharedOptions(Samplers.best(model, data), values);
    Posterior<M> posterior;
    try (ProgressDisplay progress = console.progress()) {
      posterior = sampler.onProgress(progress).sample();
    }
    if (!posterior.converged()) {
      console.warn("the fit did not converge, so this result cannot be trusted");
    }
    posterior.warnings().forEach(console::warn);
    List<M> all = posterior.draws();
    int count = Math.min(most, all.size());
    return new Draws<>(
        IntStream.range(0, count)
            .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
            .toList(),
        false);
  }
}
