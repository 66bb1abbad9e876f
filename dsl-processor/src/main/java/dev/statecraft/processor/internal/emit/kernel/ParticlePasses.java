package dev.statecraft.processor.internal.emit.kernel;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.ir.Detail;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.plan.Storage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Writes the statements that visit every particle once. */
final class ParticlePasses {
  private static final int LOOP_WEIGHT = 12;

  /** The families that a stream draws for whole arrays, with the types of their arguments. */
  private static final Map<String, List<Type>> BULK_DRAWS =
      Map.of("binomial", List.of(Type.INT, Type.DOUBLE), "poisson", List.of(Type.DOUBLE));

  private final KernelScope scope;

  ParticlePasses(KernelScope scope) {
    this.scope = scope;
  }

  /** Computes an expression's own operation into an array. */
  List<Statement> compute(Expr expr, String array) {
    if (expr.op() == Op.NORMAL_NOISE || expr.op() == Op.UNIFORM_NOISE) {
      return List.of(
          Statement.of(
              "rng.$L($L, n)",
              expr.op() == Op.NORMAL_NOISE ? "standardNormals" : "uniforms",
              array));
    }
    if (expr.op() == Op.DRAW) {
      List<Type> operands = BULK_DRAWS.get(((Detail.Site) expr.detail()).family());
      return operands == null ? List.of(draw(expr, array)) : bulkDraw(expr, operands, array);
    }
    if (!Storage.isBulk(expr)) {
      return List.of(loop(expr.args(), () -> statement("$L[i] = $L", array, scope.define(expr))));
    }
    if (expr.op().isBlend()) {
      return blend(expr, array);
    }
    Optional<String> operand = scope.array(expr.arg(0));
    Statement bulk =
        Statement.of(
            "$T.$L($L, $L, n)",
            RuntimeTypes.BULK,
            expr.op().symbol(),
            operand.orElse(array),
            array);
    return operand.isPresent() ? List.of(bulk) : List.of(copy(expr.arg(0), array), bulk);
  }

  /** Puts an expression's value into an array, whether or not it is held already. */
  Statement copy(Expr expr, String array) {
    return scope
        .array(expr)
        .map(source -> Statement.of("$T.arraycopy($L, 0, $L, 0, n)", System.class, source, array))
        .orElseGet(
            () ->
                loop(
                    List.of(expr), () -> statement("$L[i] = $L", array, scope.writer.write(expr))));
  }

  /** Sets each element of an array to some code of the operands. */
  Statement fill(String array, List<Expr> operands, Supplier<CodeBlock> value) {
    return loop(operands, () -> statement("$L[i] = $L", array, value.get()));
  }

  Statement check(Expr check) {
    if (check.stage() != Stage.PARTICLE) {
      return new Statement.Plain(failUnless(check, "0"), 4);
    }
    return loop(List.of(check.arg(0)), () -> failUnless(check, "i"));
  }

  private CodeBlock failUnless(Expr check, String particle) {
    Detail.Failure failure = (Detail.Failure) check.detail();
    Expr value = check.arg(1);
    CodeBlock shown =
        value.type() == Type.BOOLEAN
            ? CodeBlock.of("")
            : CodeBlock.of(" + $L", scope.writer.write(value, Op.MULTIPLY.precedence()));
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", scope.writer.write(check.arg(0).not()))
        .addStatement(
            "throw new $T($L, $L,$W$S$L)",
            RuntimeTypes.KERNEL_FAULT,
            failure.position().line(),
            particle,
            failure.message(),
            shown)
        .endControlFlow()
        .build();
  }

  private List<Statement> blend(Expr blend, String array) {
    List<Statement> statements = new ArrayList<>();
    Map<Expr, String> arrays = new LinkedHashMap<>();
    for (Expr operand : blend.args().stream().distinct().toList()) {
      Optional<String> held = scope.array(operand);
      String name =
          held.orElseGet(() -> scope.names.variable(Names.suggestion(operand, 1) + " for all"));
      if (held.isEmpty()) {
        scope.scratch.advance();
        scope.scratch.create(name, Type.DOUBLE);
        statements.add(copy(operand, name));
      }
      arrays.put(operand, name);
    }
    scope.scratch.advance();
    arrays.values().forEach(scope.scratch::use);
    scope.scratch.use(array);
    String operands = blend.args().stream().map(arrays::get).collect(joining(", "));
    statements.add(
        Statement.of("$T.$L($L, $L, n)", RuntimeTypes.BULK, blend.op().symbol(), operands, array));
    return statements;
  }

