package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.offer.Offer;
import java.util.List;
import java.util.stream.Stream;

/** Writes the explanation of a model, and the algorithms that apply to it, for the runtime. */
final class CapabilitiesCode {
  private CapabilitiesCode() {}

  static MethodSpec method(
      TypeSpec.Builder compiled, Model model, List<String> lines, List<Offer> offers) {
    CodeBlock text =
        LongLists.of(
            compiled,
            "explanation",
            ClassName.get(String.class),
            lines.stream().map(line -> CodeBlock.of("$S", line)));
    CodeBlock choices =
        Java.listOf(
            Java.lines(
                offers.stream()
                    .map(
                        offer ->
                            CodeBlock.of(
                                "new $T($T.$L, $S, $S, $L)",
                                RuntimeTypes.CAPABILITIES.nestedClass("Offer"),
                                RuntimeTypes.CAPABILITIES.nestedClass("Kind"),
                                offer.kind().name(),
                                offer.name(),
                                offer.refusal(),
                                offer.piloted()))));
    CodeBlock fingerprint =
        CodeBlock.of(
            "new $T($L, $L)",
            RuntimeTypes.CAPABILITIES.nestedClass("Fingerprint"),
            MethodDigest.VERSION,
            Java.listOf(
                Java.lines(
                    MethodDigest.ofAll(model).stream().map(digest -> CodeBlock.of("$S", digest)))));
    return Java.override("capabilities")
        .returns(RuntimeTypes.CAPABILITIES)
        .addCode(
            "return new $T($L);\n",
            RuntimeTypes.CAPABILITIES,
            Java.lines(Stream.of(text, choices, fingerprint)))
        .build();
  }
}
