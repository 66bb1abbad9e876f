package dev.statecraft.cli.internal.command;

import dev.statecraft.Mle;
import dev.statecraft.MleResult;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.ProgressDisplay;
import dev.statecraft.cli.internal.options.MleOptions;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.results.MaximumResult;
import dev.statecraft.spi.CompiledModel;
import java.io.IOException;
import java.util.Map;
import picocli.CommandLine;

@CommandLine.Command(
    name = "mle",
    header = "Find the parameters under which the data are most likely.",
    description =
        "Maximises the likelihood from several starts, and prints the estimates with their standard"
            + " errors. The priors give only the support and the starts. A parameter given with"
            + " --set is held at that value.",
    footer = "  statecraft mle Walk.java walk.csv --set drift=0")
final class MleCommand extends DataCommand {
  @CommandLine.Mixin MleOptions mleOptions = new MleOptions();

  @Override
  void checkOptions() {
    refuseAny(mleOptions.conflict());
  }

  @Override
  <M> void run(CompiledModel<M> model, Assignments values, Console console) throws IOException {
    Mle<M> search =
        mleOptions.create(model, readData(model.structure(), console)).seed(seed).threads(threads);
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
}
