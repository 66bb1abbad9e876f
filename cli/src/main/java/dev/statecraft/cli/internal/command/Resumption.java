package dev.statecraft.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.io.FileFaults;
import dev.statecraft.cli.internal.options.StoredOptions;
import dev.statecraft.cli.internal.resume.InputFile;
import dev.statecraft.cli.internal.resume.RunFolder;
import dev.statecraft.cli.internal.resume.RunRecord;
import dev.statecraft.cli.internal.resume.SeriesFolders;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Goal;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.StoredSeries;
import dev.statecraft.spi.Structure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;

/** A stored run, and the checks that a command line must pass to go on with it. */
final class Resumption {
  private static final String NAME_THE_FILES =
      "Give the model and the data, as in: statecraft fit MODEL.java DATA.csv --resume --out DIR";

  private final RunFolder folder;
  private final RunRecord record;
  private final FitCommand typed;

  Resumption(RunFolder folder, FitCommand typed) {
    this.folder = folder;
    this.record = folder.record();
    this.typed = typed;
  }

  RunFolder folder() {
    return folder;
  }

  /** The command that began the run, with what the one typed may change. */
  FitCommand command() {
    if (record.seriesId().isPresent()) {
      throw refusal("it holds one series of a fit with --by. Give the --out of that whole fit");
    }
    FitCommand run = new FitCommand();
    List<String> words = StoredOptions.adjusted(record.options(), requireNonNull(typed.spec));
    try {
      var parsed =
          new CommandLine(run).setExpandAtFiles(false).parseArgs(words.toArray(String[]::new));
      if (!parsed.unmatched().isEmpty()) {
        throw new CommandLine.UnmatchedArgumentException(
            parsed.commandSpec().commandLine(), parsed.unmatched());
      }
    } catch (CommandLine.ParameterException unknown) {
      throw folder.cannotGoOn(
          "this release does not take its options (" + unknown.getMessage() + ")");
    }
    Optional<String> conflict = StoredOptions.conflict(typed.spec, requireNonNull(run.spec));
    if (conflict.isPresent()) {
      throw refusal(conflict.get() + ". Leave that out, or choose another --out");
    }
    run.source = typed.namesFiles(1) ? typed.source : locate(record.model());
    run.dataFile =
        typed.namesFiles(2) ? typed.dataFile : usesCopy() ? Path.of("-") : locate(record.data());
    return run;
  }

  /** The copy of data that came from a stream, unless they are given again. */
  Optional<Series> copiedData(Structure structure) {
    if (!usesCopy()) {
      return Optional.empty();
    }
    try {
      return Optional.of(StoredSeries.fromBytes(structure, folder.dataCopy()));
    } catch (StatecraftException damaged) {
      throw damagedCopy();
    }
  }

  /** The same for a long-format file, of which the copy has every byte. */
  Optional<byte[]> copiedStream() {
    Optional<byte[]> copy = usesCopy() ? Optional.of(folder.dataCopy()) : Optional.empty();
    if (copy.isPresent() && copy.get().length == 0) {
      throw damagedCopy();
    }
    return copy;
  }

  void requireSameModel(Path source, String digest) {
    if (!digest.equals(record.model().digest())) {
      throw changed("the model has changed", source + " or one of its helpers");
    }
  }

  void requireSameData(Path file, String digest) {
    if (!digest.equals(record.data().digest())) {
      throw changed("the data have changed", usesCopy() ? "the stored copy" : file.toString());
    }
  }

  /** A series may be mended or added, but not changed or dropped once it has draws. */
  void requireSameSeries(Path file, SeriesDigests now) {
    if (usesCopy()) {
      requireSameData(file, now.ofAll());
    }
    SeriesFolders.digestsOfWork(folder)
        .forEach(
            (id, digest) -> {
              if (!digest.equals(now.byId().get(id))) {
                throw changed(
                    "the data have changed", "the series " + Wording.quote(id) + " of " + file);
              }
            });
  }

  /**
   * The stored goals, and the one typed. Draws that were made towards a goal are never given up.
   */
  List<Goal> goals() {
    List<Goal> goals = new ArrayList<>(record.goals());
    Goal last = goals.get(goals.size() - 1);
    Goal next = typed.fitOptions.goal().orElse(last);
    boolean alike = next.countsDraws() == last.countsDraws();
    if (alike && next.number() == last.number()) {
      return goals;
    }
    if (!next.countsDraws() && alike && next.number() < last.number()) {
      throw refusal(
          "it runs to --ess %d, which can be raised but not lowered".formatted(last.number()));
    }
    if (next.countsDraws() && (!alike || next.number() < last.number())) {
      long made = folder.mostDraws();
      if (next.number() < made) {
        throw refusal(
            "a chain has made %d draws already, so --draws must be at least that".formatted(made));
      }
    }
    // A shorter run of so many draws is the start of a longer one, so one goal serves for both.
    if (alike && next.countsDraws()) {
      goals.remove(goals.size() - 1);
    }
    goals.add(next);
    return goals;
  }

  private boolean usesCopy() {
    return !record.data().isFile() && !typed.namesFiles(2);
  }

  private Path locate(InputFile input) {
    try {
      return input
          .locate(folder.out())
          .orElseThrow(() -> refusal(input.path() + " is no longer there. " + NAME_THE_FILES));
    } catch (IOException fault) {
      throw FileFaults.cannot("read", folder.out(), fault);
    }
  }

  private StatecraftException damagedCopy() {
    return refusal("its copy of the data is damaged or missing. " + NAME_THE_FILES);
  }

  private StatecraftException changed(String cause, String file) {
    return refusal(
        "%s: %s is not what the run was started with. Put that back, or choose another --out"
            .formatted(cause, file));
  }

  private StatecraftException refusal(String cause) {
    return new StatecraftException("cannot resume " + folder.out() + ": " + cause);
  }
}
