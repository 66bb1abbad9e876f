package dev.statecraft.spi;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Expressions that are evaluated at many times at once. One thread uses a formula at a time. It
 * throws nothing: where the model's own code would, the first output is NaN.
 */
public interface Formula {
  /** The points at which a formula is evaluated. */
  enum Domain {
    /** The initial state, which is the next state of that one point. */
    INITIAL,
    /** Each move, from a state to the next. */
    MOVES,
    /** Each row, with its state. */
    ROWS
  }

  /**
   * A formula as the compiler describes it.
   *
   * @param inputs the arrays that it reads. They are numbered: time, elapsed time, each column,
   *     each component of the state, each component of the next state, and each prepared term.
   * @param varying the outputs that depend on more than the parameters
   * @param factory makes one with working space for so many points
   * @param prepared gives the terms that depend on the data alone
   */
  record Spec(
      Domain domain,
      List<Integer> inputs,
      int outputs,
      BitSet varying,
      IntFunction<Formula> factory,
      Optional<Spec> prepared) {
    /** {@code outputs} has a {@code v} for each output that varies, and a dot for each other. */
    public static Spec of(
        Domain domain, List<Integer> inputs, String outputs, IntFunction<Formula> factory) {
      BitSet varying = new BitSet();
      IntStream.range(0, outputs.length())
          .filter(j -> outputs.charAt(j) == 'v')
          .forEach(varying::set);
      return new Spec(domain, inputs, outputs.length(), varying, factory, Optional.empty());
    }

    /** This formula, given the outputs of another as its prepared terms. */
    public Spec after(Spec terms) {
      return new Spec(domain, inputs, outputs, varying, factory, Optional.of(terms));
    }
  }

  /** Takes up the parameters, and writes the outputs that depend on them alone. */
  void bind(double[] values, double[] constants);

  /**
   * Writes the other outputs at the first {@code n} points. A blank cell is NaN. At the initial
   * state, time and data come from the step and not from the arrays.
   */
  void run(Step step, double[][] in, double[][] out, int n);
}
