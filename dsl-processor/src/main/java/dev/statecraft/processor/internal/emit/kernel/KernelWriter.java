package dev.statecraft.processor.internal.emit.kernel;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Loop;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.plan.Blends;
import dev.statecraft.processor.internal.plan.Lookups;
import dev.statecraft.processor.internal.plan.Program;
import dev.statecraft.processor.internal.plan.Storage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the class that runs one method for all particles. Each value is computed where it last
 * changes: in {@code bind}, at the top of {@code run}, or in a pass over the particles.
 */
public final class KernelWriter {
  /** A loop that goes on for longer has a step that does not advance it. */
  private static final int MOST_TURNS = 1_000_000;

  private final Program program;
  private final KernelSignature signature;
  private final String values;
  private final String constants;
  private final Storage storage;
  private final KernelScope scope;
  private final ParticlePasses passes;
  private final MemoCode memo;
  private final TypeSpec.Builder type;
  private final List<Statement> binding = new ArrayList<>();
  private final Map<List<Expr>, String> boundTables = new HashMap<>();
  private final Map<List<Expr>, String> jumpTables = new HashMap<>();
  private final Map<Expr, String> destinations = new HashMap<>();
  private final Set<Expr> written = new HashSet<>();

  public KernelWriter(Program program, KernelSignature signature, ClassName name, Names outer) {
    this.program = Blends.of(program);
    this.signature = signature;
    this.storage = new Storage(this.program, signature.isStepwise());
    this.scope =
        new KernelScope(
            outer.inner("step", "from", "to", "out", "n", "i", "rng", "capacity", "refused", "in"));
    this.values = scope.names.variable("values");
    this.constants = scope.names.variable("constants");
    this.memo = new MemoCode(scope);
    this.passes = new ParticlePasses(scope);
    this.type =
        TypeSpec.classBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
  }

  public TypeSpec write(CodeBlock javadoc) {
    List<Statement> run = new ArrayList<>();
    storage.order().stream()
        .filter(expr -> expr.op() == Op.INPUT)
        .forEach(input -> write(input, run));
    // A constant is named as plain text, so no import may take the first word of its name.
    storage.order().stream()
        .filter(expr -> expr.isInput(Input.Kind.STATIC))
        .forEach(
            input -> type.alwaysQualify(((Input) input.detail()).name().replaceAll("\\..*", "")));
    List<String> outputs = signature.isWeight() ? signature.outputs() : declareOutputs(run);
    for (int c = 0; c < outputs.size(); c++) {
      Expr output = program.outputs().get(c);
      if (output.stage() == Stage.PARTICLE && output.op() != Op.INPUT && storage.isStored(output)) {
        destinations.putIfAbsent(output, outputs.get(c));
      }
    }
    writeRegion(storage.order(), 0, run);
    for (int c = 0; c < outputs.size(); c++) {
      if (signature.isBound(program.outputs().get(c))) {
        binding.add(
            Statement.of(
                "$L[$L] = $L", constants, c, scope.writer.write(program.outputs().get(c))));
      } else if (!outputs.get(c).equals(destinations.get(program.outputs().get(c)))) {
        scope.scratch.advance();
        run.add(passes.copy(program.outputs().get(c), outputs.get(c)));
      }
    }
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder().addParameter(int.class, "capacity");
    scope.scratch.declare(type, constructor);
    memo.declare(type, constructor, binding);
    type.addJavadoc(javadoc).addMethod(constructor.build());
    new MethodSplitter(type, "bind", signature.bindParameters(values, constants)).add(binding);
    new MethodSplitter(type, "run", signature.runParameters()).add(run);
    return type.build();
  }

  private List<String> declareOutputs(List<Statement> run) {
    List<String> names = new ArrayList<>();
    for (Expr output : program.outputs()) {
      int index = names.size();
      names.add(
          signature.isBound(output) ? "" : scope.names.variable(signature.outputs().get(index)));
      if (!signature.isBound(output)) {
        run.add(array(output.type(), names.get(index), signature.output(index, output.type())));
      }
    }
    return names;
  }

  private static Statement array(Type element, String name, CodeBlock value) {
    return new Statement.Local(ArrayTypeName.of(Java.type(element)), name, value);
  }

