package dev.statecraft.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Cuts the genome of phage lambda into its most probable stretches. */
public final class SegmentGenome {
  private SegmentGenome() {}

  /** Prints the stretches of the file named, by default {@code examples/data/lambda.csv}. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args.length > 0 ? args[0] : "examples/data/lambda.csv");
    List<PhageGenome.Base> bases =
        Files.readAllLines(file).stream().skip(1).map(PhageGenome.Base::valueOf).toList();
    var forward =
        PhageGenomeInference.of(PhageGenomeInference.data().base(bases).build()).forward();
    var genome =
        new PhageGenome(
            0.0002,
            new double[] {0.41, 0.55},
            new double[] {0.49, 0.55},
            new double[] {0.45, 0.54});

    System.out.printf("The log likelihood is %.2f.%n", forward.logLikelihood(genome));
    double[] path = forward.viterbi(genome).state("stretch");
    double[] rich = forward.smoothed(genome).probability("stretch", 1);
    int start = 0;
    for (int end = 1; end <= path.length; end++) {
      if (end == path.length || path[end] != path[start]) {
        System.out.printf(
            "%5d to %5d  %s-rich, mean probability of GC-rich %.2f%n",
            start + 1,
            end,
            path[start] == 1 ? "GC" : "AT",
            Arrays.stream(rich, start, end).average().orElseThrow());
        start = end;
      }
    }
  }
}
