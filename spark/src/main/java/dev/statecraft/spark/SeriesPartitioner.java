package dev.statecraft.spark;

import static java.util.Comparator.naturalOrder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.Partitioner;
import org.jspecify.annotations.Nullable;

/**
 * Deals the series out to tasks, longest first. Hashing would leave some tasks idle and others with
 * several fits, and Spark SQL would merge tasks by their bytes, which say little of their work.
 */
final class SeriesPartitioner extends Partitioner {
  private static final long serialVersionUID = 1L;

  private final HashMap<String, Integer> taskOf = new HashMap<>();
  private final int tasks;

  SeriesPartitioner(Map<String, Long> rowsById, int mostTasks) {
    List<String> ids =
        rowsById.entrySet().stream()
            .sorted(
                Map.Entry.<String, Long>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry::getKey, naturalOrder()))
            .map(Map.Entry::getKey)
            .toList();
    tasks = Math.max(1, Math.min(ids.size(), mostTasks));
    for (int place = 0; place < ids.size(); place++) {
      taskOf.put(ids.get(place), place % tasks);
    }
  }

  @Override
  public int numPartitions() {
    return tasks;
  }

  @Override
  public int getPartition(@Nullable Object id) {
    return taskOf.getOrDefault(id, 0);
  }
}
