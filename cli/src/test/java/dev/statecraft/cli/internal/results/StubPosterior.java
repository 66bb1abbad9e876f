package dev.statecraft.cli.internal.results;

import dev.statecraft.ParameterSummary;
import dev.statecraft.PathDraw;
import dev.statecraft.Posterior;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Two chains of two draws of one number, with a summary whose figures are all different. */
final class StubPosterior implements Posterior<Object> {
  private record Summary(
      String name, double mean, double sd, double mcse, double essBulk, double essTail, double rhat)
      implements ParameterSummary {
    @Override
    public double quantile(double probability) {
      return probability;
    }
  }

  private final long seed;

  StubPosterior(long seed) {
    this.seed = seed;
  }

  @Override
  public String method() {
    return "pmmh";
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public Duration elapsed() {
    return Duration.ofMillis(1500);
  }

  @Override
  public boolean converged() {
    return false;
  }

  @Override
  public List<String> warnings() {
    return List.of("too few draws");
  }

  @Override
  public Map<String, Double> statistics() {
    return Map.of("particles", 64.0);
  }

  @Override
  public List<PathDraw<Object>> paths() {
    return List.of();
  }

  @Override
  public int chains() {
    return 2;
  }

  @Override
  public int drawsPerChain() {
    return 2;
  }

  @Override
  public List<ParameterSummary> summaries() {
    return List.of(summary("p[1,2]"));
  }

  @Override
  public ParameterSummary summary(String name) {
    return new Summary(name, 1, 2, 3, 4, 5, Double.NaN);
  }

  @Override
  public double[][] draws(String name) {
    return new double[][] {{0.1 + 0.2, 1e-300}, {-2, (double) seed}};
  }

  @Override
  public List<Object> draws() {
    throw new UnsupportedOperationException(
        "saving a fit must not build an instance for each draw");
  }
}
