package dev.statecraft.cli.internal.command;

import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.results.ExplanationResult;
import dev.statecraft.spi.CompiledModel;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
    name = "explain",
    modelTransformer = ModelCommand.HideSet.class,
    header = "Check a model, and say what the compiler made of it.",
    description =
        "Prints the model in mathematical notation, its parameters, the structure found, and which filters and samplers apply.",
    footer = "  statecraft explain Walk.java")
final class ExplainCommand extends ModelCommand {
  @Option(names = "--source", order = 1, description = "Print the generated Java instead.")
  boolean showSource;

  @Override
  void checkOptions() {
    if (!assignments.isEmpty()) {
      throw misuse("explain describes a model at all values of its parameters: leave out --set");
    }
  }

  @Override
  <M> void run(CompiledModel<M> model, Assignments values, Console console) throws IOException {
    print(
        new ExplanationResult(
            model.capabilities(),
            Optional.of(loaded().generatedSource()).filter(any -> showSource)),
        console);
  }
}
