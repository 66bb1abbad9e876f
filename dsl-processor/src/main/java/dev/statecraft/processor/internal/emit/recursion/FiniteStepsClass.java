package dev.statecraft.processor.internal.emit.recursion;

import static dev.statecraft.processor.internal.emit.recursion.FiniteMethod.element;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes the recursions of a few states, with no inner loop and no move that is always zero. */
public final class FiniteStepsClass {
  private static final int MOST_STATES = 12;
  private static final int MOST_MOVES = 64;

  /** With so few moves a step waits on its last result, so products that do not are made first. */
  private static final int MOST_MOVES_WEIGHED_FIRST = 9;

  private record Move(int from, int to, int index) {}

  private final Names names;
  private final List<Move> all = new ArrayList<>();
  private final int size;

  public FiniteStepsClass(Names names, List<List<Integer>> successors) {
    this.names = names;
    this.size = successors.size();
    for (int from = 0; from < size; from++) {
      for (int to : successors.get(from)) {
        all.add(new Move(from, to, all.size()));
      }
    }
  }

  public static boolean suits(List<List<Integer>> successors) {
    return successors.size() <= MOST_STATES
        && successors.stream().mapToInt(List::size).sum() <= MOST_MOVES;
  }

  public TypeSpec write(ClassName name) {
    return TypeSpec.classBuilder(name)
        .addJavadoc("The filter, smoother, path sampler and Viterbi recursion, written out.\n")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addSuperinterface(RuntimeTypes.FINITE_STEPS)
        .addMethods(List.of(advance(), smooth(), draw(), maximise()))
        .build();
  }

  private MethodSpec advance() {
    FiniteMethod code =
        method("advance", "next[j] = weight[j] * the sum over i of in[i] * P(i to j).");
    String run = code.parameter(RuntimeTypes.FORWARD_RUN, "run");
    String from = code.parameter(int.class, "from");
    String to = code.parameter(int.class, "to");
    String moves = code.local(double[].class, "moves", run + ".moves()");
    String stride = code.local(int.class, "stride", run + ".stride()");
    String weights = code.local(double[].class, "weights", run + ".weights()");
    String slots = code.local(int[].class, "slots", run + ".slots()");
    String kept = code.local(double[].class, "kept", run + ".kept()");
    String keptFrom = code.local(int.class, "keptFrom", run + ".keptFrom()");
    String current = code.local(double[].class, "current", run + ".current()");
    List<String> in = code.locals("in", k -> current + "[" + k + "]");
    String t = code.loopUp(from, to);
    Function<Move, String> p = probabilities(code, moves, t, stride);
    String slot = code.local(int.class, "slot", slots + "[" + t + "]");
    IntFunction<String> weight =
        k -> code.local(double.class, "weight" + k, element(weights, slot, k));
    List<String> next = code.locals("next", k -> weighed(k, in, p, weight.apply(k)));
    code.require(
        CodeBlock.of(
            "$L$W&& $L > 0",
            next.stream()
                .map(value -> CodeBlock.of("$T.isExact($L)", RuntimeTypes.FORWARD_RUN, value))
                .collect(CodeBlock.joining("$W&& ")),
            String.join(" + ", next)),
        "break");
    String place = place(code, keptFrom, t);
    code.assign(k -> element(kept, place, k) + " = " + in.get(k), next::get);
    code.method.endControlFlow();
    code.assign(k -> current + "[" + k + "]", in::get);
    return code.returning(t);
  }

  private String weighed(int to, List<String> in, Function<Move, String> p, String weight) {
    return all.size() <= MOST_MOVES_WEIGHED_FIRST
        ? sum(into(to), m -> in.get(m.from) + " * (" + p.apply(m) + " * " + weight + ")")
        : "(" + predicted(to, in, p) + ") * " + weight;
  }

