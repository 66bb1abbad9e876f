package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.analyse.forms.Forms;
import dev.statecraft.processor.internal.analyse.forms.Part;
import dev.statecraft.processor.internal.analyse.forms.Signal;
import dev.statecraft.processor.internal.analyse.gaussian.GaussianMove;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.offer.Offer;
import dev.statecraft.processor.internal.plan.Domain;
import dev.statecraft.processor.internal.plan.kalman.SparseMatrix;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives a model whose state is linear and Gaussian the code for its other parameterisations. */
final class FormsFeature implements Feature {
  private final GenerationContext generated;

  FormsFeature(GenerationContext generated) {
    this.generated = generated;
  }

  @Override
  public void addTo(TypeSpec.Builder inference, TypeSpec.Builder compiled) {
    if (!generated.findings.applies(Offer.Kind.PARAMETERISATION, "centred")) {
      return;
    }
    generated
        .findings
        .forms()
        .fact()
        .filter(forms -> !forms.isEmpty())
        .ifPresent(forms -> compiled.addMethod(method(forms)));
  }

  private MethodSpec method(Forms forms) {
    List<Integer> inState = forms.inState().keySet().stream().map(FormsFeature::index).toList();
    return Java.override("forms")
        .returns(ParameterizedTypeName.get(ClassName.get(Optional.class), RuntimeTypes.FORMS))
        .addCode(
            "return $T.of(new $T($L));\n",
            Optional.class,
            RuntimeTypes.FORMS,
            Java.lines(
                Stream.of(
                    matrix("initial matrix", Domain.INITIAL, forms.state().initial()),
                    matrix("transition matrix", Domain.MOVES, forms.state().transition()),
                    CodeBlock.of("/* inState= */ $L", Java.listOf(Java.integers(inState))),
                    Java.listOf(Java.lines(forms.parts().stream().map(FormsFeature::part))),
                    Java.listOf(Java.lines(forms.signals().stream().map(this::signal))))))
        .build();
  }

  private CodeBlock matrix(String title, Domain domain, GaussianMove move) {
    List<String> components =
        generated.model.variables().components().stream().map(Shape.Named::name).toList();
    return new KalmanFeature(generated).matrix(title, domain, SparseMatrix.of(move, components));
  }

  private static CodeBlock part(Part part) {
    return CodeBlock.of(
        "new $T(/* elements= */ $L,$W/* components= */ $L,$W/* terms= */ $L)",
        RuntimeTypes.FORMS.nestedClass("Part"),
        Java.listOf(Java.integers(part.elements().stream().map(FormsFeature::index).toList())),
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
        index(signal.element()),
        signal.component(),
        generated.formulas.add(signal.element() + " signal", Domain.ROWS, List.of(), outputs),
        Java.listOf(Java.integers(signal.terms())));
  }

  private static int index(Expr element) {
    return ((Input) element.detail()).index();
  }
}
