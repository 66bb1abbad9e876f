package dev.statecraft.cli.internal.resume;

import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.io.FileFaults;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Goal;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.StoredSeries;
import dev.statecraft.spi.Structure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A stored run, and the checks that a command line must pass to go on with it. */
public final class Resumption {
  private static final String NAME_THE_FILES =
      "Give the model and the data, as in: statecraft fit MODEL.java DATA.csv --resume --out DIR";

  private final RunFolder folder;
  private final RunRecord record;
  private final boolean usesCopy;

  /**
   * The run in a folder.
   *
   * @param dataNamed whether the command line names the data again
   */
  public Resumption(RunFolder folder, boolean dataNamed) {
    this.folder = folder;
    this.record = folder.record();
    this.usesCopy = !record.data().isFile() && !dataNamed;
    if (record.seriesId().isPresent()) {
      throw refusal("it holds one series of a fit with --by. Give the --out of that whole fit");
    }
  }

  /** The folder, which is locked. */
  public RunFolder folder() {
    return folder;
  }

  /** The values of each option that the run began with. */
  public Map<String, List<String>> options() {
    return record.options();
  }

  /** Where the model is now. */
  public Path modelFile() {
    return locate(record.model());
  }

  /** Where the data are now; a hyphen if they came from a stream. */
  public Path dataFile() {
    return usesCopy ? Path.of("-") : locate(record.data());
  }

  /** The copy of data that came from a stream, unless they are given again. */
  public Optional<Series> copiedData(Structure structure) {
    if (!usesCopy) {
      return Optional.empty();
    }
    try {
      return Optional.of(StoredSeries.fromBytes(structure, folder.dataCopy()));
    } catch (StatecraftException damaged) {
      throw damagedCopy();
    }
  }

  /** The same for a long-format file, of which the copy has every byte. */
  public Optional<byte[]> copiedStream() {
    Optional<byte[]> copy = usesCopy ? Optional.of(folder.dataCopy()) : Optional.empty();
    if (copy.isPresent() && copy.get().length == 0) {
      throw damagedCopy();
    }
    return copy;
  }

  /** Refuses a model with another digest. */
  public void requireSameModel(Path source, String digest) {
    if (!digest.equals(record.model().digest())) {
      throw changed("the model has changed", source + " or one of its helpers");
    }
  }

  /** Refuses data with another digest. */
  public void requireSameData(Path file, String digest) {
    if (!digest.equals(record.data().digest())) {
      throw changed("the data have changed", usesCopy ? "the stored copy" : file.toString());
    }
  }

  /** A series may be mended or added, but not changed or dropped once it has draws. */
  public void requireSameSeries(Path file, SeriesDigests now) {
    if (usesCopy) {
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
  public List<Goal> goals(Optional<Goal> typed) {
    List<Goal> goals = new ArrayList<>(record.goals());
    Goal last = goals.get(goals.size() - 1);
    Goal next = typed.orElse(last);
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

  /** An error that says why the run cannot be resumed. */
  public StatecraftException refusal(String cause) {
    return new StatecraftException("cannot resume " + folder.out() + ": " + cause);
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
}
