package dev.statecraft.spark;

import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.Seeds;
import dev.statecraft.StatecraftException;
import java.io.Serializable;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.jspecify.annotations.Nullable;

/** Runs one series or one chain inside a task. */
record Fitter(SamplerFactory<?> model, RowReader reader, long seed) implements Serializable {
  Outcome series(@Nullable String id, Iterable<Object[]> rows) {
    if (id == null) {
      long count = StreamSupport.stream(rows.spliterator(), false).count();
      return Failure.ofSeries(null, count + (count == 1 ? " row has" : " rows have") + " no id");
    }
    return Fitter.<Outcome>attempt(
        () -> Fit.of(id, sample(sampler(rows), id)), message -> Failure.ofSeries(id, message));
  }

  ChainDraws chain(int number, int draws, Iterable<Object[]> rows) {
    return attempt(
        () ->
            new ChainDraws(number, sample(sampler(rows).chains(1).draws(draws), "chain " + number)),
        message -> new ChainDraws(number, message));
  }

  private Sampler<?, ?> sampler(Iterable<Object[]> rows) {
    return model.sampler(reader.read(model.structure(), rows));
  }

  @SuppressWarnings("deprecation") // What replaces cpus() is new in Spark 4.3.
  private Posterior<?> sample(Sampler<?, ?> sampler, String id) {
    TaskContext task = TaskContext.get();
    Posterior<?> posterior =
        sampler
            .seed(Seeds.forSeries(seed, id))
            .threads(Math.max(1, task.cpus()))
            .onProgress((phase, fraction) -> stopIfKilled(task))
            .sample();
    if (posterior.summaries().isEmpty()) {
      throw new StatecraftException("every parameter is held, so there are no draws to return");
    }
    return posterior;
  }

  /** Spark cancels a task by setting a flag, and by default does not interrupt it. */
  private static void stopIfKilled(TaskContext task) {
    if (task.isInterrupted()) {
      throw new TaskKilledException("the fit was cancelled");
    }
  }

  /** What a series or its model does wrong is a result. What befalls the task is left to Spark. */
  private static <T> T attempt(Supplier<T> fit, Function<String, T> failure) {
    try {
      return fit.get();
    } catch (TaskKilledException | CancellationException stopped) {
      throw stopped;
    } catch (RuntimeException | StackOverflowError | AssertionError thrown) {
      stopIfKilled(TaskContext.get());
      return failure.apply(Failure.describe(thrown));
    }
  }
}
