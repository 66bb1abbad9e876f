package dev.statecraft.spark;

import java.util.HashSet;
import java.util.Set;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.scheduler.TaskInfo;

/** Prints, from the driver, the start and the end of each task of the job that runs the fits. */
public final class TaskLog extends SparkListener {
  static final String MARK = "fit-task";

  private final Set<Integer> stages = new HashSet<>();

  @Override
  public void onStageSubmitted(SparkListenerStageSubmitted event) {
    // The first such stage samples, in each of its attempts. Later ones read.
    if (stages.isEmpty()
        && event.stageInfo().rddInfos().exists(rdd -> rdd.name().equals(SparkFits.NAME))) {
      stages.add(event.stageInfo().stageId());
    }
  }

  @Override
  public void onTaskStart(SparkListenerTaskStart event) {
    print(event.stageId(), event.taskInfo(), "Start");
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd event) {
    print(
        event.stageId(),
        event.taskInfo(),
        event.reason().getClass().getSimpleName().replace("$", ""));
  }

  private void print(int stage, TaskInfo task, String what) {
    if (stages.contains(stage)) {
      System.out.println(MARK + " " + task.taskId() + " " + task.executorId() + " " + what);
    }
  }
}
