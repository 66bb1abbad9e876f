package dev.statecraft.cli.internal.resume;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.statecraft.StatecraftException;
import dev.statecraft.spi.Goal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a run was asked to do: the content of {@code run.json}.
 *
 * @param options the values of each option as they were typed, the seed included
 */
public record RunRecord(
    InputFile model, InputFile data, Map<String, List<String>> options, List<Goal> goals) {
  /** The options that are stored, but on which no draw depends. */
  public static final Set<String> ADJUSTABLE = Set.of("--threads", "--time-limit");

  /** It also covers the names of the files beside it, and the format of the draws. */
  private static final int FORMAT_VERSION = 1;

  private static final String SERIES = "series";

  /** The id, if this is the record of one series in a run of many. */
  public Optional<String> seriesId() {
    return options.getOrDefault(SERIES, List.of()).stream().findFirst();
  }

  /** The record of one of this run's series. */
  RunRecord ofSeries(String id, String digest) {
    Map<String, List<String>> own = new LinkedHashMap<>(options);
    own.put(SERIES, List.of(id));
    return new RunRecord(
        model, new InputFile(data.path(), data.relativePath(), digest), own, goals);
  }

  /** Whether another has the same model, data and options, and so makes the same draws. */
  boolean isSameRun(RunRecord other) {
    return model.digest().equals(other.model.digest())
        && data.digest().equals(other.data.digest())
        && bindingOptions().equals(other.bindingOptions());
  }

  byte[] toBytes() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("formatVersion", FORMAT_VERSION);
      write(json, "model", model);
      write(json, "data", data);
      json.writeObjectFieldStart("options");
      for (Map.Entry<String, List<String>> option : options.entrySet()) {
        json.writeFieldName(option.getKey());
        json.writeArray(option.getValue().toArray(String[]::new), 0, option.getValue().size());
      }
      json.writeEndObject();
      json.writeArrayFieldStart("goals");
      for (Goal goal : goals) {
        json.writeStartObject();
        json.writeNumberField(goal.countsDraws() ? "draws" : "ess", goal.number());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
    return bytes.toByteArray();
  }

  /**
   * Reads the fields in the order in which they are written.
   *
   * @throws IOException if the file is missing or damaged
   */
  static RunRecord read(Path file) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(Files.readAllBytes(file))) {
      expect(json, JsonToken.START_OBJECT);
      int version = field(json, "formatVersion", JsonToken.VALUE_NUMBER_INT).getIntValue();
      if (version > FORMAT_VERSION) {
        throw new StatecraftException(
            "%s has format version %d, and this Statecraft reads up to %d. Use a later release"
                .formatted(file, version, FORMAT_VERSION));
      }
      return new RunRecord(input(json, "model"), input(json, "data"), options(json), goals(json));
    }
  }

  private Map<String, List<String>> bindingOptions() {
    Map<String, List<String>> binding = new LinkedHashMap<>(options);
    binding.keySet().removeAll(ADJUSTABLE);
    return binding;
  }

  private static void write(JsonGenerator json, String name, InputFile input) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("path", input.path());
    json.writeStringField("relativePath", input.relativePath());
    json.writeStringField("sha256", input.digest());
    json.writeEndObject();
  }

  private static InputFile input(JsonParser json, String name) throws IOException {
    field(json, name, JsonToken.START_OBJECT);
    var input = new InputFile(text(json, "path"), text(json, "relativePath"), text(json, "sha256"));
    expect(json, JsonToken.END_OBJECT);
    return input;
  }

  private static Map<String, List<String>> options(JsonParser json) throws IOException {
    Map<String, List<String>> options = new LinkedHashMap<>();
    field(json, "options", JsonToken.START_OBJECT);
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      List<String> values = new ArrayList<>();
      options.put(json.currentName(), values);
      expect(json, JsonToken.START_ARRAY);
      while (json.nextToken() == JsonToken.VALUE_STRING) {
        values.add(json.getText());
      }
    }
    require(json, options.containsKey("--seed"));
    return options;
  }

  private static List<Goal> goals(JsonParser json) throws IOException {
    List<Goal> goals = new ArrayList<>();
    field(json, "goals", JsonToken.START_ARRAY);
    while (json.nextToken() == JsonToken.START_OBJECT) {
      String kind = json.nextFieldName();
      int number = json.nextIntValue(0);
      require(json, number > 0 && ("draws".equals(kind) || "ess".equals(kind)));
      goals.add(new Goal("draws".equals(kind), number));
      expect(json, JsonToken.END_OBJECT);
    }
    require(json, !goals.isEmpty());
    return goals;
  }

  private static String text(JsonParser json, String name) throws IOException {
    return field(json, name, JsonToken.VALUE_STRING).getText();
  }

  private static JsonParser field(JsonParser json, String name, JsonToken kind) throws IOException {
    require(json, name.equals(json.nextFieldName()));
    expect(json, kind);
    return json;
  }

  private static void expect(JsonParser json, JsonToken kind) throws IOException {
    require(json, json.nextToken() == kind);
  }

  private static void require(JsonParser json, boolean sound) throws IOException {
    if (!sound) {
      throw new JsonParseException(json, "it is damaged");
    }
  }
}
