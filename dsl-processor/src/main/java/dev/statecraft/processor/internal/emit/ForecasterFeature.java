package dev.statecraft.processor.internal.emit;

import static dev.statecraft.processor.internal.emit.GenerationContext.method;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Gives every model the forecasters and online filters, which take its rows. */
final class ForecasterFeature implements Feature {
  private final GenerationContext generated;
  private final ClassName row;
  private final Names names;

  private final String parameters;

  /** The function from a row to its cells. */
  private final CodeBlock reader;

  private final CodeBlock blankRow;

  ForecasterFeature(GenerationContext generated, RowClass rows) {
    this.generated = generated;
    this.row = generated.row;
    this.names = generated.names.inner(generated.series);
    this.parameters = names.variable("parameters");
    this.reader = rows.reader();
    this.blankRow = rows.blank();
  }

  @Override
  public void addTo(TypeSpec.Builder inference, TypeSpec.Builder compiled) {
    inference
        .addMethods(forecasters())
        .addMethods(onlineFilters())
        .addMethod(
            method("row", row, "Starts a row for an online filter or a forecast.")
                .addModifiers(Modifier.STATIC)
                .addStatement("return $L", blankRow)
                .build());
  }

  private List<MethodSpec> forecasters() {
    TypeName forecaster = ParameterizedTypeName.get(RuntimeTypes.FORECASTER, row);
    String posterior = names.variable("posterior");
    String draws = names.variable("draws");
    String call = "return $T.$L($L, $L, $L, $L)";
    return List.of(
        method("forecaster", forecaster, "Filters, forecasts and scores at fixed parameters.")
            .addParameter(generated.modelType, parameters)
            .addStatement(
                call,
                RuntimeTypes.FORECASTERS,
                "at",
                generated.constant,
                generated.series,
                parameters,
                reader)
            .build(),
        method(
                "forecaster",
                forecaster,
                "Filters, forecasts and scores over draws from the posterior given all these rows. For other draws, set {@code fittedRows}.")
            .addParameter(generated.of(ClassName.get(List.class)), draws)
            .addStatement(
                call,
                RuntimeTypes.FORECASTERS,
                "over",
                generated.constant,
                generated.series,
                draws,
                reader)
            .build(),
        method("forecaster", forecaster, "Filters, forecasts and scores over a posterior.")
            .addParameter(generated.of(RuntimeTypes.POSTERIOR), posterior)
            .addStatement("return forecaster($L.draws())", posterior)
            .build());
  }

  private List<MethodSpec> onlineFilters() {
    TypeName filter = ParameterizedTypeName.get(RuntimeTypes.ONLINE_FILTER, row);
    String particles = names.variable("particles");
    String seed = names.variable("seed");
    String saved = names.variable("saved");
    CodeBlock fresh =
        CodeBlock.of(
            "$T.at($L, $L, $L)", RuntimeTypes.FORECASTERS, generated.constant, parameters, reader);
    return List.of(
        method("online", filter, "A filter that takes one row at a time, and has taken none.")
            .addModifiers(Modifier.STATIC)
            .addParameter(generated.modelType, parameters)
            .addStatement("return $L.online()", fresh)
            .build(),
        method(
                "online",
                filter,
                "An online filter with a seed, and the particles to use if it needs any.")
            .addModifiers(Modifier.STATIC)
            .addParameter(generated.modelType, parameters)
            .addParameter(int.class, particles)
            .addParameter(long.class, seed)
            .addStatement("return $L.particles($L).seed($L).online()", fresh, particles, seed)
            .build(),
        method("restore", filter, "The online filter that saved these bytes.")
            .addModifiers(Modifier.STATIC)
            .addParameter(byte[].class, saved)
            .addStatement(
                "return $T.restore($L, $L, $L)",
                RuntimeTypes.FORECASTERS,
                generated.constant,
                saved,
                reader)
            .build());
  }
}
