package dtctp.benchmarks.running.slurm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices for {@code sbatch}.
 *
 * @param extra passed on last, so that they override the suite's own
 * @param jobs the most elements of an array that run at once; null for no limit
 */
public record SlurmOptions(
    @Nullable String partition,
    @Nullable String account,
    List<String> extra,
    @Nullable Integer jobs) {}
