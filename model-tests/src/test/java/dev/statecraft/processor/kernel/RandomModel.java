package dev.statecraft.processor.kernel;

import static java.util.stream.Collectors.joining;

import dev.statecraft.processor.kernel.RandomScope.Helper;
import dev.statecraft.processor.kernel.RandomScope.Kind;
import dev.statecraft.processor.testing.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Writes a model whose bodies are random Java. One seed always gives the same source. */
final class RandomModel {
  /** The values of a, b, turns, v and m. */
  static final double[][] PARAMETERS = {
    {0.5, -2, 3, 1, -0.25, 4, 0.5, 0.25, 0.25, 0, 1, 0, 0.125, 0.125, 0.75},
    {-1.25, 0, 0, 0, 2, 2, 0.25, 0.25, 0.5, 0.5, 0, 0.5, 0, 0, 1}
  };

  private static final String FRAME =
      """
      @StateSpaceModel(time = "day")
      record %s(
          @Fixed(1) double a, @Fixed(1) double b, @Fixed(1) int turns,
          @Fixed(1) @Size(3) double[] v, @Fixed({1, 0, 0, 0, 1, 0, 0, 0, 1}) @Size({3, 3}) double[][] m) {
        static final double HALF = 1 / 2.0;
        static final double ROOT = Math.sqrt(2);
        static final int COUNT = 7 / 2;
        private static final double[] TABLE = {0.25, -3, 7};
        static final double[] SHARED = {2, 0, -1};
        enum Mode { A, B, C }
        record Pair(double u, int w) {
          Pair { if (w > 1000) { w = 1000; } }
          Pair(int w) { this(w / 2, w); }
          double scaled(double by) { return u * by + w; }
          Pair swapped() { return new Pair(w, (int) u); }
        }
        record State(double x, int k, Mode mode, @Size(3) double[] z, Pair pair) {}
        static double power(double base, int n) { return n == 0 ? 1 : base * power(base, n - 1); }
        static int fibonacci(int n) { if (n < 2) { return n; } return fibonacci(n - 1) + fibonacci(n - 2); }
        static double total(double... all) { double sum = 0; for (double one : all) { sum += one; } return sum; }
        @Initial State start() { return new State(0, 0, Mode.A, new double[3], new Pair(0)); }
      %s
        @Transition State next(State s, @Covariate double u, @Covariate int j, @Covariate boolean flag,
            @Time double t, @Elapsed double dt, Rng rng) {
      %s}
        @Observation Continuous y(State s, @Covariate double u, @Covariate int j,
            @Covariate boolean flag, @Time double t) {
      %s}
      }
      """;

  private static final String UNPACK =
      """
      double x = s.x(), y = s.pair().u(); int k = s.k(), h = s.pair().w(); long big = k * 3000000000L;
      boolean on = x > y; Mode mode = s.mode(); double[] z = s.z(); int[] ks = {k, h, j}; Pair pair = s.pair();
      """;

  private static final List<String> EFFECTS =
      RandomExpressions.list(
          """
          #d = #D; #d += #D; #d -= #N; #d *= #D; #d /= #D; #d %= #N; #i = #I; #i += #N; #i ^= #I;
          #i /= #z; #i <<= #I; #i++; --#l; #l += #N; #l *= #L; #b = #B; #b |= #B; #b ^= #B; #e = #E;
          #A[#x] = #D; #A[#x] += #D; #A[#x]--; #J[#x] = #I; #J[#x] -= #N; #p = #P;
          java.util.Arrays.fill(#A, #D); System.arraycopy(#A, 0, #A, 1, 2)
          """);

  /** These often cost the kernel, and must never give a wrong one. */
  private static final List<String> RARE_EFFECTS =
      RandomExpressions.list(
          """
          #a = #A; #a = (#B ? #A : #A); #j = #J; #a = new double[] {#A[#x], #D, #A[#x]};
          { double[][] rows = {#A, #A}; rows[1][#x] = #D; #d += rows[0][#x]; };
          { double[][] rows = {#A, #A}; #d += rows[#I & 1][#x]; };
          { double[][] rows = new double[2][3]; if (#B) rows[0] = #A; #d += rows[0][#x]; };
          { Continuous unused = gamma(#s, 1); };
          { int left = turns + 2; while (7 / left < 4) { left -= turns + 2 - COUNT / 2; #d += #D; } }
          """);

  /** Every argument is finite, so that the two formulas cannot overflow in different places. */
  private static final List<String> LAWS =
      RandomExpressions.list(
          """
          normal(Math.atan(x + y + z[0] + z[1] + z[2]) + (k + h + big + ks[1]) % 5, #s);
          normal(#I % 9, Math.exp(#s / 2)); studentT(#s, #I % 9, 2); gamma(#s, #s);
          (#B ? exponential(#s) : logNormal(#I % 3, #s))
          """);

