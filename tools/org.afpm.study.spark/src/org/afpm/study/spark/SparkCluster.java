package org.afpm.study.spark;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.afpm.solver.SolverException;
import org.afpm.study.Workers;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Connects the command to Spark, in the driver that {@code spark-submit} starts. */
public final class SparkCluster implements Workers.Cluster {
  private static final String LOOPBACK = "127.0.0.1";

  @Override
  public Workers connect(String master) {
    endWithParent();
    SparkConf conf = new SparkConf().setMaster(master).setAppName("AFPM study");
    conf.setIfMissing("spark.ui.showConsoleProgress", "false");
    if (master.startsWith("local")) {
      conf.setIfMissing("spark.ui.enabled", "false")
          .setIfMissing("spark.driver.bindAddress", LOOPBACK)
          .setIfMissing("spark.driver.host", LOOPBACK);
    }
    try {
      return new SparkWorkers(new JavaSparkContext(conf));
    } catch (Exception e) { // Scala throws checked exceptions without declaring them
      throw new SolverException(
          "Spark did not start on " + master + ": " + SparkWorkers.brief(e), e);
    }
  }

  /** A driver that outlived a killed command would go on writing the results. */
  private static void endWithParent() {
    Long parent = Long.getLong("afpm.parent");
    if (parent == null) {
      return;
    }
    Thread watch =
        new Thread(
            () -> {
              // The parent is asked for, since a killed process that nobody has waited for still
              // counts as alive.
              while (isAncestor(parent)) {
                LockSupport.parkNanos(100_000_000);
              }
              System.exit(1);
            });
    watch.setDaemon(true);
    watch.start();
  }

  private static boolean isAncestor(long pid) {
    return Stream.iterate(
            ProcessHandle.current().parent(), Optional::isPresent, each -> each.get().parent())
        .anyMatch(each -> each.get().pid() == pid);
  }
}
