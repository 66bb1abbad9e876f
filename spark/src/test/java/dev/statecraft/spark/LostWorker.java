package dev.statecraft.spark;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Runs the manual's spark-submit on two workers, and kills one. The profile cluster runs it. */
@DisabledOnOs(OS.WINDOWS)
class LostWorker {
  private static final Pattern EVENT = Pattern.compile(TaskLog.MARK + " (\\d+) (\\d+) (\\w+)\n");

  /** Long enough that a fit outlasts the moment between seeing it start and killing it. */
  private static final List<River> RIVERS = River.simulate(12, 3000);

  private record Event(String task, String executor, String what) {}

  @Test
  void nothingIsLostOrDoubled() throws Exception {
    Path root = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "cluster");
    List<Path> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.isEmpty())
            .map(Path::of)
            .toList();
    packageJob(root.resolve("target"), classPath.stream().filter(LostWorker::isOurs).toList());
    Manual.writeData(root, RIVERS);
    String command =
        Manual.blocks("sh").stream()
            .flatMap(block -> Stream.of(block.split("\n\n", -1)))
            .filter(text -> text.startsWith("spark-submit"))
            .findFirst()
            .orElseThrow();

    try (var cluster =
        new LoopbackCluster(root, classPath.stream().filter(path -> !isOurs(path)).toList())) {
      cluster.startMaster();
      cluster.startWorker("survivor");
      Process victim = cluster.startWorker("victim");
      Process job = cluster.start("job", command);

      // By then the victim holds a finished fit, which is lost with it, and shuffled rows.
      Event running = cluster.await("the victim's second fit", job, () -> laterStart(cluster));
      LoopbackCluster.kill(victim);

      assertThat(job.waitFor(LoopbackCluster.PATIENCE.toSeconds(), SECONDS)).isTrue();
      assertThat(job.exitValue()).as("the status of the job, whose log is in %s", root).isZero();
      List<Event> events = events(cluster);
      Event lost = new Event(running.task(), running.executor(), "ExecutorLostFailure");
      assertThat(events).contains(lost);
      assertThat(events.subList(events.indexOf(lost), events.size()))
          .filteredOn(event -> event.what().equals("Success"))
          .map(Event::executor)
          .isNotEmpty()
          .isSubsetOf(cluster.executors("survivor"));
    }
    assertThat(ProcessHandle.current().descendants()).isEmpty();
    Manual.assertResults(root.resolve("results"), RIVERS);
  }

  /** The start of a task that the victim is running, once it has finished another. */
  private static Optional<Event> laterStart(LoopbackCluster cluster) throws IOException {
    List<Event> events = events(cluster);
    List<String> executors = events.isEmpty() ? List.of() : cluster.executors("victim");
    List<Event> own =
        events.stream().filter(event -> executors.contains(event.executor())).toList();
    List<String> ended =
        own.stream().filter(event -> !event.what().equals("Start")).map(Event::task).toList();
    return own.stream().anyMatch(event -> event.what().equals("Success"))
        ? own.stream().filter(event -> !ended.contains(event.task())).findFirst()
        : Optional.empty();
  }

  private static List<Event> events(LoopbackCluster cluster) throws IOException {
    return EVENT
        .matcher(cluster.log("job"))
        .results()
        .map(line -> new Event(line.group(1), line.group(2), line.group(3)))
        .toList();
  }

  private static boolean isOurs(Path entry) {
    return Files.isDirectory(entry) || entry.getFileName().toString().startsWith("statecraft-");
  }

  /** Lays the jars out as the manual's Maven command does. */
  private static void packageJob(Path target, List<Path> ours) throws IOException {
    Path dependencies = Files.createDirectories(target.resolve("dependency"));
    for (Path entry : ours) {
      Path jar =
          entry.endsWith("test-classes")
              ? target.resolve("rivers.jar")
              : dependencies.resolve(ours.indexOf(entry) + ".jar");
      if (Files.isDirectory(entry)) {
        String[] arguments = {"--create", "--file", jar.toString(), "-C", entry.toString(), "."};
        assertThat(
                ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments))
            .isZero();
      } else {
        Files.copy(entry, jar);
      }
    }
  }
}
