package dev.statecraft.cli.internal.results;

import dev.statecraft.spi.Capabilities;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What {@code explain} prints: the account of a model, or the source generated for it. */
public record ExplanationResult(Capabilities capabilities, Optional<String> source)
    implements Result {
  @Override
  public void writeText(Writer out) throws IOException {
    out.write(source.orElseGet(this::text));
  }

  @Override
  public void writeJson(Writer out, List<String> warnings) throws IOException {
    Json.write(
        out,
        json -> {
          json.field("text").value(text());
          json.field("algorithms")
              .array(capabilities.offers(), offer -> json.object(fields -> write(offer, fields)));
          if (source.isPresent()) {
            json.field("source").value(source.get());
          }
          json.field("warnings").array(warnings, json::value);
        });
  }

  private void write(Capabilities.Offer offer, Json json) throws IOException {
    json.field("kind").value(offer.kind().name().toLowerCase(Locale.ROOT));
    json.field("name").value(offer.name());
    json.field("applies").value(offer.obstacle().isEmpty());
    json.field("auto").value(capabilities.applicable(offer.kind()).indexOf(offer.name()) == 0);
    json.field("piloted").value(offer.piloted());
    json.field("reason").value(offer.obstacle());
  }

  private String text() {
    return String.join("\n", capabilities.lines()) + "\n";
  }
}
