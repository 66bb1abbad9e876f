package dev.statecraft.processor.internal.emit.recursion;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.plan.kalman.KalmanRecursions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes the unrolled Kalman recursions of a small model. */
public final class KalmanStepsClass {
  private static final String[] RESERVED = {
    "initial",
    "moves",
    "rows",
    "moments",
    "kept",
    "noise",
    "deviation",
    "path",
    "summary",
    "from",
    "to",
    "i",
    "first",
    "node",
    "total",
    "product",
    "grown"
  };

  /** A product of variances is kept within this factor of one, so that logarithms are rare. */
  private static final double LARGEST_PRODUCT = 1e250;

  private final KalmanRecursions steps;
  private final Names outer;

  public KalmanStepsClass(KalmanRecursions steps, Names outer) {
    this.steps = steps;
    this.outer = outer;
  }

  public TypeSpec write(ClassName name) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc(
                """
            The Kalman recursions. The state is mean + L z, where L is unit lower triangular and the
            deviations z are independent. Moves factorise by weighted Gram-Schmidt, and measurements
            by Bierman's update. Going back, z is regressed on the z that follows it.
            """)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addSuperinterface(
                steps.smoothing.isPresent()
                    ? RuntimeTypes.KALMAN_STEPS.nestedClass("Smoothing")
                    : RuntimeTypes.KALMAN_STEPS)
            .addMethod(
                Java.override("draws")
                    .returns(int.class)
                    .addStatement("return $L", steps.noise.size())
                    .build())
            .addMethod(start())
            .addMethod(forward())
            .addMethod(last())
            .addMethod(backward())
            .addMethod(summarise());
    steps.smoothing.ifPresent(step -> type.addMethod(startSmoothing(step)).addMethod(smooth(step)));
    return type.build();
  }

  private MethodSpec start() {
    Body body = new Body(steps.start.roots());
    body.readConstants();
    body.readPoint("0", "0");
    body.code.addStatement("double total = 0");
    body.code.addStatement("double product = 1");
    body.accumulate(steps.start);
    body.store(steps.start.moments(), m -> "moments[" + m + "]");
    return Java.override("start")
        .returns(double.class)
        .addParameter(RuntimeTypes.COEFFICIENTS, "initial")
        .addParameter(RuntimeTypes.COEFFICIENTS, "rows")
        .addParameter(double[].class, "moments")
        .addCode(body.returnLogDensity())
        .build();
  }

  private MethodSpec forward() {
    Body body = new Body(steps.forward.roots());
    body.readConstants();
    List<String> carried = body.loadAll(steps.moments, m -> "moments[" + m + "]");
    body.code.addStatement("double total = 0");
    body.code.addStatement("double product = 1");
    body.code.beginControlFlow("for (int i = from; i < to; i++)");
    body.code.beginControlFlow("if (kept.length > 0)");
    body.store(steps.moments, this::kept);
    body.code.endControlFlow();
    body.readPoint("i - from", "i");
    body.accumulate(steps.forward);
    body.carry(steps.forward.moments(), carried);
    body.code.endControlFlow();
    body.store(steps.moments, m -> "moments[" + m + "]");
    return overBlock("forward")
        .returns(double.class)
        .addParameter(double[].class, "moments")
        .addParameter(double[].class, "kept")
        .addCode(body.returnLogDensity())
        .build();
  }

  private MethodSpec last() {
    Body body = new Body(steps.last.roots());
    body.load(steps.moments, m -> "moments[" + m + "]");
    body.load(steps.noise, k -> "noise[" + k + "]");
    body.locals.compute(body.code, Stage.PARTICLE);
    body.store(steps.last.deviation(), c -> "deviation[" + c + "]");
    body.store(steps.last.state(), c -> "path[" + c + "][node]");
    return drawing(Java.override("last").addParameter(double[].class, "moments"))
        .addParameter(int.class, "node")
        .addCode(body.code.build())
        .build();
  }

  private MethodSpec backward() {
    Body body = new Body(steps.backward.roots());
    body.goBack(
        steps.deviation,
        steps.backward.deviation(),
        steps.backward.state(),
        c -> "path[" + c + "][first + i - 1]");
    return drawing(overBlock("backward").addParameter(double[].class, "kept"))
        .addParameter(int.class, "first")
        .addCode(body.code.build())
        .build();
  }

  private MethodSpec summarise() {
    Body body = new Body(steps.summary);
    body.code.beginControlFlow("for (int i = from; i < to; i++)");
    body.load(steps.moments, this::kept);
    body.locals.compute(body.code, Stage.PARTICLE);
    body.store(steps.summary, m -> "summary[" + m + "][first + i - 1]");
    body.code.endControlFlow();
    return Java.override("summarise")
        .addParameter(double[].class, "kept")
        .addParameter(int.class, "from")
        .addParameter(int.class, "to")
        .addParameter(double[][].class, "summary")
        .addParameter(int.class, "first")
        .addCode(body.code.build())
        .build();
  }

  private MethodSpec startSmoothing(KalmanRecursions.Smoothing step) {
    Body body = new Body(step.atLast());
    body.load(steps.moments, m -> "moments[" + m + "]");
    body.store(step.atLast(), m -> "deviation[" + m + "]");
    return Java.override("startSmoothing")
        .addParameter(double[].class, "moments")
        .addParameter(double[].class, "deviation")
        .addCode(body.code.build())
        .build();
  }

  private MethodSpec smooth(KalmanRecursions.Smoothing step) {
    Body body = new Body(step.roots());
    body.goBack(step.ahead(), step.behind(), step.state(), this::kept);
    return overBlock("smooth")
        .addParameter(double[].class, "kept")
        .addParameter(double[].class, "deviation")
        .addCode(body.code.build())
        .build();
  }

  private String kept(int moment) {
    return element("kept", steps.moments.size(), moment);
  }

  private static MethodSpec.Builder overBlock(String name) {
    return Java.override(name)
        .addParameter(RuntimeTypes.COEFFICIENTS, "moves")
        .addParameter(RuntimeTypes.COEFFICIENTS, "rows")
        .addParameter(int.class, "from")
        .addParameter(int.class, "to");
  }

  private static MethodSpec.Builder drawing(MethodSpec.Builder method) {
    return method
        .addParameter(double[].class, "noise")
        .addParameter(double[].class, "deviation")
        .addParameter(double[][].class, "path");
  }

  private static String element(String array, int stride, int offset) {
    return array + "[" + stride + " * i" + (offset == 0 ? "" : " + " + offset) + "]";
  }

  /** The statements of one method. */
  private final class Body {
    final CodeBlock.Builder code = CodeBlock.builder();
    final Names names = outer.inner(RESERVED);
    final StraightLineCode locals;
    final Map<Expr, String> arrays = new LinkedHashMap<>();

    Body(List<Expr> roots) {
      locals = new StraightLineCode(names, roots);
    }

    /** Reads the entries that are the same at every point, and the arrays of the others. */
    void readConstants() {
      steps.slots.forEach(
          (input, slot) -> {
            String table = slot.table().name().toLowerCase(Locale.ROOT);
            if (locals.uses(input) && input.stage() == Stage.PARAMETERS) {
              locals.declare(code, input, CodeBlock.of("$L.constants()[$L]", table, slot.index()));
            } else if (locals.uses(input)) {
              String array = names.variable("each " + input);
              code.addStatement("double[] $L = $L.varying()[$L]", array, table, slot.index());
              arrays.put(input, array);
            }
          });
      locals.compute(code, Stage.PARAMETERS);
    }

    /** Reads the other entries at one point, and computes the step. */
    void readPoint(String move, String row) {
      arrays.forEach(
          (input, array) -> {
            boolean isRow =
                Objects.requireNonNull(steps.slots.get(input)).table()
                    == KalmanRecursions.Table.ROWS;
            locals.declare(code, input, CodeBlock.of("$L[$L]", array, isRow ? row : move));
          });
      locals.compute(code, Stage.PARTICLE);
    }

    /** A loop back through a block, which carries a deviation and stores a state at each node. */
    void goBack(List<Expr> ahead, List<Expr> behind, List<Expr> state, IntFunction<String> target) {
      readConstants();
      List<String> carried = loadAll(ahead, c -> "deviation[" + c + "]");
      code.beginControlFlow("for (int i = to - 1; i >= from; i--)");
      load(steps.moments, KalmanStepsClass.this::kept);
      load(steps.noise, k -> element("noise", steps.noise.size(), k));
      readPoint("i - from", "i");
      store(state, target);
      carry(behind, carried);
      code.endControlFlow();
      store(ahead, c -> "deviation[" + c + "]");
    }

    void load(List<Expr> inputs, IntFunction<String> source) {
      for (int k = 0; k < inputs.size(); k++) {
        if (locals.uses(inputs.get(k))) {
          locals.declare(code, inputs.get(k), CodeBlock.of("$L", source.apply(k)));
        }
      }
    }

    List<String> loadAll(List<Expr> inputs, IntFunction<String> source) {
      return IntStream.range(0, inputs.size())
          .mapToObj(k -> locals.declare(code, inputs.get(k), CodeBlock.of("$L", source.apply(k))))
          .toList();
    }

    void store(List<Expr> values, IntFunction<String> target) {
      for (int k = 0; k < values.size(); k++) {
        code.addStatement("$L = $L", target.apply(k), locals.read(values.get(k)));
      }
    }

    /** A value that is itself a carried variable is copied before any of those changes. */
    void carry(List<Expr> values, List<String> carried) {
      List<CodeBlock> next = new ArrayList<>();
      for (Expr value : values) {
        CodeBlock read = locals.read(value);
        if (value.isInput(Input.Kind.STATE)) {
          String copy = names.variable("old " + value);
          code.addStatement("double $L = $L", copy, read);
          read = CodeBlock.of("$L", copy);
        }
        next.add(read);
      }
      for (int k = 0; k < next.size(); k++) {
        code.addStatement("$L = $L", carried.get(k), next.get(k));
      }
    }

    void accumulate(KalmanRecursions.Forward step) {
      code.addStatement("total += $L", locals.read(step.misfit()));
      for (int r = 0; r < step.scales().size(); r++) {
        CodeBlock scale = locals.read(step.scales().get(r));
        code.addStatement("$Lgrown = product * $L", r == 0 ? "double " : "", scale)
            .beginControlFlow(
                "if (!(grown > $L && grown < $L))", 1 / LARGEST_PRODUCT, LARGEST_PRODUCT)
            .addStatement("total += $T.log(product) + $T.log($L)", Math.class, Math.class, scale)
            .addStatement("grown = 1")
            .endControlFlow()
            .addStatement("product = grown");
      }
    }

    CodeBlock returnLogDensity() {
      return code.addStatement("return -0.5 * (total + $T.log(product))", Math.class).build();
    }
  }
}
