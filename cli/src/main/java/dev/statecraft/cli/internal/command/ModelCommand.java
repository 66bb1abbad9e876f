package dev.statecraft.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.statecraft.BaseSampler;
import dev.statecraft.cli.internal.compile.LoadedModel;
import dev.statecraft.cli.internal.compile.ModelLoader;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.options.Converters;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.parameters.SavedPosterior;
import dev.statecraft.cli.internal.results.Result;
import dev.statecraft.cli.internal.resume.RunFolder;
import dev.statecraft.spi.CompiledModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that works on one model, with the options that all such commands take. */
@CommandLine.Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    footerHeading = "%nExample:%n")
abstract class ModelCommand {
  /** For a command that refuses {@code --set}: it is still parsed, so the refusal can say why. */
  static final class HideSet implements CommandLine.IModelTransformer {
    @Override
    public CommandLine.Model.CommandSpec transform(CommandLine.Model.CommandSpec command) {
      CommandLine.Model.OptionSpec set = command.findOption("--set");
      return command.remove(set).addOption(set.toBuilder().hidden(true).build());
    }
  }

  /** Puts the shared options after a command's own in its help. */
  private static final int SHARED = 100;

  @Parameters(index = "0", paramLabel = "MODEL.java", description = "The model's source file.")
  Path source = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      order = SHARED,
      description =
          "Give a parameter a value: phi=0.9, 'rate=[1,2]' or 'p=[[0.9,0.1],[0.2,0.8]]'."
              + " Repeat it for each parameter.")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "NAME",
      order = SHARED + 1,
      description = "The model to take, if the file has several.")
  @Nullable String modelName;

  // A fresh seed is short, so that it is easy to type again and no reader of JSON rounds it.
  @Option(
      names = "--seed",
      paramLabel = "N",
      order = SHARED + 2,
      converter = Converters.Seed.class,
      description = "Make the run reproducible. By default a fresh seed is drawn and reported.")
  long seed = ThreadLocalRandom.current().nextInt(1_000_000_000);

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = SHARED + 3,
      converter = Converters.Count.class,
      description =
          "The most threads to use (default: all processors). Results do not depend on it.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--json",
      order = SHARED + 4,
      description = "Print the result as one JSON object.")
  boolean json;

  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  private @Nullable LoadedModel loaded;

  void run(Console console) throws IOException {
    checkOptions();
    loaded = ModelLoader.load(source, modelName, console);
    checkModel();
    CompiledModel<?> model = loaded().compiled();
    run(model, new Assignments(model.parameters(), assignments), console);
  }

  abstract <M> void run(CompiledModel<M> model, Assignments values, Console console)
      throws IOException;

  /** Refuses options that do not go together, before any time is spent on compiling. */
  void checkOptions() {}

  /** Refuses the loaded model, before any value is given to it. */
  void checkModel() {}

  /** The exit status, once the command has given its result. */
  int status() {
    return ExitStatus.OK;
  }

  /** The model, from {@link #checkModel} on. */
  final LoadedModel loaded() {
    return requireNonNull(loaded);
  }

  /** The command line as it was typed. */
  final CommandLine.ParseResult parsed() {
    return requireNonNull(spec).commandLine().getParseResult();
  }

  /** A sampler with the seed and the threads, which holds each parameter that was set. */
  final <S extends BaseSampler<?, S>> S withSharedOptions(
      BaseSampler<?, S> plain, Assignments values) {
    return values.holdIn(plain.seed(seed).threads(threads));
  }

  /** Draws of a saved fit. */
  final <M> List<M> savedDraws(
      Path directory, CompiledModel<M> model, Assignments values, int most, Console console) {
    List<M> draws = SavedPosterior.read(directory, model, values, most, console::warn);
    warnIfOutdated(directory, console);
    return draws;
  }

  /** Warns if a saved fit may be out of date. An edit since may be only to a comment. */
  final void warnIfOutdated(Path directory, Console console) {
    if (RunFolder.isReplacingResult(directory)) {
      console.warn(
          "the fit in %s is the earlier one: the run that was to replace it has not ended"
              .formatted(directory));
    }
    String digest = loaded().digest();
    if (RunFolder.recordOfResult(directory)
        .filter(run -> !run.model().digest().equals(digest))
        .isPresent()) {
      console.warn(
          "%s has changed since the fit in %s. If the model or a prior has, fit it again"
              .formatted(source, directory));
    }
  }

  final CommandLine.ParameterException misuse(String message) {
    return new CommandLine.ParameterException(requireNonNull(spec).commandLine(), message);
  }

  final void refuseAny(Optional<String> conflict) {
    if (conflict.isPresent()) {
      throw misuse(conflict.get());
    }
  }

  final void print(Result result, Console console) throws IOException {
    if (json) {
      result.writeJson(console.results(), console.warnings());
    } else {
      result.writeText(console.results());
    }
    console.results().flush();
  }
}