  private void writeRegion(List<Expr> order, int loop, List<Statement> into) {
    order.stream().filter(expr -> expr.loop() == loop).forEach(expr -> write(expr, into));
  }

  private void write(Expr expr, List<Statement> into) {
    if (!written.add(expr) || expr.op() == Op.CARRIED) {
      return;
    }
    scope.scratch.advance();
    if (Lookups.isLookup(expr) || expr.op() == Op.STATIONARY) {
      fillTable(expr, into);
    }
    if (expr.op() == Op.MARKOV_JUMP) {
      solveJumps(expr, into);
    }
    if (expr.op() == Op.CHECK) {
      into.add(passes.check(expr));
    } else if (expr.op() == Op.LOOP) {
      writeLoop(Loop.of(expr), into);
    } else if (expr.isInput(Input.Kind.STATE) || expr.isInput(Input.Kind.NEXT)) {
      String name = scope.name(expr);
      into.add(array(expr.type(), name, signature.input((Input) expr.detail(), expr.type())));
      scope.holdArray(expr, name);
    } else if (storage.isStored(expr) && expr.stage() == Stage.PARTICLE) {
      String array =
          destinations.containsKey(expr)
              ? destinations.get(expr)
              : newArray(scope.name(expr), expr.type());
      into.addAll(passes.compute(expr, array));
      scope.holdArray(expr, array);
    } else if (storage.isStored(expr)) {
      String name = scope.name(expr);
      CodeBlock value =
          expr.detail() instanceof Input input ? read(input, expr.type()) : scope.define(expr);
      declare(
          Java.type(expr.type()),
          name,
          storage.isRemembered(expr) ? memo.around(expr, value) : value,
          expr.stage(),
          into);
      scope.holdScalar(expr, name);
    }
  }

  private void declare(
      TypeName javaType, String name, CodeBlock value, Stage stage, List<Statement> into) {
    if (stage == Stage.STEP) {
      into.add(new Statement.Local(javaType, name, value));
    } else {
      type.addField(javaType, name, Modifier.PRIVATE);
      binding.add(Statement.of("$L = $L", name, value));
    }
  }

  private String newArray(String name, Type element) {
    scope.scratch.create(name, element);
    return name;
  }

  private CodeBlock read(Input input, Type type) {
    return switch (input.kind()) {
      case STATIC -> CodeBlock.of("$L", input.name());
      case PARAMETER -> Java.fromDouble(type, CodeBlock.of("$L[$L]", values, input.index()));
      case TIME -> CodeBlock.of("step.time()");
      case ELAPSED -> CodeBlock.of("step.elapsed()");
      case COLUMN -> Java.fromDouble(type, CodeBlock.of("step.value($L)", input.index()));
      case PRESENT -> CodeBlock.of("step.has($L)", input.index());
      case STATE, NEXT -> throw new IllegalArgumentException("the state is read from arrays");
    };
  }

  private void fillTable(Expr expr, List<Statement> into) {
    List<Expr> options = Lookups.options(expr);
    Stage stage = Lookups.tableStage(expr);
    List<Expr> key =
        Stream.concat(Stream.of(expr.graph().truth(expr.op() == Op.STATIONARY)), options.stream())
            .toList();
    String name = boundTables.get(key);
    if (name == null && expr.op() == Op.STATIONARY) {
      name = scope.names.variable("stationary");
      declare(
          ArrayTypeName.of(double.class),
          name,
          CodeBlock.of(
              "$T.stationary(new double[] {$L})",
              RuntimeTypes.DENSITY_MATH,
              scope.writer.list(options)),
          stage,
          into);
    } else if (name == null) {
      name =
          scope.names.variable(
              Names.suggestion(options.get(0), 2).replaceAll("\\[.*", "") + " table");
      TypeName element = Java.type(expr.type());
      type.addField(
          FieldSpec.builder(ArrayTypeName.of(element), name, Modifier.PRIVATE, Modifier.FINAL)
              .initializer("new $T[$L]", element, options.size())
              .build());
      for (int k = 0; k < options.size(); k++) {
        (stage == Stage.STEP ? into : binding)
            .add(Statement.of("$L[$L] = $L", name, k, scope.writer.write(options.get(k))));
      }
    }
    if (stage != Stage.STEP || expr.loop() == 0) {
      boundTables.put(key, name);
    }
    scope.holdTable(expr, name);
  }