  private MethodSpec smooth() {
    FiniteMethod code =
        method(
            "smooth",
            "before[i] = in[i] * the sum over j of P(i to j) * after[j] / predicted[j],\n"
                + "where predicted[j] is the sum over i of in[i] * P(i to j).");
    String moves = code.parameter(double[].class, "moves");
    String stride = code.parameter(int.class, "stride");
    String filtered = code.parameter(double[].class, "filtered");
    String smoothed = code.parameter(double[].class, "smoothed");
    String offset = code.parameter(int.class, "offset");
    String t =
        code.loopDown(code.parameter(int.class, "from"), code.parameter(int.class, "downTo"));
    Function<Move, String> p = probabilities(code, moves, t, stride);
    String place = place(code, offset, t);
    List<String> in = code.locals("in", k -> element(filtered, place, k));
    List<String> after = code.locals("after", k -> element(smoothed, place, size + k));
    List<String> ratio =
        code.locals(
            "ratio",
            k ->
                into(k).isEmpty()
                    ? "0"
                    : CodeBlock.of(
                        "$1L == 0 ? 0 : $1L / ($2L)", after.get(k), predicted(k, in, p)));
    Function<Move, String> share = m -> p.apply(m) + " * " + ratio.get(m.to);
    List<String> before =
        code.locals("before", k -> in.get(k) + " * (" + sum(outOf(k), share) + ")");
    String total = code.local(double.class, "total", String.join(" + ", before));
    code.require(total + " > 0", "break");
    code.assign(k -> element(smoothed, place, k), k -> before.get(k) + " / " + total);
    code.method.endControlFlow();
    return code.returning(t);
  }

  private MethodSpec draw() {
    FiniteMethod code =
        method(
            "draw",
            "Before state j comes i, with a chance in proportion to filtered[i] * P(i to j).");
    String moves = code.parameter(double[].class, "moves");
    String stride = code.parameter(int.class, "stride");
    String filtered = code.parameter(double[].class, "filtered");
    String uniforms = code.parameter(double[].class, "uniforms");
    String drawn = code.parameter(int[].class, "drawn");
    String offset = code.parameter(int.class, "offset");
    String from = code.parameter(int.class, "from");
    String downTo = code.parameter(int.class, "downTo");
    String state = code.local(int.class, "state", element(drawn, from, 1));
    String t = code.loopDown(from, downTo);
    // Every column of a dense matrix has one shape, so an index does the work of a switch.
    boolean isDense = all.size() == size * size;
    Function<Move, String> p =
        probabilities(code, moves, t, isDense ? stride + " + " + state : stride);
    String place = place(code, offset, t);
    Function<Move, String> weight = m -> element(filtered, place, m.from) + " * " + p.apply(m);
    String uniform = uniforms + "[" + t + "]";
    if (isDense) {
      drawOrigin(code, into(0), weight, uniform, state, t);
    } else {
      code.method.beginControlFlow("switch ($L)", state);
      for (int to : all.stream().map(Move::to).distinct().sorted().toList()) {
        code.method.beginControlFlow("case $L ->", to);
        code.scoped(() -> drawOrigin(code, into(to), weight, uniform, state, t));
        code.method.endControlFlow();
      }
      code.method.beginControlFlow("default ->").addStatement("return $L", t).endControlFlow();
      code.method.endControlFlow();
    }
    code.method.addStatement("$L[$L] = $L", drawn, t, state).endControlFlow();
    return code.returning(t);
  }

  private static void drawOrigin(
      FiniteMethod code,
      List<Move> moves,
      Function<Move, String> weight,
      String uniform,
      String state,
      String t) {
    List<String> upTo = new ArrayList<>();
    String total = "";
    for (Move move : moves) {
      String earlier = upTo.isEmpty() ? "" : total + " + ";
      total = code.local(double.class, "upTo" + move.from, earlier + weight.apply(move));
      upTo.add(total);
    }
    String point = code.local(double.class, "point", uniform + " * " + total);
    code.require(point + " < " + total, "return " + t);
    code.method.addStatement("$L = $L", state, origin(moves, i -> point + " < " + upTo.get(i)));
  }

