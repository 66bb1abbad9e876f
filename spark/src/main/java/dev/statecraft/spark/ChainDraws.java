package dev.statecraft.spark;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.spi.FitWarnings;
import dev.statecraft.spi.Summaries;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

/** One chain that ran alone, on its way to be merged with the others. */
final class ChainDraws implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int number;
  private final String method;
  private final double seconds;
  private final String[] faults;
  private final String[] remarks;
  private final String[] names;
  private final double[][] draws;

  ChainDraws(int number, Posterior<?> posterior) {
    FitWarnings fitWarnings = FitWarnings.ofSampler(posterior);
    this.number = number;
    this.method = posterior.method();
    this.seconds = posterior.elapsed().toNanos() / 1e9;
    this.faults = fitWarnings.faults().toArray(String[]::new);
    this.remarks = fitWarnings.remarks().toArray(String[]::new);
    this.names = posterior.summaries().stream().map(ParameterSummary::name).toArray(String[]::new);
    this.draws =
        Arrays.stream(names).map(name -> posterior.draws(name)[0]).toArray(double[][]::new);
  }

  /** A chain that gave no draws. */
  ChainDraws(int number, String failure) {
    this.number = number;
    this.method = "";
    this.seconds = 0;
    this.faults = new String[] {failure};
    this.remarks = new String[0];
    this.names = new String[0];
    this.draws = new double[0][];
  }

  /** A failure for each chain that has no draws, and one fit of the others if there are any. */
  static List<Outcome> merge(Iterable<ChainDraws> unordered, long seed) {
    List<Outcome> outcomes = new ArrayList<>();
    List<ChainDraws> whole = new ArrayList<>();
    for (ChainDraws chain :
        StreamSupport.stream(unordered.spliterator(), false)
            .sorted(comparingInt(chain -> chain.number))
            .toList()) {
      if (chain.draws.length == 0) {
        outcomes.add(Failure.ofChain(chain.number, chain.faults[0]));
      } else {
        whole.add(chain);
      }
    }
    if (!whole.isEmpty()) {
      outcomes.add(fit(whole, outcomes.size(), seed));
    }
    return outcomes;
  }

  private static Fit fit(List<ChainDraws> chains, int failed, long seed) {
    // Only the time limit makes one shorter, and that chain's own fault says so.
    int length = chains.stream().mapToInt(chain -> chain.draws[0].length).min().orElseThrow();
    String[] names = chains.get(0).names;
    double[][][] draws = new double[names.length][chains.size()][];
    for (int n = 0; n < names.length; n++) {
      for (int c = 0; c < chains.size(); c++) {
        draws[n][c] = Arrays.copyOf(chains.get(c).draws[n], length);
      }
    }
    List<ParameterSummary> summaries =
        IntStream.range(0, names.length)
            .mapToObj(n -> Summaries.ofDraws(names[n], draws[n]))
            .toList();

    FitWarnings shared = FitWarnings.ofDiagnostics(summaries);
    List<String> warnings = new ArrayList<>();
    if (failed > 0) {
      warnings.add(
          "%s of %s chains failed, so the others may miss part of the posterior."
              .formatted(failed, failed + chains.size()));
    }
    warnings.addAll(attributed(chains, chain -> chain.faults));
    warnings.addAll(shared.faults());
    boolean converged = warnings.isEmpty();
    warnings.addAll(shared.remarks());
    warnings.addAll(attributed(chains, chain -> chain.remarks));
    return new Fit(
        new Fit.Run(
            "",
            converged,
            warnings,
            chains.stream().map(chain -> chain.method).distinct().sorted().collect(joining(", ")),
            seed,
            chains.stream().mapToDouble(chain -> chain.seconds).sum()),
        summaries,
        chains.stream().mapToInt(chain -> chain.number).toArray(),
        draws);
  }

  /** Each sentence once, after the chains that said it. */
  private static List<String> attributed(
      List<ChainDraws> chains, Function<ChainDraws, String[]> said) {
    Map<String, List<String>> speakers = new LinkedHashMap<>();
    for (ChainDraws chain : chains) {
      for (String sentence : said.apply(chain)) {
        speakers.computeIfAbsent(sentence, unused -> new ArrayList<>()).add("" + chain.number);
      }
    }
    return speakers.entrySet().stream()
        .map(
            entry ->
                (entry.getValue().size() == 1 ? "Chain " : "Chains ")
                    + String.join(", ", entry.getValue())
                    + ": "
                    + entry.getKey())
        .toList();
  }
}
