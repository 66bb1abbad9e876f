package dev.statecraft.cli.internal.parameters;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.io.FileFaults;
import dev.statecraft.cli.internal.results.FitDirectory;
import dev.statecraft.cli.internal.results.SeriesIndex;
import dev.statecraft.cli.internal.text.Numbers;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.PriorSpec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads the draws that {@code fit --out} saved, as instances of the model.
 *
 * @param <M> the model
 */
public final class SavedPosterior<M> {
  private final Path directory;
  private final Path file;
  private final CompiledModel<M> model;
  private final FitRecord fit;
  private final Map<String, double[]> given;
  private final double[] template;

  /** The place among the model's values of each column that is read. */
  private final Map<Integer, Integer> places = new HashMap<>();

  private SavedPosterior(Path directory, CompiledModel<M> model, Assignments values) {
    this.directory = directory;
    this.file = directory.resolve(FitDirectory.DRAWS);
    this.model = model;
    this.fit = FitRecord.read(directory.resolve(FitDirectory.SUMMARY));
    this.given = values.given();
    this.template = new double[model.parameters().stream().mapToInt(Parameter::size).sum()];
  }

  /**
   * At most so many draws, evenly spaced, with the values that the fit held. A parameter in {@code
   * values} takes that value in every draw.
   */
  public static <M> List<M> read(
      Path directory, CompiledModel<M> model, Assignments values, int most, Consumer<String> warn) {
    if (!Files.isDirectory(directory)) {
      throw new StatecraftException(
          "--posterior "
              + directory
              + ": this is not a directory. Give the one that fit --out wrote");
    }
    if (Files.exists(directory.resolve(SeriesIndex.SUMMARY))) {
      throw new StatecraftException(
          "%s holds a fit of each of several series. Give the folder of one: %s lists them"
              .formatted(directory, directory.resolve(SeriesIndex.TABLE)));
    }
    if (Files.notExists(directory.resolve(FitDirectory.SUMMARY))) {
      throw new StatecraftException(
          directory + " holds no finished fit: it has no fit.json. Save one with fit --out");
    }
    var saved = new SavedPosterior<>(directory, model, values);
    List<M> draws = saved.draws(most);
    if (!saved.fit.converged) {
      warn.accept(
          "the fit in " + directory + " did not converge, so this result cannot be trusted");
    }
    values
        .given()
        .forEach(
            (name, numbers) -> {
              if (!Arrays.equals(numbers, saved.fit.held.get(name))) {
                warn.accept(
                    "--set replaces %s in every draw, but the fit in %s did not hold it at that value"
                        .formatted(name, directory));
              }
            });
    return draws;
  }

  private List<M> draws(int most) {
    if (!fit.model.equals(model.structure().name())) {
      throw another("it is a fit of " + Wording.quote(fit.model));
    }
    long count = Math.min(most, fit.draws());
    List<M> draws = new ArrayList<>();
    long rows = 0;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder().allowExtraFields(true).allowMissingFields(true).ofCsvRecord(file)) {
      Iterator<CsvRecord> records = reader.iterator();
      if (!records.hasNext()) {
        throw new StatecraftException(file + " is empty");
      }
      List<String> header = records.next().getFields();
      match(header);
      for (; records.hasNext(); rows++) {
        CsvRecord record = records.next();
        if (draws.size() < count && rows == draws.size() * fit.draws() / count) {
          draws.add(instance(record, header));
        }
      }
    } catch (CsvParseException malformed) {
      throw new StatecraftException(file + ":" + (rows + 2) + ": this row is not valid CSV");
    } catch (IOException fault) {
      throw FileFaults.cannot("read", file, fault);
    } catch (UncheckedIOException fault) {
      throw FileFaults.cannot("read", file, requireNonNull(fault.getCause()));
    }
    if (rows != fit.draws()) {
      throw new StatecraftException(
          "%s has %s, but fit.json describes %s"
              .formatted(file, Wording.count(rows, "draw"), fit.draws()));
    }
    return draws;
  }

  /** Finds each of the model's numbers in the header or among the held values. */
  private void match(List<String> header) {
    List<String> unused = new ArrayList<>(header);
    unused.removeIf(column -> column.startsWith("."));
    unused.addAll(fit.held.keySet());
    int place = 0;
    for (Parameter<M> parameter : model.parameters()) {
      double[] held = fit.held.get(parameter.name());
      if (held != null && held.length != parameter.size()) {
        throw another(
            "it held " + Wording.count(held.length, "number") + " for " + parameter.name());
      }
      if (fit.pooled && model.perSeries().contains(parameter.name()) && isSampled(parameter, fit)) {
        throw new StatecraftException(
            "%s holds a pooled fit in which each series has its own %s, and this command needs one value in each draw. The draws are in %s"
                .formatted(directory, parameter.name(), file));
      }
      double[] constant = given.getOrDefault(parameter.name(), held);
      if (held != null) {
        unused.remove(parameter.name());
      }
      for (int i = 0; i < parameter.size(); i++, place++) {
        String name = parameter.elementName(i);
        if (isSampled(parameter, fit) && !unused.remove(name)) {
          throw another("it has no draws of " + name);
        }
        if (constant != null) {
          template[place] = constant[i];
        } else if (parameter.prior() instanceof PriorSpec.Fixed<M> fixed) {
          template[place] = fixed.values().get(i % fixed.values().size());
        } else if (header.contains(name)) {
          places.put(header.indexOf(name), place);
        } else {
          template[place] = 1;
        }
      }
    }
    if (!unused.isEmpty()) {
      throw another(
          "it has " + Wording.quote(unused.get(0)) + ", which this model does not sample");
    }
  }

  static boolean isSampled(Parameter<?> parameter, FitRecord fit) {
    return !fit.held.containsKey(parameter.name())
        && !(parameter.prior() instanceof PriorSpec.Fixed)
        && !isCertain(parameter);
  }

  /** A Dirichlet row of one probability is always 1, and has no column. */
  private static boolean isCertain(Parameter<?> parameter) {
    List<Integer> shape = parameter.shape();
    return !shape.isEmpty()
        && shape.get(shape.size() - 1) == 1
        && parameter.prior() instanceof PriorSpec.Standard<?> standard
        && standard.family() == PriorSpec.Family.DIRICHLET;
  }

  private M instance(CsvRecord record, List<String> header) {
    String where = file + ":" + record.getStartingLineNumber() + ": ";
    if (record.getFieldCount() != header.size()) {
      throw new StatecraftException(
          "%sthis row has %s, but the header has %s"
              .formatted(where, Wording.count(record.getFieldCount(), "cell"), header.size()));
    }
    double[] values = template.clone();
    places.forEach(
        (column, place) -> {
          String cell = record.getField(column);
          values[place] =
              Numbers.parse(cell)
                  .orElseThrow(
                      () ->
                          new StatecraftException(
                              "%s%s is %s, which is not a number"
                                  .formatted(where, header.get(column), Wording.quote(cell))));
        });
    return model.instantiate(values);
  }

  private StatecraftException another(String reason) {
    return new StatecraftException(
        "%s does not hold a fit of %s as it is now: %s"
            .formatted(directory, model.structure().name(), reason));
  }
}
