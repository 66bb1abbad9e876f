package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Variables;
import dev.statecraft.processor.internal.offer.Findings;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** What the writers of one generated class share: the model, its findings, and the names in use. */
final class GenerationContext {
  final Model model;
  final Findings findings;
  final FormulaClasses formulas = new FormulaClasses(this);
  final ClassName modelType;
  final ClassName inference;
  final ClassName data;
  final ClassName builder;
  final ClassName row;
  final ClassName compiled;
  final ClassName kernels;

  /** The field that holds the compiled model. */
  final String constant;

  /** The field of the public class that holds its data. */
  final String series;

  /** What no generated variable or class may be called, since it would hide something in use. */
  final Names names;

  GenerationContext(Model model) {
    this.model = model;
    this.findings = new Findings(model);
    this.modelType = Java.type(model.javaType());
    this.inference =
        ClassName.get(modelType.packageName(), InferenceClass.simpleName(model.javaType()));
    this.names = new Names(roots(model).toList()).inner("java", "dev", inference.simpleName());
    this.constant = names.exact("MODEL");
    this.series = names.inner().variable("series");
    this.data = nested("Data");
    this.builder = data.nestedClass(names.type("Builder"));
    this.row = nested("Row");
    this.compiled = nested("Compiled");
    this.kernels = nested("Kernels");
  }

  ClassName nested(String wanted) {
    return inference.nestedClass(names.type(wanted));
  }

  /** Starts a method of the public class. */
  static MethodSpec.Builder method(String name, TypeName returned, String summary) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc("$L\n", summary)
        .addModifiers(Modifier.PUBLIC)
        .returns(returned);
  }

  /**
   * A method of the public class that passes the model and its data to a factory of the runtime.
   */
  MethodSpec algorithm(
      String name, TypeName returned, String summary, ClassName factory, String factoryMethod) {
    return method(name, returned, summary)
        .addStatement("return $T.$L($L, $L)", factory, factoryMethod, constant, series)
        .build();
  }

  /** A generic class of the runtime, for this model. */
  TypeName of(ClassName generic) {
    return ParameterizedTypeName.get(generic, modelType);
  }

  /** The first words of the simple and qualified names of the user's classes and constants. */
  private static Stream<String> roots(Model model) {
    Variables variables = model.variables();
    Stream<String> types =
        Stream.of(
                Stream.of(model.javaType()),
                variables.state().javaTypes(),
                variables.columns().stream().flatMap(column -> column.shape().javaTypes()))
            .flatMap(refs -> refs)
            .flatMap(ref -> Stream.of(Java.type(ref).canonicalName(), ref.names().get(0)));
    List<Expr> code =
        model.methods().stream()
            .flatMap(method -> Bodies.understood(method.compactBody()).fact().stream())
            .flatMap(body -> body.roots().stream())
            .toList();
    Stream<String> statics =
        Walk.find(code, expr -> expr.isInput(Input.Kind.STATIC)).stream()
            .map(expr -> ((Input) expr.detail()).name());
    return Stream.concat(types, statics).map(name -> name.replaceAll("\\..*", ""));
  }
}