  private MethodSpec maximise() {
    FiniteMethod code =
        method("maximise", "next[j] = log weight[j] + the largest of score[i] + log P(i to j).");
    String logMoves = code.parameter(double[].class, "logMoves");
    String stride = code.parameter(int.class, "stride");
    String logWeights = code.parameter(double[].class, "logWeights");
    String scores = code.parameter(double[].class, "scores");
    String cameFrom = code.parameter(short[].class, "cameFrom");
    String offset = code.parameter(int.class, "offset");
    String from = code.parameter(int.class, "from");
    String to = code.parameter(int.class, "to");
    List<String> score = code.locals("score", k -> scores + "[" + k + "]");
    String t = code.loopUp(from, to);
    Function<Move, String> logP = probabilities(code, logMoves, t, stride);
    List<String> via = new ArrayList<>();
    for (Move m : all) {
      String value = score.get(m.from) + " + " + logP.apply(m);
      via.add(code.local(double.class, "from" + m.from + "To" + m.to, value));
    }
    IntFunction<List<String>> ways = k -> into(k).stream().map(m -> via.get(m.index)).toList();
    List<String> best = code.locals("best", k -> largest(ways.apply(k)));
    String slot = code.local(int.class, "slot", t + " * " + size);
    List<String> next =
        code.locals("next", k -> best.get(k) + " + " + element(logWeights, slot, k));
    String top = code.local(double.class, "top", largest(next));
    code.require(CodeBlock.of("$T.isFinite($L)", Double.class, top), "break");
    String place = code.local(int.class, "place", offset + " + " + slot);
    code.assign(
        k -> element(cameFrom, place, k),
        k -> {
          String origin = origin(into(k), i -> ways.apply(k).get(i) + " == " + best.get(k));
          return into(k).size() > 1 ? "(short) (" + origin + ")" : origin;
        });
    code.assign(score::get, k -> next.get(k) + " - " + top);
    code.method.endControlFlow();
    code.assign(k -> scores + "[" + k + "]", score::get);
    return code.returning(t);
  }

  private FiniteMethod method(String name, String formula) {
    return new FiniteMethod(names, size, name, formula);
  }

  private List<Move> into(int state) {
    return all.stream().filter(move -> move.to == state).toList();
  }

  private List<Move> outOf(int state) {
    return all.stream().filter(move -> move.from == state).toList();
  }

  private String place(FiniteMethod code, String offset, String t) {
    return code.local(int.class, "place", offset + " + " + t + " * " + size);
  }

  /** Declares where a step's moves start, and gives the element of each. */
  private static Function<Move, String> probabilities(
      FiniteMethod code, String moves, String t, String stride) {
    String first = code.local(int.class, "move", t + " * " + stride);
    return move -> element(moves, first, move.index);
  }

  private String predicted(int to, List<String> in, Function<Move, String> p) {
    return sum(into(to), move -> in.get(move.from) + " * " + p.apply(move));
  }

  private static String sum(List<Move> moves, Function<Move, String> term) {
    return moves.isEmpty() ? "0" : moves.stream().map(term).collect(Collectors.joining(" + "));
  }

  /** The origin of the first move whose test holds, or else of the last. */
  private static String origin(List<Move> moves, IntFunction<String> test) {
    return moves.isEmpty()
        ? "0"
        : IntStream.range(0, moves.size())
            .mapToObj(i -> (i < moves.size() - 1 ? test.apply(i) + " ? " : "") + moves.get(i).from)
            .collect(Collectors.joining(" : "));
  }

  /** It is NaN if any value is, which is how a fault comes to the runtime's notice. */
  private static CodeBlock largest(List<String> values) {
    int half = values.size() / 2;
    return switch (values.size()) {
      case 0 -> CodeBlock.of("$T.NEGATIVE_INFINITY", Double.class);
      case 1 -> CodeBlock.of("$L", values.get(0));
      default ->
          CodeBlock.of(
              "$T.max($L,$W$L)",
              Math.class,
              largest(values.subList(0, half)),
              largest(values.subList(half, values.size())));
    };
  }
}
