package dev.statecraft.processor.internal.read;

import dev.statecraft.processor.internal.model.Prior;
import dev.statecraft.processor.internal.read.body.ModelScope;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.VariableElement;

/**
 * A parameter as its field declares it.
 *
 * @param prior empty if no annotation on the field gives a valid one
 * @param priorAnnotations every annotation on the field that claims to
 */
record DeclaredParameter(
    VariableElement field,
    ModelScope.Numbers numbers,
    boolean ordered,
    boolean perSeries,
    Optional<Prior> prior,
    List<ModelAnnotation> priorAnnotations) {
  String name() {
    return Symbols.name(field);
  }
}
