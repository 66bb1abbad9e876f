package dev.statecraft.cli.internal.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.statecraft.cli.internal.text.Numbers;
import dev.statecraft.spi.ValueType;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes one JSON object, with the conventions that every command shares. */
final class Json {
  /** Writes some of an object's fields. */
  interface Fields {
    void write(Json json) throws IOException;
  }

  /** Writes one element of an array. */
  interface Element<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator generator;

  private Json(JsonGenerator generator) {
    this.generator = generator;
  }

  static void write(Writer out, Fields fields) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator generator = factory.createGenerator(out).useDefaultPrettyPrinter()) {
      new Json(generator).object(fields);
    }
    out.write('\n');
  }

  /** The same for a file, whose first field is the version of its format. */
  static void write(Writer out, int formatVersion, Fields fields) throws IOException {
    write(
        out,
        json -> {
          json.field("formatVersion").value(formatVersion);
          fields.write(json);
        });
  }

  /** Starts a field, whose value comes next. */
  Json field(String name) throws IOException {
    generator.writeFieldName(name);
    return this;
  }

  void value(String text) throws IOException {
    generator.writeString(text);
  }

  void value(boolean truth) throws IOException {
    generator.writeBoolean(truth);
  }

  void value(long number) throws IOException {
    generator.writeNumber(number);
  }

  /** A number without loss. JSON has no infinities or NaN, so they are strings. */
  void value(double number) throws IOException {
    if (Double.isFinite(number)) {
      generator.writeNumber(ValueType.REAL.format(number));
    } else {
      generator.writeString(Numbers.nonFinite(number));
    }
  }

  void object(Fields fields) throws IOException {
    generator.writeStartObject();
    fields.write(this);
    generator.writeEndObject();
  }

  <T> void array(Iterable<T> items, Element<T> element) throws IOException {
    generator.writeStartArray();
    for (T item : items) {
      element.write(item);
    }
    generator.writeEndArray();
  }

  void array(double[] numbers) throws IOException {
    generator.writeStartArray();
    for (double number : numbers) {
      value(number);
    }
    generator.writeEndArray();
  }

  /** The value that a parser has reached, with its numbers spelt as they are there. */
  void copy(JsonParser source) throws IOException {
    int depth = 0;
    do {
      if (source.currentToken().isNumeric()) {
        generator.writeNumber(source.getText());
      } else {
        generator.copyCurrentEvent(source);
      }
      depth += source.currentToken().isStructStart() ? 1 : 0;
      depth -= source.currentToken().isStructEnd() ? 1 : 0;
    } while (depth > 0 && source.nextToken() != null);
  }

  /** A field for each entry. */
  void words(Map<String, String> labels) throws IOException {
    for (Map.Entry<String, String> label : labels.entrySet()) {
      field(label.getKey()).value(label.getValue());
    }
  }

  /** The field for the parameters that the command line held. */
  void held(Map<String, double[]> held) throws IOException {
    field("set")
        .object(
            json -> {
              for (Map.Entry<String, double[]> parameter : held.entrySet()) {
                field(parameter.getKey()).array(parameter.getValue());
              }
            });
  }

  /** The fields that every result has. */
  void provenance(long seed, List<String> warnings, Map<String, Double> statistics)
      throws IOException {
    field("seed").value(seed);
    field("warnings").array(warnings, this::value);
    field("statistics")
        .object(
            json -> {
              for (Map.Entry<String, Double> statistic : statistics.entrySet()) {
                json.field(statistic.getKey()).value(statistic.getValue());
              }
            });
  }
}