  /** One matrix serves all its elements. Along time, each point has its own. */
  private void solveJumps(Expr element, List<Statement> into) {
    List<Expr> operands = Lookups.options(element);
    if (!jumpTables.containsKey(operands)) {
      String name = scope.names.variable("jumps");
      Stage stage = Lookups.tableStage(element);
      Supplier<CodeBlock> solve =
          () ->
              CodeBlock.of(
                  "$T.markovJump($L)", RuntimeTypes.DENSITY_MATH, scope.writer.list(operands));
      if (stage == Stage.PARTICLE) {
        into.add(
            new Statement.Local(
                TypeName.get(double[][].class), name, CodeBlock.of("new double[n][]")));
        into.add(passes.fill(name, operands, solve));
      } else {
        declare(ArrayTypeName.of(double.class), name, solve.get(), stage, into);
      }
      jumpTables.put(operands, stage == Stage.PARTICLE ? name + "[i]" : name);
    }
    scope.holdTable(element, requireNonNull(jumpTables.get(operands)));
  }

  private void writeLoop(Loop loop, List<Statement> into) {
    List<String> names = loop.variables().stream().map(scope::name).toList();
    for (int v = 0; v < names.size(); v++) {
      Expr variable = loop.variables().get(v);
      into.add(hold(loop.starts().get(v), variable, names.get(v)));
      if (variable.stage() == Stage.PARTICLE) {
        scope.holdArray(variable, names.get(v));
      } else {
        scope.holdScalar(variable, names.get(v));
      }
    }
    int start = scope.scratch.advance();
    int id = loop.detail().id();
    List<Statement> head = new ArrayList<>();
    writeRegion(Walk.postOrder(List.of(loop.condition())), id, head);
    CodeBlock test = scope.writer.write(loop.condition());
    String counter = scope.names.variable("turns");
    List<Statement> body = new ArrayList<>(List.of(limit(loop, counter)));
    writeRegion(storage.order(), id, body);
    advance(loop, names, body);
    scope.scratch.endLoop(start);
    into.add(
        new Statement.Turns(
            counter,
            head,
            loop.condition().isConstant() ? CodeBlock.of("$L >= 0 && $L", counter, test) : test,
            body));
  }

  /** All next values are computed before any variable changes. */
  private void advance(Loop loop, List<String> names, List<Statement> body) {
    List<String> nexts = names.stream().map(name -> scope.names.variable("next " + name)).toList();
    for (int v = 0; v < names.size(); v++) {
      body.add(hold(loop.nexts().get(v), loop.variables().get(v), nexts.get(v)));
    }
    scope.scratch.advance();
    for (int v = 0; v < names.size(); v++) {
      scope.scratch.use(names.get(v));
      scope.scratch.use(nexts.get(v));
      body.add(
          loop.variables().get(v).stage() == Stage.PARTICLE
              ? Statement.of(
                  "$T.arraycopy($L, 0, $L, 0, n)", System.class, nexts.get(v), names.get(v))
              : Statement.of("$L = $L", names.get(v), nexts.get(v)));
    }
  }

  /** Puts a value into a new variable that is of the same kind as a loop's. */
  private Statement hold(Expr value, Expr like, String name) {
    scope.scratch.advance();
    return like.stage() == Stage.PARTICLE
        ? passes.copy(value, newArray(name, like.type()))
        : new Statement.Local(Java.type(like.type()), name, scope.writer.write(value));
  }

  private static Statement limit(Loop loop, String counter) {
    return new Statement.Plain(
        CodeBlock.builder()
            .beginControlFlow("if (++$L > $L)", counter, MOST_TURNS)
            .addStatement(
                "throw new $T($L, 0, $S)",
                RuntimeTypes.KERNEL_FAULT,
                loop.detail().position().line(),
                "this loop has not ended after a million turns")
            .endControlFlow()
            .build(),
        3);
  }
}
