package dev.statecraft.cli.internal.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What became of one series. It holds a fit as the text of its JSON, which is small, and is the
 * same whether the fit was made now or saved earlier.
 *
 * @param folder where its fit is saved, from the run's directory
 * @param json empty if it has an error
 */
public record SeriesOutcome(
    String id, Optional<String> error, Optional<String> folder, boolean converged, String json) {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final Set<String> NOT_COPIED = Set.of("formatVersion", "id");

  /**
   * The parts of a fit that tables show.
   *
   * @param parameters for each, the text of its fields by name
   */
  record Summary(
      int version,
      boolean converged,
      List<String> warnings,
      List<Map<String, String>> parameters) {}

  /** A series that gave no draws. */
  public static SeriesOutcome failure(String id, String error) {
    return new SeriesOutcome(id, Optional.of(error), Optional.empty(), false, "");
  }

  /** A series that gave draws, whether or not they have converged. */
  public static SeriesOutcome of(String id, FitResult fit, List<String> warnings) {
    var text = new StringWriter();
    try {
      fit.writeJson(text, warnings);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return new SeriesOutcome(
        id, Optional.empty(), Optional.empty(), fit.converged(), text.toString());
  }

  /** The fit in a folder, unless it is missing or damaged. */
  public static Optional<SeriesOutcome> saved(String id, Path folder) {
    try {
      String json = Files.readString(folder.resolve(FitDirectory.SUMMARY));
      Summary summary = parse(json);
      return summary.version() == FitDirectory.FORMAT_VERSION
              && Files.size(folder.resolve(FitDirectory.DRAWS)) > 0
          ? Optional.of(
              new SeriesOutcome(id, Optional.empty(), Optional.empty(), summary.converged(), json))
          : Optional.empty();
    } catch (IOException unusable) {
      return Optional.empty();
    }
  }

  /** The same, saved in this folder. */
  public SeriesOutcome in(String path) {
    return new SeriesOutcome(id, error, Optional.of(path), converged, json);
  }

  Summary summary() throws IOException {
    return parse(json);
  }

  void writeFields(Json out) throws IOException {
    out.field("id").value(id);
    if (error.isPresent()) {
      out.field("error").value(error.get());
    }
    if (folder.isPresent()) {
      out.field("folder").value(folder.get());
    }
    try (JsonParser in = FACTORY.createParser(json)) {
      in.nextToken();
      for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
        in.nextToken();
        if (!NOT_COPIED.contains(name)) {
          out.field(name).copy(in);
        }
      }
    }
  }

  private static Summary parse(String json) throws IOException {
    int version = 0;
    boolean converged = false;
    List<String> warnings = new ArrayList<>();
    List<Map<String, String>> parameters = new ArrayList<>();
    try (JsonParser in = FACTORY.createParser(json)) {
      in.nextToken();
      for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
        in.nextToken();
        switch (name) {
          case "formatVersion" -> version = in.getIntValue();
          case "converged" -> converged = in.getBooleanValue();
          case "warnings" -> {
            while (in.nextToken() == JsonToken.VALUE_STRING) {
              warnings.add(in.getText());
            }
          }
          case "parameters" -> {
            while (in.nextToken() == JsonToken.START_OBJECT) {
              parameters.add(texts(in));
            }
          }
          default -> in.skipChildren();
        }
      }
    }
    return new Summary(version, converged, warnings, parameters);
  }

  private static Map<String, String> texts(JsonParser in) throws IOException {
    Map<String, String> fields = new HashMap<>();
    for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
      in.nextToken();
      fields.put(name, in.getText());
    }
    return fields;
  }
}