  /** Where Java would not reach the draw, its arguments are zero, and so is its result. */
  private List<Statement> bulkDraw(Expr draw, List<Type> types, String array) {
    Detail.Site site = (Detail.Site) draw.detail();
    Expr guard = draw.arg(0);
    List<Statement> statements = new ArrayList<>();
    List<String> operands = new ArrayList<>();
    for (Expr argument : Families.arguments(draw)) {
      Type type = types.get(operands.size());
      Optional<String> held =
          guard.isTrue() && argument.type() == type ? scope.array(argument) : Optional.empty();
      String operand = held.orElseGet(() -> scope.names.variable(site.family() + " argument"));
      if (held.isEmpty()) {
        scope.scratch.advance();
        scope.scratch.create(operand, type);
        statements.add(
            fill(
                operand,
                List.of(guard, argument),
                () -> guarded(guard, scope.writer.write(argument))));
      }
      operands.add(operand);
    }
    scope.scratch.advance();
    operands.forEach(scope.scratch::use);
    scope.scratch.use(array);
    statements.add(
        Statement.of(
            "rng.$Ls($L, $L, n, $L)",
            site.family(),
            String.join(", ", operands),
            array,
            site.position().line()));
    return statements;
  }

  private CodeBlock guarded(Expr guard, CodeBlock value) {
    return guard.isTrue()
        ? value
        : CodeBlock.of("$L ? $L : 0", scope.writer.write(guard, Op.OR.precedence()), value);
  }

  private Statement draw(Expr draw, String array) {
    Detail.Site site = (Detail.Site) draw.detail();
    return loop(
        draw.args(),
        () -> {
          CodeBlock call =
              CodeBlock.of(
                  "rng.forParticle(i).$L($L)",
                  site.family(),
                  scope.writer.list(Families.arguments(draw)));
          return CodeBlock.builder()
              .beginControlFlow("try")
              .addStatement("$L[i] = $L", array, guarded(draw.arg(0), call))
              .nextControlFlow("catch ($T refused)", RuntimeException.class)
              .addStatement(
                  "throw new $T($L, i, refused)", RuntimeTypes.KERNEL_FAULT, site.position().line())
              .endControlFlow()
              .build();
        });
  }

  /** What the operands use more than once is computed once, into a local of the loop. */
  private Statement loop(List<Expr> operands, Supplier<CodeBlock> body) {
    Map<Expr, Integer> uses = new LinkedHashMap<>();
    operands.forEach(operand -> count(operand, uses));
    List<Expr> repeated =
        uses.keySet().stream().filter(part -> uses.getOrDefault(part, 0) > 1).toList();
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("for (int i = 0; i < n; i++)");
    for (Expr part : repeated) {
      String name = scope.name(part);
      code.addStatement("$T $L = $L", Java.type(part.type()), name, scope.define(part));
      scope.holdScalar(part, name);
    }
    code.add(body.get()).endControlFlow();
    repeated.forEach(scope::forgetScalar);
    return new Statement.Plain(code.build(), LOOP_WEIGHT + uses.size());
  }

  /** Leaves the parts in an order in which operands come first. */
  private void count(Expr expr, Map<Expr, Integer> uses) {
    if (scope.isHeld(expr) || expr.stage() != Stage.PARTICLE) {
      return;
    }
    if (!uses.containsKey(expr)) {
      expr.args().forEach(arg -> count(arg, uses));
    }
    uses.merge(expr, 1, Integer::sum);
  }

  private static CodeBlock statement(String format, Object... args) {
    return CodeBlock.builder().addStatement(format, args).build();
  }
}
