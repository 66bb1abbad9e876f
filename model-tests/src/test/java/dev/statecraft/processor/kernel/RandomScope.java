package dev.statecraft.processor.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What randomly written code may use at some point of a body. */
final class RandomScope {
  /** The types that it computes with. */
  enum Kind {
    DOUBLE('D', "double"),
    INT('I', "int"),
    LONG('L', "long"),
    BOOLEAN('B', "boolean"),
    ENUM('E', "Mode"),
    REALS('A', "double[]"),
    INTS('J', "int[]"),
    PAIR('P', "Pair");

    /** What stands for it in a template. */
    final char letter;

    final String java;

    Kind(char letter, String java) {
      this.letter = letter;
      this.java = java;
    }
  }

  record Variable(String name, Kind kind, boolean writable) {}

  record Helper(String name, Kind result, List<Kind> parameters) {}

  final List<Variable> variables = new ArrayList<>();
  final List<Helper> helpers = new ArrayList<>();

  /** The statements that may jump from here, such as {@code continue outer}. */
  final List<String> jumps = new ArrayList<>();

  /** What a return statement gives, or null where there can be none. */
  Supplier<String> result;

  boolean draws;
  int loops;

  RandomScope inner() {
    RandomScope inner = new RandomScope();
    inner.variables.addAll(variables);
    inner.helpers.addAll(helpers);
    inner.jumps.addAll(jumps);
    inner.result = result;
    inner.draws = draws;
    inner.loops = loops;
    return inner;
  }

  /** A scope that no jump leaves. */
  RandomScope closed() {
    RandomScope closed = inner();
    closed.jumps.clear();
    closed.result = null;
    return closed;
  }

  RandomScope with(Kind kind, boolean writable, String... names) {
    Stream.of(names).forEach(name -> variables.add(new Variable(name, kind, writable)));
    return this;
  }

  List<String> names(Kind kind, boolean toWrite) {
    return variables.stream()
        .filter(variable -> variable.kind() == kind && (variable.writable() || !toWrite))
        .map(Variable::name)
        .toList();
  }
}