  private final SplittableRandom random;
  private final RandomExpressions expressions;
  private int names;

  private RandomModel(long seed) {
    random = new SplittableRandom(seed);
    expressions = new RandomExpressions(random);
  }

  static Source of(long seed) {
    return Source.model(new RandomModel(seed).model("Random" + seed));
  }

  private String model(String name) {
    RandomScope members =
        new RandomScope().with(Kind.DOUBLE, false, "a", "b").with(Kind.INT, false, "turns");
    StringBuilder helpers = new StringBuilder();
    for (int i = random.nextInt(3); i > 0; i--) {
      helpers.append(helper(members));
    }
    RandomScope shared =
        members
            .with(Kind.DOUBLE, true, "x", "y")
            .with(Kind.DOUBLE, false, "u", "t")
            .with(Kind.INT, true, "k", "h")
            .with(Kind.INT, false, "j")
            .with(Kind.LONG, true, "big")
            .with(Kind.BOOLEAN, true, "on")
            .with(Kind.BOOLEAN, false, "flag")
            .with(Kind.ENUM, true, "mode")
            .with(Kind.REALS, true, "z")
            .with(Kind.INTS, true, "ks")
            .with(Kind.PAIR, true, "pair");
    RandomScope move = shared.inner().with(Kind.DOUBLE, false, "dt");
    move.draws = true;
    move.result =
        () ->
            "new State(x, k + ks[0] - 3 * ks[1] + 5 * ks[2] + (int) (big >> 7) + (on ? 1 : 0), mode, z,"
                + " new Pair(pair.w() > 0 ? y : pair.u(), h + pair.w()))";
    RandomScope observe = shared.inner();
    observe.result = () -> expressions.fill(expressions.any(LAWS), shared, 1);
    return FRAME.formatted(name, helpers, UNPACK + body(move, 7), UNPACK + body(observe, 3));
  }

  private String helper(RandomScope members) {
    Kind result = expressions.any(List.of(Kind.DOUBLE, Kind.DOUBLE, Kind.INT, Kind.BOOLEAN));
    Helper helper = new Helper(fresh("helper"), result, List.of(Kind.values()));
    RandomScope scope = members.inner();
    scope.loops = 1;
    StringJoiner parameters = new StringJoiner(", ");
    for (Kind kind : helper.parameters()) {
      String name = fresh("p");
      scope.with(kind, true, name);
      parameters.add(kind.java + " " + name);
    }
    RandomScope outermost = scope.inner();
    scope.result = () -> expressions.of(result, outermost, 2);
    String body = body(scope, 2);
    members.helpers.add(helper);
    return "%s %s(%s) {\n%s}\n".formatted(result.java, helper.name(), parameters, body);
  }

  private String body(RandomScope scope, int length) {
    return statements(scope, length, 3) + "return " + scope.result.get() + ";\n";
  }

  private String block(RandomScope scope, int depth) {
    return "{\n" + statements(scope.inner(), 3, depth) + "}\n";
  }

  private String statements(RandomScope scope, int most, int depth) {
    return IntStream.range(0, 1 + random.nextInt(most))
        .mapToObj(i -> statement(scope, depth))
        .collect(joining());
  }

  private String statement(RandomScope scope, int depth) {
    return switch (random.nextInt(depth > 0 ? 17 : 8)) {
      case 0, 1, 2, 3, 4 ->
          fill(expressions.any(expressions.oneIn(30) ? RARE_EFFECTS : EFFECTS), scope) + ";\n";
      case 5, 6 -> declaration(scope);
      case 7 -> jump(scope);
      case 8 -> fill("if (#B) ", scope) + block(scope, depth - 1);
      case 9 ->
          fill("if (#B) ", scope) + block(scope, depth - 1) + "else " + block(scope, depth - 1);
      case 10 -> switchStatement(scope, depth - 1);
      case 11 -> switchExpression(scope, depth - 1);
      case 12 -> labelledBlock(scope, depth - 1);
      default -> scope.loops < 2 ? loop(scope, depth - 1) : jump(scope);
    };
  }

  private String declaration(RandomScope scope) {
    Kind kind = expressions.any(List.of(Kind.values()));
    String name = fresh("local");
    String value = expressions.of(kind, scope, 3);
    String text =
        expressions.oneIn(5) && kind != Kind.REALS && kind != Kind.INTS
            ? "%1$s %2$s; if (%3$s) %2$s = %4$s; else %2$s = %5$s;\n"
                .formatted(
                    kind.java, name, fill("#B", scope), value, expressions.of(kind, scope, 1))
            : "%s %s = %s;\n".formatted(kind.java, name, value);
    scope.with(kind, true, name);
    return text;
  }

