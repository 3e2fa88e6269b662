package dtctp.campaigns.slurm;

import dtctp.campaigns.slurm.ClusterLimits.NodeKind;
import dtctp.campaigns.store.RunLimits;
import dtctp.campaigns.store.Task;
import dtctp.core.InputException;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;

/**
 * What an array element gets. It is enough for any one of its runs.
 *
 * @param memoryMib 0 if the suite asks for none, since the user does or Slurm hands out none
 * @param mostMinutes the longest that the element may take
 */
record JobResources(int cpus, long memoryMib, long mostMinutes) {
  /** For the JVMs that start, watch and check a run. */
  private static final int MIB_AROUND_A_RUN = 512;

  private static final int START_UP_SECONDS = 15;

  /**
   * @param tasks with equal threads and memory
   * @throws InputException if one of them fits no node of the chosen partitions
   */
  static JobResources of(List<Task> tasks, ClusterLimits cluster, SbatchOptions user) {
    RunLimits limits = tasks.get(0).limits();
    double longest =
        tasks.stream()
            .mapToDouble(task -> Objects.requireNonNullElse(task.limits().seconds(), 0.0))
            .max()
            .orElse(0);
    long minutes = (long) Math.ceil((longest + START_UP_SECONDS) / 60);
    long given = user.time().map(ClusterLimits::minutes).orElse(ClusterLimits.UNLIMITED);
    if (given < minutes) {
      throw new InputException(
          ("a run needs %s min with its start-up, and the --time given to sbatch allows %s; raise"
                  + " that, or lower time_limit")
              .formatted(minutes, given));
    }
    List<NodeKind> nodes = cluster.nodes();
    nodes =
        having(
            nodes,
            user.setsThreadsPerCore() ? NodeKind::cpus : NodeKind::cores,
            limits.threads(),
            "cores",
            "threads");
    if (!user.setsMemory()) {
      nodes =
          having(nodes, JobResources::memory, limits.memoryMib(), "MiB of memory", "memory_limit");
    }
    nodes = having(nodes, NodeKind::minutes, minutes, "min with its start-up", "time_limit");

    long wanted = limits.memoryMib() + MIB_AROUND_A_RUN;
    long largest = nodes.stream().mapToLong(NodeKind::memoryMib).max().orElse(wanted);
    boolean sized = nodes.isEmpty() || nodes.stream().anyMatch(NodeKind::hasMemorySize);
    return new JobResources(
        limits.threads(),
        sized && !user.setsMemory() ? Math.max(limits.memoryMib(), Math.min(wanted, largest)) : 0,
        nodes.stream().mapToLong(NodeKind::minutes).reduce(given, Math::min));
  }

  private static long memory(NodeKind node) {
    return node.hasMemorySize() ? node.memoryMib() : ClusterLimits.UNLIMITED;
  }

  /** The nodes that offer enough. If Slurm shows none at all, sbatch is left to judge. */
  private static List<NodeKind> having(
      List<NodeKind> nodes, ToLongFunction<NodeKind> offer, long needed, String unit, String key) {
    List<NodeKind> enough = nodes.stream().filter(n -> offer.applyAsLong(n) >= needed).toList();
    if (enough.isEmpty() && !nodes.isEmpty()) {
      throw new InputException(
          "a run needs %s %s, and partition %s allows %s; lower %s, or choose another --partition"
              .formatted(
                  needed,
                  unit,
                  String.join(",", nodes.stream().map(NodeKind::partition).distinct().toList()),
                  nodes.stream().mapToLong(offer).max().orElse(0),
                  key));
    }
    return enough;
  }
}
