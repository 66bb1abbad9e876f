package dev.statecraft.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/**
 * A standalone master and its workers, as processes that listen only on 127.0.0.1. Their
 * installation has Spark's jars and none of Statecraft's, which a job must therefore bring.
 */
final class LoopbackCluster implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofMinutes(5);

  private static final String HOST = "127.0.0.1";
  private static final String QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private final Path root;
  private final Path home;
  private final List<Process> started = new CopyOnWriteArrayList<>();
  private final Thread onExit = new Thread(this::killAll);
  private String url = "";

  LoopbackCluster(Path root, List<Path> sparkJars) throws IOException {
    this.root = root;
    this.home = root.resolve("spark");
    Path jars = Files.createDirectories(home.resolve("jars"));
    for (int k = 0; k < sparkJars.size(); k++) {
      Files.createSymbolicLink(
          jars.resolve(k + "-" + sparkJars.get(k).getFileName()), sparkJars.get(k));
    }
    Path conf = Files.createDirectories(home.resolve("conf"));
    Files.writeString(
        conf.resolve("spark-defaults.conf"),
        """
        spark.driver.host %1$s
        spark.driver.bindAddress %1$s
        spark.ui.enabled false
        spark.master.rest.enabled false
        spark.executor.memory 600m
        spark.executor.extraJavaOptions %2$s
        spark.scheduler.minRegisteredResourcesRatio 1
        spark.scheduler.maxRegisteredResourcesWaitingTime 240s
        spark.cores.max 2
        spark.locality.wait 0
        spark.shuffle.io.maxRetries 0
        spark.extraListeners %3$s
        """
            .formatted(HOST, QUICK_JVM, TaskLog.class.getName()));
    // What bin/spark-submit comes to. Maven's repository has Spark's jars, but not its scripts.
    Path submit = Files.createDirectories(home.resolve("bin")).resolve("spark-submit");
    Files.writeString(submit, "#!/bin/sh\nexec " + java("SparkSubmit") + " \"$@\"\n");
    if (!submit.toFile().setExecutable(true)) {
      throw new IOException("cannot make " + submit + " executable");
    }
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  void startMaster() throws Exception {
    Process master = start("master", daemon("master.Master"));
    Pattern address = Pattern.compile("Starting Spark master at (spark://127\\.0\\.0\\.1:\\d+)");
    url =
        await("the master", master, () -> address.matcher(log("master")).results().findFirst())
            .group(1);
  }

  /** Starts a worker with one core. The master's own log says when it has joined. */
  Process startWorker(String name) throws IOException {
    return start(
        name,
        daemon("worker.Worker") + " --cores 1 --memory 1g --work-dir " + name + " \"$MASTER\"");
  }

  /** Runs a command in the cluster's folder, with spark-submit on the path and $MASTER set. */
  Process start(String name, String command) throws IOException {
    var builder =
        new ProcessBuilder("sh", "-c", "exec " + command)
            .directory(root.toFile())
            .redirectErrorStream(true)
            .redirectOutput(root.resolve(name + ".log").toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(variable -> variable.matches("(SPARK|HADOOP|YARN)_.*"));
    Stream.of("SPARK_LOCAL_IP", "SPARK_LOCAL_HOSTNAME", "SPARK_MASTER_HOST", "SPARK_PUBLIC_DNS")
        .forEach(variable -> environment.put(variable, HOST));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("SPARK_HOME", home.toString());
    environment.put("SPARK_SCALA_VERSION", "2.13");
    environment.put(
        "SPARK_LOCAL_DIRS", Files.createDirectories(root.resolve("scratch")).toString());
    environment.put("PATH", home.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    environment.put("MASTER", url);
    Process process = builder.start();
    started.add(process);
    return process;
  }

  /** The ids of the executors that a worker has launched, which name its folders. */
  List<String> executors(String worker) throws IOException {
    try (Stream<Path> folders = Files.walk(root.resolve(worker), 2)) {
      return folders
          .map(root::relativize)
          .filter(folder -> folder.getNameCount() == 3)
          .map(folder -> folder.getName(2).toString())
          .toList();
    }
  }

  String log(String name) throws IOException {
    return new String(Files.readAllBytes(root.resolve(name + ".log")), UTF_8);
  }

  /** Waits, for a bounded time and while a process lives, until there is something to find. */
  <T> T await(String what, Process needed, Callable<Optional<T>> look) throws Exception {
    long start = System.nanoTime();
    while (needed.isAlive() && System.nanoTime() - start < PATIENCE.toNanos()) {
      Optional<T> found = look.call();
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(20);
    }
    throw new AssertionError("gave up waiting for " + what + ". The logs are in " + root);
  }

  /** Ends a process and its children without warning, as the loss of their machine would. */
  static void kill(Process process) {
    List<ProcessHandle> family = new ArrayList<>(List.of(process.toHandle()));
    family.addAll(process.descendants().toList());
    family.forEach(ProcessHandle::destroyForcibly);
    // An orphan that has died may wait long to be reaped, so only the parent is waited for.
    process.onExit().orTimeout(30, SECONDS).join();
  }

  @Override
  public void close() {
    killAll();
    Runtime.getRuntime().removeShutdownHook(onExit);
  }

  /** The master goes first, so that it launches nothing more. */
  private void killAll() {
    started.stream().filter(Process::isAlive).forEach(LoopbackCluster::kill);
  }

  /** Their web pages cannot be turned off, but listen on SPARK_LOCAL_IP. */
  private static String daemon(String type) {
    return java(type) + " --host " + HOST + " --port 0 --webui-port 0";
  }

  private static String java(String type) {
    return "\"$JAVA_HOME/bin/java\" -Xmx1g %s %s -cp \"$SPARK_HOME/jars/*\" org.apache.spark.deploy.%s"
        .formatted(QUICK_JVM, JavaModuleOptions.defaultModuleOptions(), type);
  }
}
