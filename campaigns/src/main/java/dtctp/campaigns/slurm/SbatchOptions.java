package dtctp.campaigns.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices for {@code sbatch}, read as it will read them: the last option on its command
 * line wins, and the environment counts only without one.
 */
public final class SbatchOptions {
  private final List<String> words = new ArrayList<>();
  final @Nullable Integer jobs;
  final Map<String, String> environment;

  /**
   * @param extra further options, which override the others
   * @param jobs the most elements of an array that run at once; null for no limit
   */
  public SbatchOptions(
      @Nullable String partition,
      @Nullable String account,
      List<String> extra,
      @Nullable Integer jobs,
      Map<String, String> environment) {
    this.jobs = jobs;
    this.environment = Map.copyOf(environment);
    if (partition != null) {
      words.add("--partition=" + partition);
    }
    if (account != null) {
      words.add("--account=" + account);
    }
    for (String option : extra) {
      // "-p long" was meant as two words, and sbatch would look for the partition " long".
      boolean twoWords = option.matches("(-\\w|--[\\w-]+) +\\S.*");
      words.addAll(twoWords ? List.of(option.split(" +", 2)) : List.of(option));
    }
  }

  List<String> words() {
    return List.copyOf(words);
  }

  /** Empty for the default partition. */
  List<String> partitions() {
    return list(value("-p", "--part(i(t(i(on?)?)?)?)?").or(() -> variable("SBATCH_PARTITION")));
  }

  /** Empty for the local cluster. */
  List<String> clusters() {
    return list(value("-M", "--clusters?").or(() -> variable("SBATCH_CLUSTERS", "SLURM_CLUSTERS")));
  }

  /** The time limit that replaces the suite's own, as the user wrote it. */
  Optional<String> time() {
    return value("-t", "--time");
  }

  boolean setsMemory() {
    return has("--mem(-per-[cg]pu)?");
  }

  /** Whether the user has decided on hyperthreads. sbatch refuses two ways of saying so. */
  boolean setsThreadsPerCore() {
    return has("--hint|--threads-per-core|--ntasks-per-core|--extra-node-info|-B.*")
        || variable("SBATCH_HINT", "SLURM_HINT", "SBATCH_THREADS_PER_CORE").isPresent();
  }

  private boolean has(String names) {
    return words.stream().anyMatch(word -> word.matches("(" + names + ")(=.*)?"));
  }

  /** From {@code -p x}, {@code -px}, {@code --partition x} or {@code --partition=x}. */
  private Optional<String> value(String letter, String longNames) {
    String value = null;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if ((word.equals(letter) || word.matches(longNames)) && i + 1 < words.size()) {
        value = words.get(i + 1);
      } else if (word.matches(longNames + "=.*")) {
        value = word.substring(word.indexOf('=') + 1);
      } else if (word.startsWith(letter)) {
        value = word.substring(letter.length());
      }
    }
    return Optional.ofNullable(value);
  }

  private Optional<String> variable(String... names) {
    return Stream.of(names)
        .map(name -> environment.getOrDefault(name, ""))
        .filter(value -> !value.isEmpty())
        .findFirst();
  }

  private static List<String> list(Optional<String> names) {
    return names.stream()
        .flatMap(text -> Stream.of(text.split(",", -1)))
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
