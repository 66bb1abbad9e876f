package dev.statecraft.benchmarks.chapter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Repeats the experiments of Fearnhead and Sherlock, "MCMC for State Space Models". */
public final class Chapter {
  private interface Experiment {
    void report(ChapterPage page) throws IOException;
  }

  private Chapter() {}

  /** Takes the manual's folder, and then the names of the experiments to run if not all. */
  public static void main(String[] arguments) throws IOException {
    Map<String, Experiment> all = new LinkedHashMap<>();
    all.put("dna", DnaSites::report);
    all.put("sites", VolatilitySites::report);
    all.put("blocks", BlockAcceptance::report);
    all.put("centring", Centring::report);
    all.put("likelihood", LikelihoodNoise::report);
    all.put("pmmh", PmmhStickiness::report);
    all.put("particle-gibbs", PathDegeneracy::report);
    List<String> asked = Stream.of(arguments).skip(1).toList();
    if (arguments.length == 0
        || !all.keySet().containsAll(asked)
        || !Files.isRegularFile(Path.of(arguments[0], "chapter.md"))) {
      System.err.println("Give the folder that holds chapter.md, and then any of " + all.keySet());
      System.exit(2);
    }
    Locale.setDefault(Locale.ROOT);
    if (!asked.isEmpty()) {
      all.keySet().retainAll(asked);
    }
    ChapterPage page = new ChapterPage(Path.of(arguments[0]));
    for (Experiment experiment : all.values()) {
      experiment.report(page);
    }
  }
}
