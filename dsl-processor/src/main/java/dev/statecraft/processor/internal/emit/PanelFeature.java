package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.analyse.Dependence;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.model.Parameter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Adds the sampler of several series, and which parameters those share. */
record PanelFeature(GenerationContext generated, String seriesField) implements Feature {
  @Override
  public void addTo(TypeSpec.Builder inference, TypeSpec.Builder compiled) {
    Names names = generated.names.inner();
    String byId = names.variable("dataById");
    String data = names.variable("data");
    inference.addMethod(
        MethodSpec.methodBuilder("pooled")
            .addJavadoc(
                "Samples several series together. They share all but the {@code PerSeries} parameters.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(generated.of(RuntimeTypes.POOLED))
            .addParameter(
                ParameterizedTypeName.get(
                    ClassName.get(Map.class), ClassName.get(String.class), generated.data),
                byId)
            .addStatement(
                "return $1T.pooled($2L, $3L, $4L -> $4L.$5L)",
                RuntimeTypes.SAMPLERS,
                generated.constant,
                byId,
                data,
                seriesField)
            .build());
    List<String> perSeries =
        generated.model.parameters().stream()
            .filter(Parameter::perSeries)
            .map(Parameter::name)
            .toList();
    if (!perSeries.isEmpty()) {
      compiled.addMethod(naming("perSeries", perSeries));
      compiled.addMethod(naming("readOnlyByPriors", Dependence.readOnlyByPriors(generated.model)));
    }
  }

  private static MethodSpec naming(String method, List<String> parameters) {
    return Java.override(method)
        .returns(ParameterizedTypeName.get(Set.class, String.class))
        .addStatement(
            "return $T.of($L)",
            Set.class,
            Java.commas(parameters.stream().map(name -> CodeBlock.of("$S", name))))
        .build();
  }
}
