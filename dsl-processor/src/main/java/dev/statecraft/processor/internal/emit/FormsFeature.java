package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.analyse.Components;
import dev.statecraft.processor.internal.analyse.forms.Forms;
import dev.statecraft.processor.internal.analyse.forms.Part;
import dev.statecraft.processor.internal.analyse.forms.Signal;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.plan.Domain;
import dev.statecraft.processor.internal.plan.kalman.SparseMatrix;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gives a model whose state is linear and Gaussian the code for its other parameterisations. */
final class FormsFeature implements Feature {
  private final GenerationContext generated;

  FormsFeature(GenerationContext generated) {
    this.generated = generated;
  }

  @Override
  public void addTo(TypeSpec.Builder inference, TypeSpec.Builder compiled) {

    generated
        .findings
        .forms()
        .fact()
        .filter(forms -> !forms.isEmpty())
        .ifPresent(forms -> compiled.addMethod(method(forms)));
  }

  private MethodSpec method(Forms forms) {
    List<String> names = Components.names(generated.model);
    return Java.overridePresent(
        "forms",
        RuntimeTypes.FORMS,
        Stream.of(
            MatrixCode.initial(generated, SparseMatrix.of(forms.state().initial(), names)),
            MatrixCode.transition(generated, SparseMatrix.of(forms.state().transition(), names)),
            CodeBlock.of("/* inState= */ $L", Java.indices(forms.inState().keySet())),
            Java.listOf(Java.lines(forms.parts().stream().map(FormsFeature::part))),
            Java.listOf(Java.lines(forms.signals().stream().map(this::signal)))));
  }

  private static CodeBlock part(Part part) {
    return CodeBlock.of(
        "new $T(/* elements= */ $L,$W/* components= */ $L,$W/* terms= */ $L)",
        RuntimeTypes.FORMS.nestedClass("Part"),
        Java.indices(part.elements()),
        Java.listOf(Java.integers(part.components())),
        Java.listOf(Java.integers(part.terms())));
  }

  private CodeBlock signal(Signal signal) {
    Map<String, Expr> outputs = new LinkedHashMap<>();
    outputs.put("offset", signal.offset());
    outputs.put("slope", signal.slope());
    if (Stage.PARAMETERS.isBefore(signal.offset().stage())) {
      outputs.put("seen", signal.seen().select(signal.slope().real(1), signal.slope().real(0)));
    }
    return CodeBlock.of(
        "new $T(/* element= */ $L, /* component= */ $L,$W$L,$W/* terms= */ $L)",
        RuntimeTypes.FORMS.nestedClass("Signal"),
        ((Input) signal.element().detail()).index(),
        signal.component(),
        generated.formulas.add(signal.element() + " signal", Domain.ROWS, List.of(), outputs),
        Java.listOf(Java.integers(signal.terms())));
  }
}
