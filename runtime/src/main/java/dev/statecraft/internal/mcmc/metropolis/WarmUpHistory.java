package dev.statecraft.internal.mcmc.metropolis;

import dev.statecraft.internal.diagnostics.Diagnostics;
import dev.statecraft.internal.prior.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The later half of the chains' warm-up, from which the proposal is learnt. */
final class WarmUpHistory<M> {
  private final List<List<Point<M>>> recent = new ArrayList<>();
  private int length;

  WarmUpHistory(int chains) {
    for (int chain = 0; chain < chains; chain++) {
      recent.add(new ArrayList<>());
    }
  }

  /** The number of draws that each chain has made, forgotten ones included. */
  int length() {
    return length;
  }

  /** Adds equally many draws to each chain. */
  void add(List<List<Point<M>>> round) {
    length += round.get(0).size();
    int keep = Math.max(round.get(0).size(), length / 2);
    for (int chain = 0; chain < recent.size(); chain++) {
      List<Point<M>> draws = recent.get(chain);
      draws.addAll(round.get(chain));
      draws.subList(0, Math.max(0, draws.size() - keep)).clear();
    }
  }

  List<double[]> positions() {
    return recent.stream().flatMap(List::stream).map(Point::position).toList();
  }

  /** This many draws, evenly spaced. */
  List<Point<M>> spread(int count) {
    List<Point<M>> all = recent.stream().flatMap(List::stream).toList();
    return IntStream.range(0, count)
        .mapToObj(i -> all.get((int) ((i + 0.5) * all.size() / count)))
        .toList();
  }

  /** The effective sample size of the slowest coordinate; 0 if one has not moved. */
  double ess() {
    double least =
        IntStream.range(0, recent.get(0).get(0).position().length)
            .mapToDouble(j -> Diagnostics.essBulk(coordinate(j)))
            .reduce(Double.POSITIVE_INFINITY, Math::min);
    return Double.isNaN(least) ? 0 : least;
  }

  private double[][] coordinate(int j) {
    return recent.stream()
        .map(chain -> chain.stream().mapToDouble(point -> point.position()[j]).toArray())
        .toArray(double[][]::new);
  }
}
