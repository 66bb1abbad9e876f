package dev.statecraft.cli.internal.parameters;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.io.FileFaults;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/** What {@code fit.json} says about the draws beside it. */
final class FitRecord {
  private static final int LATEST_VERSION = 1;

  /** The values that the fit held, by parameter. */
  final Map<String, double[]> held = new LinkedHashMap<>();

  String model = "";
  boolean converged;
  private int version;
  private int chains;
  private int drawsPerChain;

  private FitRecord() {}

  static FitRecord read(Path file) {
    FitRecord fit = new FitRecord();
    try (InputStream bytes = Files.newInputStream(file);
        JsonParser json = new JsonFactory().createParser(bytes)) {
      json.nextToken();
      while (fit.version <= LATEST_VERSION && json.nextToken() == JsonToken.FIELD_NAME) {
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
    if (fit.version > LATEST_VERSION) {
      throw new StatecraftException(
          "%s has format version %s, and this Statecraft reads up to %s. Use a later release"
              .formatted(file, fit.version, LATEST_VERSION));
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
      case "set" -> takeHeld(json);
      default -> json.skipChildren();
    }
  }

  private void takeHeld(JsonParser json) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      DoubleStream.Builder numbers = DoubleStream.builder();
      json.nextToken();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        numbers.add(
            switch (json.getValueAsString("")) {
              case "inf" -> Double.POSITIVE_INFINITY;
              case "-inf" -> Double.NEGATIVE_INFINITY;
              default -> json.getDoubleValue();
            });
      }
      held.put(name, numbers.build().toArray());
    }
  }
}