  private String jump(RandomScope scope) {
    List<String> jumps = new ArrayList<>(scope.jumps);
    if (scope.result != null) {
      jumps.add("return " + scope.result.get());
    }
    return jumps.isEmpty() || expressions.oneIn(8)
        ? fill("if (#I == 2 && #B) throw new IllegalStateException();\n", scope)
        : fill("if (#B) ", scope) + expressions.any(jumps) + ";\n";
  }

  private String labelledBlock(RandomScope scope, int depth) {
    String label = fresh("block");
    RandomScope inner = scope.inner();
    inner.jumps.add("break " + label);
    return label + ": " + block(inner, depth);
  }

  private String switchStatement(RandomScope scope, int depth) {
    boolean onEnum = random.nextBoolean();
    boolean arrows = expressions.oneIn(3);
    RandomScope inner = scope.inner();
    inner.jumps.add("break");
    StringBuilder text =
        new StringBuilder(fill(onEnum ? "switch (#E) {\n" : "switch (#I % 4) {\n", scope));
    List<String> labels = labels(onEnum);
    for (String label : labels.subList(0, 1 + random.nextInt(labels.size()))) {
      text.append(label).append(arrows ? " -> " : ": ").append(block(inner, depth));
      text.append(!arrows && random.nextBoolean() ? "break;\n" : "");
    }
    return text + "}\n";
  }

  private String switchExpression(RandomScope scope, int depth) {
    boolean onEnum = random.nextBoolean();
    RandomScope inner = scope.closed();
    inner.jumps.add(fill("yield +#D", scope));
    StringBuilder text =
        new StringBuilder(
            fill(onEnum ? "#d += switch (#E) {\n" : "#d = switch (#I % 4) {\n", scope));
    List<String> labels = labels(onEnum);
    for (int i = 0; i < labels.size(); i++) {
      text.append(labels.get(i)).append(": ").append(block(inner, Math.min(depth, 1)));
      text.append(
          i == labels.size() - 1 || random.nextBoolean() ? fill("yield +#N;\n", scope) : "");
    }
    return text + "};\n";
  }

  private List<String> labels(boolean onEnum) {
    List<String> labels =
        new ArrayList<>(
            onEnum
                ? List.of("case A", "case B", random.nextBoolean() ? "case C" : "default")
                : List.of("case 0", "case 1, -1", "default"));
    Collections.shuffle(labels, new Random(random.nextLong()));
    return labels;
  }

  private String loop(RandomScope scope, int depth) {
    String label = fresh("loop");
    String counter = fresh("i");
    boolean constant = random.nextBoolean();
    // A jump out of a loop of unknown length is rare, since it makes the method opaque.
    RandomScope inner = constant || expressions.oneIn(10) ? scope.inner() : scope.closed();
    inner.loops++;
    inner.jumps.addAll(List.of("continue", "continue " + label));
    if (constant) {
      inner.jumps.addAll(List.of("break", "break " + label));
    }
    if (constant && expressions.oneIn(4)) {
      return "%s: for (double %s : %s) ".formatted(label, counter, fill("#A", scope))
          + block(inner.with(Kind.DOUBLE, true, counter), depth);
    }
    List<String> bounds = new ArrayList<>(constant ? List.of("2", "COUNT", "6") : List.of("turns"));
    if (!constant) {
      scope.variables.stream()
          .map(RandomScope.Variable::name)
          .filter(
              name -> name.matches("dt|j|i\\d+") && !scope.names(Kind.DOUBLE, true).contains(name))
          .forEach(bounds::add);
    }
    String form =
        expressions.any(
            List.of(
                "%1$s: for (int %2$s = 0; %2$s < %3$s; %2$s++) { %4$s}\n",
                "%1$s: for (int %2$s = (int) %3$s; %2$s > 0; %2$s -= 2) { %4$s}\n",
                "int %2$s = 0; %1$s: while (%2$s++ < %3$s) { %4$s}\n",
                "int %2$s = 0; %1$s: while (%2$s < %3$s) { %2$s++; %4$s}\n",
                "int %2$s = 0; %1$s: do { ++%2$s; %4$s} while (%2$s < %3$s);\n"));
    return form.formatted(
        label,
        counter,
        expressions.any(bounds),
        block(inner.with(Kind.INT, false, counter), depth));
  }

  private String fill(String template, RandomScope scope) {
    return expressions.fill(template, scope, 2);
  }

  private String fresh(String prefix) {
    return prefix + names++;
  }
}
