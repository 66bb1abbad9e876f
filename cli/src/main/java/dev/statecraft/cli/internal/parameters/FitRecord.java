package dev.statecraft.cli.internal.parameters;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.statecraft.StatecraftException;
import dev.statecraft.UpdateRates;
import dev.statecraft.cli.internal.io.FileFaults;
import dev.statecraft.cli.internal.results.FitDirectory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** What {@code fit.json} says about the draws beside it. */
final class FitRecord {
  /** The values that the fit held, by parameter. */
  final Map<String, double[]> held = new LinkedHashMap<>();

  final Map<String, Double> statistics = new LinkedHashMap<>();
  final List<String> warnings = new ArrayList<>();

  String model = "";
  String method = "";
  Optional<String> methodReason = Optional.empty();
  Optional<UpdateRates> updateRates = Optional.empty();
  long seed;
  double seconds;
  boolean converged;
  boolean pooled;
  int chains;
  int drawsPerChain;
  private int version;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Rates(@Override double[] times, @Override double[] rates) implements UpdateRates {}

  private FitRecord() {}

  static FitRecord read(Path file) {
    FitRecord fit = new FitRecord();
    try (InputStream bytes = Files.newInputStream(file);
        JsonParser json = new JsonFactory().createParser(bytes)) {
      json.nextToken();
      while (fit.version <= FitDirectory.FORMAT_VERSION
          && json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        json.nextToken();
        fit.take(name, json);
      }
    } catch (JsonProcessingException malformed) {
      int line = malformed.getLocation() == null ? 1 : malformed.getLocation().getLineNr();
      throw new StatecraftException(file + ":" + line + ": this is not as fit --out wrote it");
    } catch (IOException fault) {
      throw FileFaults.cannot("read", file, fault);
    }
    if (fit.version > FitDirectory.FORMAT_VERSION) {
      throw new StatecraftException(
          "%s has format version %s, and this Statecraft reads up to %s. Use a later release"
              .formatted(file, fit.version, FitDirectory.FORMAT_VERSION));
    }
    if (fit.version < 1 || fit.model.isEmpty() || fit.chains < 1 || fit.drawsPerChain < 1) {
      throw new StatecraftException(file + " is not the summary that fit --out writes");
    }
    return fit;
  }

  long draws() {
    return (long) chains * drawsPerChain;
  }

  private void take(String name, JsonParser json) throws IOException {
    switch (name) {
      case "formatVersion" -> version = json.getIntValue();
      case "model" -> model = json.getValueAsString("");
      case "converged" -> converged = json.getBooleanValue();
      case "chains" -> chains = json.getIntValue();
      case "drawsPerChain" -> drawsPerChain = json.getIntValue();
      case "method" -> method = json.getValueAsString("");
      case "methodReason" -> methodReason = Optional.of(json.getValueAsString(""));
      case "seed" -> seed = json.getLongValue();
      case "seconds" -> seconds = json.getDoubleValue();
      case "set" -> held.putAll(arrays(json));
      case "updateRates" -> updateRates = Optional.of(rates(json));
      case "pooled" -> {
        pooled = true;
        json.skipChildren();
      }
      case "warnings" -> {
        while (json.nextToken() == JsonToken.VALUE_STRING) {
          warnings.add(json.getText());
        }
      }
      case "statistics" -> {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
          String statistic = json.currentName();
          json.nextToken();
          statistics.put(statistic, number(json));
        }
      }
      default -> json.skipChildren();
    }
  }

  private static UpdateRates rates(JsonParser json) throws IOException {
    Map<String, double[]> arrays = arrays(json);
    double[] times = arrays.get("times");
    double[] rates = arrays.get("rates");
    if (times == null || rates == null || times.length != rates.length) {
      throw new JsonParseException(json, "there must be one rate for each time");
    }
    return new Rates(times, rates);
  }

  private static Map<String, double[]> arrays(JsonParser json) throws IOException {
    Map<String, double[]> arrays = new LinkedHashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      DoubleStream.Builder numbers = DoubleStream.builder();
      json.nextToken();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        numbers.add(number(json));
      }
      arrays.put(name, numbers.build().toArray());
    }
    return arrays;
  }

  private static double number(JsonParser json) throws IOException {
    return switch (json.getValueAsString("")) {
      case "inf" -> Double.POSITIVE_INFINITY;
      case "-inf" -> Double.NEGATIVE_INFINITY;
      case "nan" -> Double.NaN;
      default -> json.getDoubleValue();
    };
  }
}
