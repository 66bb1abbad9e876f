package dev.statecraft.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A state that takes finitely many values, as the compiler describes it. States are numbered by
 * their place in {@code states}.
 *
 * @param states the components of each state, in lexicographic order
 * @param successors for each state, those that it may move to, in order; at least one
 * @param initial the probability of each state
 * @param moves the probability of each move, in the order of {@code successors}. A state's first is
 *     NaN where the transition can fail from it.
 * @param emissions a row's log density in each state, if the compiler understood the observations
 * @param soleColumn a column of whole numbers, if those densities depend on no other data
 * @param unrolled the recursions, if there are few enough states to write them out
 */
public record FiniteChain(
    List<List<Integer>> states,
    List<List<Integer>> successors,
    Formula.Spec initial,
    Formula.Spec moves,
    Optional<Formula.Spec> emissions,
    OptionalInt soleColumn,
    Optional<FiniteSteps> unrolled) {}
