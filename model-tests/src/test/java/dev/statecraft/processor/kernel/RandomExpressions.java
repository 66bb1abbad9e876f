package dev.statecraft.processor.kernel;

import static java.util.stream.Collectors.joining;

import dev.statecraft.processor.kernel.RandomScope.Helper;
import dev.statecraft.processor.kernel.RandomScope.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes random Java expressions from templates, in which {@code #D} stands for any {@code double}
 * and so on. Functions that may round in more than one way are rounded coarsely at once.
 */
final class RandomExpressions {
  private static final Pattern HOLE = Pattern.compile("#(.)");

  private static final Map<Kind, List<String>> LITERALS =
      Map.of(
          Kind.DOUBLE,
              list("0.0; 1.0; 0.5; 2.0; (-1.5); 0.1; 3.25; (-0.0); 1e300; HALF; ROOT; Math.PI"),
          Kind.INT, list("0; 1; 2; 3; (-1); 7; 33; Integer.MAX_VALUE; Integer.MIN_VALUE; COUNT"),
          Kind.LONG, list("0L; 1L; (-3L); 65L; 5000000000L; Long.MIN_VALUE; 9007199254740993L"),
          Kind.BOOLEAN, list("true; false"),
          Kind.ENUM, list("Mode.A; Mode.B; Mode.C"),
          Kind.REALS, list("new double[3]; new double[] {1, -2, 0.5}; SHARED.clone()"),
          Kind.INTS, list("new int[3]; new int[] {2, 0, 1}"),
          Kind.PAIR, list("new Pair(0.5, 2); new Pair(-1)"));

  private static final Map<Kind, List<String>> FORMS =
      Map.of(
          Kind.DOUBLE,
          list(
              """
              (#D + #D); (#D - #D); (#D * #D); (#D / #D); (#D % #D); (#D + #N); (#N * #D); (-#D);
              (#D + #D * #D - #D); (#D - (#D - #D) / #N); ((double) #I); ((double) #L); (+#D);
              (#B ? #D : #D); (#B ? #I : #D); #A[#x]; #A[#x]; TABLE[#x]; SHARED[#x]; v[#x]; m[#x][#x];
              #P.u(); #P.u; #P.scaled(#D); Math.abs(#D); Math.min(#D, #N); Math.max(#D, #D);
              Math.sqrt(#D); Math.floor(#D); Math.ceil(#D); Math.rint(#D); Math.signum(#D);
              Math.copySign(#D, (double) #I); Math.fma(#D, #D, #D); Math.atan(#D); power(#D, 3);
              Math.rint(16 * Math.exp(#D % 4)); Math.rint(16 * Math.log(#D)); total(#D, #I);
              Math.rint(16 * Math.sin(#D)); total(#A); (#d = #N); (#d += #N); (#d++); (--#d);
              (#A[#x] *= #D); (switch (#E) { case A -> #D; case B -> #I; case C -> #D; })
              """),
          Kind.INT,
          list(
              """
              (#I + #I); (#I - #I); (#I * #I); (#I / #z); (#I % #z); (-#I); (~#I); (#I << #I);
              (#I >> #L); (#I >>> #I); (#I & #I); (#I | #I ^ #I); (#I - #I * #I >> 1); ((int) #D);
              ((int) #L); (#B ? #I : #I); #J[#x]; #P.w(); #E.ordinal(); #A.length; Math.abs(#I);
              Math.min(#I, #I); Math.max(#I, #I); Math.floorMod(#I, #z); Math.floorDiv(#I, #z);
              Math.floorMod(#L, #z); (#i++); (++#i); (#i--); (#i = #I); (#i *= #N); (#i >>>= #L);
              (#J[#x]++); (#J[#x] += #D); fibonacci(4); (switch (#x) { case 0, 2 -> #I; default -> #I; })
              """),
          Kind.LONG,
          list(
              """
              (#L + #I); (#I - #L); (#L * #L); (#L / #z); (#I % (#L | 1)); (#L << #I); (#L >>> #L);
              (#L >> #I); (#L ^ #I); (~#L); (-#L); ((long) #D); ((long) #I); Math.round(#D);
              Math.abs(#L); Math.max(#L, #I); Math.floorDiv(#L, #z); (#B ? #L : #I); (#l -= #N); (#l++)
              """),
          Kind.BOOLEAN,
          list(
              """
              (#D < #D); (#D > #N); (#N <= #N); (#N >= #N); (#N == #N); (#N != #N); (#I < #I); (!#B);
              (#B && #B); (#B || #B); (#B && #B || #B); (#B ^ #B); (#B & #B); (#B | #B); (#B == #B);
              (#B ? #B : #B); (#E == #E); (#E != #E); (#b = #B); (#b &= #B); Double.isNaN(#D);
              Double.isFinite(#D); (#B && #i++ > 0); (#B || (#d -= 1) < 0)
              """),
          Kind.ENUM,
          list("(#B ? #E : #E); Mode.values()[#x]; (#e = #E)"),
          Kind.REALS,
          list("new double[] {#D, #N, #D}; #A.clone(); java.util.Arrays.copyOf(#A, 3); #A"),
          Kind.INTS,
          list("new int[] {#I, #I, #I}; #J.clone(); #J"),
          Kind.PAIR,
          list("new Pair(#D, #I); new Pair(#I); (#B ? #P : #P); #P.swapped()"));

  private static final Map<Kind, List<String>> DRAWS =
      Map.of(
          Kind.DOUBLE,
          list(
              """
              rng.normal(0, 1); rng.normal(#D, #s); rng.uniform(0, 1); rng.uniform(-#s, #s);
              rng.gamma(#s, 2); rng.exponential(#s); rng.beta(#s, 1); rng.studentT(3, #D, #s);
              (#B ? normal(#D, 1) : gamma(2, #s)).sample(rng)
              """),
          Kind.INT,
          list(
              """
              rng.poisson(#s); rng.binomial(#I & 15, #s / 8); rng.bernoulli(#s / 8);
              rng.categorical(0.25, 0.25, 0.5); rng.categorical(m[#x])
              """),
          Kind.ENUM,
          list("rng.choice(Mode.class, 0.5, 0.25, 0.25)"),
          Kind.INTS,
          list("rng.multinomial(#I & 15, m[#x])"));

  private final SplittableRandom random;

  RandomExpressions(SplittableRandom random) {
    this.random = random;
  }

  <T> T any(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  String of(Kind kind, RandomScope scope, int depth) {
    if (depth <= 0 || oneIn(6)) {
      List<String> names = scope.names(kind, false);
      return any(names.isEmpty() || oneIn(5) ? LITERALS.get(kind) : names);
    }
    List<Helper> helpers = scope.helpers.stream().filter(one -> one.result() == kind).toList();
    if (!helpers.isEmpty() && oneIn(4)) {
      Helper helper = any(helpers);
      return helper.parameters().stream()
          .map(parameter -> of(parameter, scope, depth - 1))
          .collect(joining(", ", helper.name() + "(", ")"));
    }
    boolean draw = scope.draws && DRAWS.containsKey(kind) && oneIn(7);
    return fill(any((draw ? DRAWS : FORMS).get(kind)), scope, depth - 1);
  }

  String fill(String template, RandomScope scope, int depth) {
    return HOLE.matcher(template)
        .replaceAll(hole -> Matcher.quoteReplacement(hole(hole.group(1).charAt(0), scope, depth)));
  }

  /** Indices, divisors and scales are mostly valid, so that most runs reach the end of a body. */
  private String hole(char letter, RandomScope scope, int depth) {
    String template =
        switch (letter) {
          case 'N' -> any(List.of("#D", "#I", "#L"));
          case 'x' ->
              oneIn(40) ? "(#I & 3)" : any(list("0; 1; 2; Math.floorMod(#I, 3); #E.ordinal()"));
          case 'z' -> oneIn(20) ? "#I" : "(#I | 1)";
          case 's' -> oneIn(12) ? "(#D % 8)" : "((#I & 7) + 0.5)";
          default -> null;
        };
    if (template != null) {
      return fill(template, scope, depth);
    }
    Kind kind =
        Stream.of(Kind.values())
            .filter(one -> one.letter == Character.toUpperCase(letter))
            .findFirst()
            .orElseThrow();
    if (Character.isLowerCase(letter)) {
      return any(scope.names(kind, true));
    }
    String text = of(kind, scope, depth);
    return text.startsWith("new ") ? "(" + text + ")" : text;
  }

  /** Options are parted by semicolons, other than those within braces. */
  static List<String> list(String options) {
    List<String> list = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= options.length(); i++) {
      char c = i < options.length() ? options.charAt(i) : ';';
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (c == ';' && depth == 0) {
        list.add(options.substring(start, i).strip());
        start = i + 1;
      }
    }
    return list;
  }
}
